import type { StepKind } from '../machines/watcher.ts';
import type { Registers } from '../z80/registers.ts';

/** All that one step did. */
export interface StepRecord {
  readonly kind: StepKind;
  /** Where it stood, and the four bytes from there on. */
  readonly pc: number;
  readonly bytes: Uint8Array;
  /** The name of the firmware routine. */
  readonly routine?: string;
  readonly before: Registers;
  readonly after: Registers;
  readonly duration: number;
  readonly reads: readonly { readonly address: number; readonly value: number }[];
  /** `physical` is negative for a write that was lost. */
  readonly writes: readonly {
    readonly address: number;
    readonly physical: number;
    readonly old: number;
    readonly value: number;
  }[];
  readonly ports: readonly {
    readonly direction: 'in' | 'out';
    readonly port: number;
    readonly value: number;
  }[];
  /** The windows that show other memory than before, with the physical start of both. */
  readonly switches: readonly { readonly window: number; readonly from: number; readonly to: number }[];
}

/** Something whose last change can be looked up. */
export type Place =
  | { readonly kind: 'byte'; readonly space: string; readonly address: number }
  | { readonly kind: 'register'; readonly name: string }
  | { readonly kind: 'flag'; readonly mask: number };

export interface Mark {
  readonly kind: 'port' | 'bank' | 'interrupt' | 'input';
  readonly tstates: number;
  /** For `bank`: the selector and the byte written to it. */
  readonly selector?: string;
  readonly value?: number;
}

/** What an instruction that calculates started from, and the flags that it left. */
export interface CalculationRecord {
  readonly pc: number;
  readonly bytes: readonly number[];
  readonly before: Pick<Registers, 'a' | 'f' | 'b' | 'c' | 'd' | 'e' | 'h' | 'l' | 'ix' | 'iy' | 'sp'>;
  /** Its operand, if that lay in memory. */
  readonly byteRead: number;
  readonly flags: number;
  readonly step: number;
}

/** The recent past, as the figures draw it. It goes back in time with its machine. */
export interface Trace {
  /** Steps since the program started; waiting is none. */
  readonly steps: number;
  /** The last few hundred data accesses, oldest first. */
  accesses(): readonly { kind: 'read' | 'write'; address: number; physical: number; step: number }[];
  /** Who put the word at this stack address there, if it was pushed during this run. */
  pushAt(
    address: number,
  ): { kind: 'push' | 'call' | 'interrupt' | 'start'; pc: number; pair?: string } | undefined;
  /** The last few hundred writes to a port, oldest first, without repeats of the one before. */
  portWrites(): readonly { port: number; value: number; tstates: number }[];
  /** The program's latest sum, comparison, logic operation or shift. */
  lastCalculation(): CalculationRecord | undefined;
  /** The last few dozen writes to a bank selector, oldest first. */
  switches(): readonly { selector: string; value: number; previous: number; step: number; pc: number }[];
}
