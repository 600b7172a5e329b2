import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Answer, PredictionCell } from '../notebook.ts';
import type { Prose } from './prose.ts';
import type { Settings } from './settings.ts';

function option(settings: Settings, prose: Prose): Answer {
  const answer = {
    text: prose.inline(settings.text('tekst'), settings.line),
    value: settings.has('waarde') ? settings.value('waarde') : undefined,
    right: settings.flag('goed'),
    reply: prose.inline(settings.text('antwoord'), settings.line),
  };
  settings.finish();
  return answer;
}

function typedAnswers(body: Settings, prose: Prose): Answer[] {
  const answer = (settings: Settings, key: string, right: boolean): Answer => ({
    text: '',
    value: settings.value(key),
    right,
    reply: prose.inline(settings.text('antwoord'), body.line),
  });
  return [
    answer(body, 'goed', true),
    ...body.list('fouten').map((mistake) => answer(mistake, 'waarde', false)),
  ];
}

export function readPrediction(body: Settings, prose: Prose): Omit<PredictionCell, 'name' | 'line'> {
  const isChoice = body.has('opties');
  const answers = isChoice
    ? body.list('opties').map((each) => option(each, prose))
    : typedAnswers(body, prose);
  if (answers.filter(({ right }) => right).length !== 1) body.complain(MESSAGES.oneRightOption());
  return {
    kind: 'prediction',
    question: prose.block(body.text('vraag'), body.line),
    holds: body.optionalText('cel')?.toLowerCase(),
    reading: isChoice ? body.optionalText('waarde') : body.text('waarde'),
    answers,
    otherReply: isChoice ? undefined : prose.inline(body.text('anders'), body.line),
  };
}
