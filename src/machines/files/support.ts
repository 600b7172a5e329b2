import type { Machine } from '../../../core/machines/machine.ts';

export interface MachineCode {
  readonly origin: number;
  readonly entry: number;
  readonly bytes: Uint8Array;
}

/** What the page must know of one model's files, beyond what its machine does with them. */
export interface FileSupport {
  readonly extensions: readonly string[];
  /** The extension that the bytes themselves ask for, if they look like a file of this model. */
  extensionOf(bytes: Uint8Array): string | undefined;
  /** Words and addresses in a program's text, or in its file name, that point at this model. */
  readonly signs: RegExp;
  /** The first BASIC program in a file that the machine takes: a tape, and what loads it from there without running it. */
  firstProgram(
    name: string,
    bytes: Uint8Array,
  ): { tape: Uint8Array; command: string; isAll: boolean } | undefined;
  /** What to type to save the BASIC program under a name of at most six capitals. */
  saveCommand(name: string): string;
  /** Machine code below this address cannot be loaded. */
  readonly firstRam: number;
  /** Puts machine code behind what is on the tape of a started machine. Throws a FileFault if there is no room. */
  saveCode(machine: Machine, name: string, code: MachineCode): void;
  /** What to type on a real machine to load the BASIC program, and to start machine code that does not start by itself. */
  readonly loadCommand: string;
  startCommand?(code: MachineCode): string;
}

/** In emulated time, a full tape takes minutes. */
const TAPE_SECONDS = 600;

export function typeAndWait(machine: Machine, text: string): void {
  machine.type(text);
  machine.runUntilIdle(TAPE_SECONDS);
}

export const tapeBytes = (machine: Machine): Uint8Array => machine.exportTape?.()?.bytes ?? new Uint8Array();

export const wordBytes = (...words: number[]): number[] => words.flatMap((word) => [word & 0xff, word >> 8]);
