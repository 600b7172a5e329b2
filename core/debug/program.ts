import type { Assembly } from '../z80/assembly.ts';
import type { Registers } from '../z80/registers.ts';

/** What is put into the machine before the first step. */
export interface Preparation {
  readonly registers?: Partial<Registers> & { bc?: number; de?: number; hl?: number };
  /** In order; `bank` is an index in `banking().banks`, to reach one that is not in its window. */
  readonly memory?: readonly { space?: string; bank?: number; address: number; bytes: ArrayLike<number> }[];
  /** Machine code that is loaded but not called. */
  readonly libraries?: readonly Assembly[];
  /** Typed once the program runs. */
  readonly typed?: string;
}

export interface CodeProgram extends Preparation {
  readonly language: 'z80';
  readonly assembly: Assembly;
  /** Default false: they stay out of a beginner's steps. */
  readonly interrupts?: boolean;
}

export interface BasicProgram extends Preparation {
  readonly language: 'basic';
  /** Numbered lines are stored. The others are typed at the prompt, one by one; if there are none, RUN is. */
  readonly listing: string;
  /** Opened and started in place of the commands. The session throws a FileFault if the machine cannot take it. */
  readonly file?: { readonly name: string; readonly bytes: Uint8Array };
}

export type Program = CodeProgram | BasicProgram;

/** Why a program is over. A BASIC program is over at the prompt, with or without `basic.status().error`. */
export type Ending =
  | { readonly reason: 'returned' | 'halted' | 'ranOffEnd' | 'prompt' }
  | { readonly reason: 'unansweredRom'; readonly address: number };

export type Breakpoint =
  | { readonly on: 'address' | 'write'; readonly address: number }
  | { readonly on: 'port'; readonly port: number }
  | { readonly on: 'line'; readonly line: number };
