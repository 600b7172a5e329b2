import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import { FIGURES } from '../../figures/catalogue.ts';
import { MACHINES } from '../../machines/list.ts';
import { readExercise } from '../exercises/read-exercise.ts';
import {
  TEMPOS,
  type Cell,
  type Language,
  type MachineChoice,
  type Problem,
  type ProgramCell,
} from '../notebook.ts';
import { fromBase64 } from './base64.ts';
import { readFigures, readMachine } from './choices.ts';
import type { Fence } from './fence.ts';
import type { Prose } from './prose.ts';
import { INPUT_READERS } from './read-input.ts';
import { readPrediction } from './read-prediction.ts';
import { Settings } from './settings.ts';

export interface CellContext {
  readonly machine: MachineChoice | undefined;
  readonly prose: Prose;
  readonly problems: Problem[];
}

type Reader = (fence: Fence, name: string, context: CellContext) => Cell | undefined;

const DEFAULT_FIGURES = { z80: 'scherm registers', basic: 'scherm' };

function programCell(
  fence: Fence,
  name: string,
  language: Language,
  context: CellContext,
): ProgramCell | undefined {
  const { settings, line } = fence;
  const machine = readMachine(settings, context.machine);
  if (!machine || (language === 'basic' && !MACHINES[machine.model].hasBasic)) {
    settings.complain(machine ? MESSAGES.noBasic() : MESSAGES.noMachine());
    return undefined;
  }
  const keys = (key: string): string => settings.text(key, '').replaceAll('\\n', '\n');
  const names = (key: string): string[] =>
    settings
      .text(key, '')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const isPart = language === 'z80' && settings.flag('onderdeel');
  const figures = MACHINES[machine.model].hasBasic ? DEFAULT_FIGURES[language] : 'registers';
  return {
    kind: 'program',
    name,
    line,
    language,
    machine,
    source: fence.body,
    figures: readFigures(settings.text('toon', figures), settings),
    tempo: settings.oneOf('tempo', TEMPOS, 'echt'),
    waits: settings.flag('wacht') || isPart,
    folded: settings.flag('ingeklapt'),
    staysAwake: settings.flag('blijft'),
    interrupts: settings.flag('interrupts'),
    after: settings.optional('na')?.text().toLowerCase(),
    uses: names('met'),
    cartridge: names('cartridge'),
    isPart,
    typed: keys('typ'),
    checked: { typed: keys('proef'), endless: settings.flag('eindeloos'), fails: settings.flag('fout') },
  };
}

/** A tape, snapshot or cartridge, which the machine opens as it is. */
const fileCell: Reader = (fence, name, context) => {
  const file = { name: fence.settings.text('naam'), base64: fence.body.replace(/\s/g, '') };
  const program = programCell({ ...fence, body: '' }, name, 'basic', context);
  if (fromBase64(file.base64)) return program && { ...program, file, staysAwake: true };
  fence.settings.complain(MESSAGES.damagedFile());
  return undefined;
};

const exerciseCell: Reader = (fence, name, context) => {
  const { line, settings } = fence;
  const { prose, problems } = context;
  const { exercise, problems: own } = readExercise(fence.body);
  problems.push(...own.map((problem) => ({ ...problem, line: line + problem.line })));
  const program =
    exercise && programCell({ ...fence, body: exercise.start }, name, exercise.language, context);
  if (!exercise || !program) return undefined;
  const figures = exercise.figures === undefined ? program.figures : readFigures(exercise.figures, settings);
  return {
    kind: 'exercise',
    name,
    line,
    exercise,
    program: { ...program, figures, waits: true, uses: exercise.uses.map((used) => used.toLowerCase()) },
    question: prose.block(exercise.question, line),
    hints: exercise.hints.map((hint) => prose.block(hint, line)),
    replies: exercise.mistakes.map(({ reply }) => prose.block(reply, line)),
    explanation: prose.block(exercise.explanation ?? '', line),
  };
};

const figureCell: Reader = ({ name: of, settings, line }, name) => {
  const figures = readFigures(settings.text('toon'), settings);
  const lacking = figures.find((figure) => FIGURES[figure.name].needsMachine && of === undefined);
  if (lacking) settings.complain(MESSAGES.figureNeedsCell(lacking.name));
  return { kind: 'figure', name, line, of, figures };
};

function withYamlBody(read: (body: Settings, fence: Fence, name: string, prose: Prose) => Cell): Reader {
  return (fence, name, { problems, prose }) => {
    const body = Settings.fromYaml(fence.body, fence.line, problems);
    const cell = read(body, fence, name, prose);
    body.finish();
    return cell;
  };
}

const inputCell = withYamlBody((body, { kind, line }, name) => ({
  kind: 'input',
  name,
  line,
  label: body.text('label', name),
  ...INPUT_READERS[kind](body),
}));

/** By the first word of the fence. `naming` says what the word after it is. */
export const CELL_READERS: Readonly<
  Record<string, { naming: 'optional' | 'required' | 'other'; read: Reader }>
> = {
  z80: { naming: 'optional', read: (fence, name, context) => programCell(fence, name, 'z80', context) },
  basic: { naming: 'optional', read: (fence, name, context) => programCell(fence, name, 'basic', context) },
  ...Object.fromEntries(
    Object.keys(INPUT_READERS).map((kind) => [kind, { naming: 'required', read: inputCell }]),
  ),
  bestand: { naming: 'optional', read: fileCell },
  figuur: { naming: 'other', read: figureCell },
  voorspel: {
    naming: 'required',
    read: withYamlBody((body, { line }, name, prose) => ({ name, line, ...readPrediction(body, prose) })),
  },
  oefening: { naming: 'required', read: exerciseCell },
  js: {
    naming: 'optional',
    read: ({ body, line }, name) => ({ kind: 'script', name, line, source: body, reads: [] }),
  },
  controle: {
    naming: 'other',
    read: ({ body, line }, name) => ({ kind: 'assertions', name, line, lines: body.split('\n') }),
  },
};
