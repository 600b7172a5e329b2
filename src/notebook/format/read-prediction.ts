import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Answer, PredictionCell } from '../notebook.ts';
import type { Prose } from './prose.ts';
import type { Settings } from './settings.ts';

function htmlOf(settings: Settings, key: string, prose: Prose, form: 'inline' | 'block' = 'inline'): string {
  const part = settings.required(key);
  return part ? prose[form](part.text(), part.line) : '';
}

function option(settings: Settings, prose: Prose): Answer {
  const answer = {
    text: htmlOf(settings, 'tekst', prose),
    value: settings.optional('waarde')?.value(),
    right: settings.flag('goed'),
    reply: htmlOf(settings, 'antwoord', prose),
  };
  settings.finish();
  return answer;
}

function typedAnswers(body: Settings, prose: Prose): Answer[] {
  const answer = (settings: Settings, key: string, right: boolean): Answer => ({
    text: '',
    value: settings.required(key)?.value() ?? '',
    right,
    reply: htmlOf(settings, 'antwoord', prose),
  });
  return [
    answer(body, 'goed', true),
    ...body.list('fouten').map((mistake) => answer(mistake, 'waarde', false)),
  ];
}

export function readPrediction(body: Settings, prose: Prose): Omit<PredictionCell, 'name' | 'line'> {
  const options = body.optional('opties');
  const answers = options
    ? body.list('opties').map((each) => option(each, prose))
    : typedAnswers(body, prose);
  if (answers.filter(({ right }) => right).length !== 1) options?.complain(MESSAGES.oneRightOption());
  return {
    kind: 'prediction',
    question: htmlOf(body, 'vraag', prose, 'block'),
    holds: body.optional('cel')?.text().toLowerCase(),
    reading: options ? body.optional('waarde')?.text() : body.text('waarde'),
    answers,
    otherReply: options ? undefined : htmlOf(body, 'anders', prose),
  };
}
