import { AUTHOR_MESSAGES as MESSAGES } from '../../dutch/exercise-faults.ts';
import type { Part } from '../format/part.ts';
import { Settings } from '../format/settings.ts';
import type { Problem } from '../notebook.ts';
import { arrange, fillGaps, looseLines, type Comparison, type Exercise, type Mistake } from './exercise.ts';
import { checkedExpression, readTrial } from './read-trial.ts';
import { shuffle } from './shuffle.ts';

const MOST_ITEMS = 30;
const MOST_SECONDS = 120;
const DEFAULT_SECONDS = { z80: 5, basic: 30 };
const GAP = /\[\[(.*?)\]\]/;

const KINDS = { schrijf: 'write', herstel: 'mend', gaten: 'gaps', volgorde: 'order' } as const;
const LANGUAGES = ['z80', 'basic'] as const;
const REQUIRED = ['soort', 'taal', 'vraag', 'oplossing', 'vergelijk'] as const;
const OPTIONAL = [
  ...(['begin', 'afleiders', 'proeven', 'voor', 'na', 'met', 'budget', 'tijd'] as const),
  ...(['fouten', 'hints', 'toon', 'uitleg'] as const),
];

type Fields = Partial<Record<(typeof REQUIRED | typeof OPTIONAL)[number], Part>>;
type Texts = Pick<Exercise, 'start' | 'solution' | 'pieces' | 'answers' | 'shuffled'>;

const sourceOf = (part: Part | undefined): string => part?.text().trimEnd() ?? '';

function itemsOf(part: Part | undefined): Part[] {
  const items = part?.items() ?? [];
  if (part && items.length > MOST_ITEMS) part.complain(MESSAGES.tooMany(part.key, MOST_ITEMS));
  return items.slice(0, MOST_ITEMS);
}

function readTexts(fields: Fields, kind: Exercise['kind'], language: Exercise['language']): Texts {
  const { soort, begin, oplossing, afleiders } = fields;
  const written = sourceOf(oplossing);
  const parts = kind === 'gaps' ? written.split(GAP) : [written];
  const pieces = parts.filter((_, index) => index % 2 === 0);
  const answers = parts.filter((_, index) => index % 2 === 1);
  const filled = fillGaps({ pieces }, answers);
  const ownLines = looseLines(language, filled);
  const distractors = itemsOf(afleiders).flatMap((item) => looseLines(language, item.text()));
  // A distractor would stand out by its indentation.
  const indent = ownLines.map((line) => /^\s*/.exec(line)?.[0] ?? '').find((blanks) => blanks !== '') ?? '';
  const indented = distractors.map((line) => (/^\s|^\w+:/.test(line) ? line : indent + line));
  const shuffled = shuffle([...ownLines, ...indented]);

  if (kind === 'gaps' && answers.length === 0) oplossing?.complain(MESSAGES.noGaps());
  if (kind === 'mend' && !begin) soort?.complain(MESSAGES.nothingToMend());
  if (kind === 'gaps' || kind === 'order') begin?.complain(MESSAGES.startIsMade());
  if (kind !== 'order') {
    afleiders?.complain(MESSAGES.onlyForOrder());
    const start = kind === 'gaps' ? fillGaps({ pieces }, []) : sourceOf(begin);
    return { start, solution: filled, pieces, answers, shuffled };
  }
  const model = { language, solution: filled };
  return { start: arrange(model, shuffled), solution: arrange(model, ownLines), pieces, answers, shuffled };
}

function readComparison(part: Part): Comparison {
  const { wat, naam } = part.isMap
    ? Settings.of(part).fields(['wat'], ['naam'])
    : { wat: part, naam: undefined };
  return { expression: wat ? checkedExpression(wat.text(), wat) : '', ...(naam && { name: naam.text() }) };
}

function replaceOnce(solution: string, part: Part): string {
  const texts = part.items().map((item) => item.text());
  if (texts.length !== 2 || texts[0] === '') {
    part.complain(MESSAGES.needsOldAndNew());
    return solution;
  }
  const around = solution.split(texts[0]);
  if (around.length !== 2) part.complain(MESSAGES.notOnce(texts[0], around.length - 1));
  return around.join(texts[1]);
}

function readMistake(part: Part, solution: string): Mistake {
  const { programma, vervang, antwoord } = Settings.of(part).fields(['antwoord'], ['programma', 'vervang']);
  if (part.isMap && !programma === !vervang) part.complain(MESSAGES.programOrReplacement());
  const source = vervang ? replaceOnce(solution, vervang) : sourceOf(programma);
  return { source, reply: sourceOf(antwoord), line: part.line };
}

function readBudget(part: Part | undefined): Exercise['budget'] {
  const { bytes, klokpulsen } = part ? Settings.of(part).fields([], ['bytes', 'klokpulsen']) : {};
  return {
    ...(bytes && { bytes: bytes.number(1, 0x10000) }),
    ...(klokpulsen && { tstates: klokpulsen.number(1, 1e9) }),
  };
}

function readFields(fields: Fields): Exercise {
  const kind = fields.soort?.meaningIn(KINDS) ?? 'write';
  const language = fields.taal?.oneOf(LANGUAGES) ?? 'z80';
  const texts = readTexts(fields, kind, language);
  const trials = itemsOf(fields.proeven).map((trial) => readTrial(trial, language));
  const comparisons = itemsOf(fields.vergelijk).map(readComparison);
  if (comparisons.length === 0) fields.vergelijk?.complain(MESSAGES.nothingToCompare());
  const solutionLine = fields.oplossing?.line ?? 1;
  return {
    kind,
    language,
    question: sourceOf(fields.vraag),
    ...texts,
    trials: trials.length > 0 ? trials : [{ inputs: [], typed: '', lines: '' }],
    comparisons,
    before: sourceOf(fields.voor),
    after: sourceOf(fields.na),
    uses: itemsOf(fields.met).flatMap((item) => item.text().match(/[^\s,]+/g) ?? []),
    budget: readBudget(fields.budget),
    seconds: fields.tijd?.number(0.01, MOST_SECONDS) ?? DEFAULT_SECONDS[language],
    mistakes: itemsOf(fields.fouten).map((mistake) => readMistake(mistake, texts.solution)),
    hints: itemsOf(fields.hints).map(sourceOf),
    ...(fields.toon && { figures: sourceOf(fields.toon) }),
    ...(fields.uitleg && { explanation: sourceOf(fields.uitleg) }),
    lineOf: {
      start: fields.begin?.line ?? solutionLine,
      solution: solutionLine,
      trials: fields.proeven?.line ?? solutionLine,
    },
  };
}

/** Reads the body of an `oefening` fence. There is an exercise only if there are no problems; the fence is line 0. */
export function readExercise(text: string): { exercise?: Exercise; problems: Problem[] } {
  const problems: Problem[] = [];
  const exercise = readFields(Settings.fromYaml(text, 0, problems).fields(REQUIRED, OPTIONAL));
  return problems.length > 0
    ? { problems: problems.sort((a, b) => a.line - b.line) }
    : { exercise, problems };
}
