import type { Model } from '../../core/machines/description.ts';
import type { Exercise } from './exercises/exercise.ts';

/** A notebook once it has been read: plain data with every default filled in, which travels in the page as JSON. */
export interface Notebook {
  readonly cells: readonly Cell[];
  /** The expressions between `{{ }}` in the text, in order. */
  readonly values: readonly { readonly text: string; readonly line: number }[];
}

export interface Problem {
  readonly line: number;
  readonly message: string;
}

export interface MachineChoice {
  readonly model: Model;
  readonly options: Readonly<Record<string, string | number | boolean>>;
}

export interface FigureChoice {
  readonly name: string;
  /** Words and expressions. */
  readonly args: readonly string[];
}

export const TEMPOS = ['1', '5', '25', '500', 'echt', 'vol'] as const;
export type Tempo = (typeof TEMPOS)[number];
export type Language = 'z80' | 'basic';

interface Placed {
  /** In lower case. A cell that was given none is named after its text, so that saved work finds it again. */
  readonly name: string;
  /** Of the opening fence, from 1. */
  readonly line: number;
}

export interface ProgramCell extends Placed {
  readonly kind: 'program';
  readonly language: Language;
  readonly source: string;
  /** Opened in place of a listing. */
  readonly file?: { readonly name: string; readonly base64: string };
  readonly machine: MachineChoice;
  readonly figures: readonly FigureChoice[];
  readonly tempo: Tempo;
  readonly waits: boolean;
  /** Closed until the reader opens it; no other cell can lean on it. */
  readonly folded: boolean;
  readonly staysAwake: boolean;
  readonly interrupts: boolean;
  readonly after?: string;
  readonly uses: readonly string[];
  /** The `z80` cells whose bytes are the banks of its cartridge. */
  readonly cartridge: readonly string[];
  /** Machine code for other cells to use, which never runs by itself. */
  readonly isPart: boolean;
  readonly typed: string;
  /** What `achtbit check` types and expects. */
  readonly checked: { readonly typed: string; readonly endless: boolean; readonly fails: boolean };
}

/** One listing on several machines. It is followed in the notebook by a program cell for each. */
export interface ComparisonCell extends Placed {
  readonly kind: 'comparison';
  readonly source: string;
  readonly programs: readonly string[];
}

/** A list holds bytes. */
export type InputValue = number | string | readonly number[];

export type Control =
  | {
      readonly type: 'slider';
      readonly from: number;
      readonly to: number;
      readonly step: number;
      readonly hex: boolean;
    }
  | { readonly type: 'bits'; readonly count: number }
  | {
      readonly type: 'choice';
      readonly options: readonly { readonly label: string; readonly value: InputValue }[];
    }
  | { readonly type: 'text'; readonly length: number }
  | { readonly type: 'pattern'; readonly side: number }
  | { readonly type: 'teletext'; readonly rows: number };

export interface InputCell extends Placed {
  readonly kind: 'input';
  readonly label: string;
  readonly initial: InputValue;
  readonly control: Control;
}

export interface FigureCell extends Placed {
  readonly kind: 'figure';
  readonly of?: string;
  readonly figures: readonly FigureChoice[];
}

export interface Answer {
  /** HTML, as are the replies and the question. */
  readonly text: string;
  readonly value?: number | string;
  readonly right: boolean;
  readonly reply: string;
}

export interface PredictionCell extends Placed {
  readonly kind: 'prediction';
  readonly question: string;
  /** The program that waits for the answer. */
  readonly holds?: string;
  /** The expression that the machine answers with. */
  readonly reading?: string;
  readonly answers: readonly Answer[];
  /** Set when the reader types a value: the reply to one that is not among the answers. */
  readonly otherReply?: string;
}

export interface ExerciseCell extends Placed {
  readonly kind: 'exercise';
  readonly exercise: Exercise;
  /** The cell in which the learner writes and debugs. */
  readonly program: ProgramCell;
  /** The exercise's Markdown as HTML. */
  readonly question: string;
  readonly hints: readonly string[];
  readonly replies: readonly string[];
  readonly explanation: string;
}

export interface AssertionCell extends Placed {
  readonly kind: 'assertions';
  readonly lines: readonly string[];
}

export interface ScriptCell extends Placed {
  readonly kind: 'script';
  readonly source: string;
  /** The inputs and programs that it names. */
  readonly reads: readonly string[];
  /** Relative to the page. Only a build gives it one; without, the script is shown and not run. */
  readonly module?: string;
}

export type Cell =
  | ScriptCell
  | ProgramCell
  | ComparisonCell
  | InputCell
  | FigureCell
  | PredictionCell
  | ExerciseCell
  | AssertionCell;
