/** What the debugger needs to know of an instruction from its first bytes. */

export const NOP = 0x00;
export const RET = 0xc9;
export const JP = 0xc3;
const EXTENDED = 0xed;

export const isCall = (opcode: number): boolean =>
  opcode === 0xcd || (opcode & 0xc7) === 0xc4 || (opcode & 0xc7) === 0xc7;

export const isReturn = (opcode: number, second: number): boolean =>
  opcode === RET || (opcode & 0xc7) === 0xc0 || (opcode === EXTENDED && (second & 0xc7) === 0x45);

/** LDIR and its family. */
export const isRepeating = (opcode: number, second: number): boolean =>
  opcode === EXTENDED && (second & 0xf4) === 0xb0;

export const isEnableInterrupts = (opcode: number): boolean => opcode === 0xfb;

const PUSHED_PAIRS: Readonly<Record<number, string>> = {
  0xc5: 'BC',
  0xd5: 'DE',
  0xe5: 'HL',
  0xf5: 'AF',
  0xdd: 'IX',
  0xfd: 'IY',
};

/** The pair that an instruction pushed, given that it moved SP down by two. */
export const pushedPair = (opcode: number): string | undefined => PUSHED_PAIRS[opcode];

/** Sums, comparisons, logic and shifts; not the INC and DEC of a pair, which set no flags. */
export function isCalculation(opcode: number, second: number): boolean {
  if (opcode === EXTENDED) return (second & 0xc7) === 0x44 || (second & 0xc7) === 0x42;
  const code = opcode === 0xdd || opcode === 0xfd ? second : opcode;
  if (code >= 0xc0) return code === 0xcb || (code & 7) === 6;
  if (code >= 0x40) return code >= 0x80;
  return (code & 6) === 4 || (code & 15) === 9 || (code & 0xe7) === 7 || code === 0x2f;
}
