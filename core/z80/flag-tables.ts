import { FLAG } from './registers.ts';

function tabulate(flagsOf: (result: number) => number): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, result) => flagsOf(result));
}

function hasEvenParity(byte: number): boolean {
  let ones = 0;
  for (let rest = byte; rest > 0; rest >>= 1) ones += rest & 1;
  return ones % 2 === 0;
}

/** The flags that follow from the result alone: sign, zero, and the copies of bits 5 and 3. */
export const RESULT_FLAGS = tabulate(
  (result) => (result & (FLAG.sign | FLAG.y | FLAG.x)) | (result === 0 ? FLAG.zero : 0),
);

/** The same with parity, as after a shift or a logical operation. */
export const LOGIC_FLAGS = tabulate(
  (result) => RESULT_FLAGS[result] | (hasEvenParity(result) ? FLAG.parity : 0),
);

export const INC_FLAGS = tabulate((result) => {
  const half = (result & 0x0f) === 0 ? FLAG.half : 0;
  return RESULT_FLAGS[result] | half | (result === 0x80 ? FLAG.parity : 0);
});

export const DEC_FLAGS = tabulate((result) => {
  const half = (result & 0x0f) === 0x0f ? FLAG.half : 0;
  return RESULT_FLAGS[result] | half | (result === 0x7f ? FLAG.parity : 0) | FLAG.subtract;
});

/** H, V and C, by the carries into bits 4 to 8 of a sum. It overflows when those into bits 7 and 8 differ. */
export const CARRY_FLAGS = tabulate((carries) => {
  const intoSign = (carries >> 3) & 1;
  const out = (carries >> 4) & 1;
  return (carries & 1 ? FLAG.half : 0) | (intoSign === out ? 0 : FLAG.parity) | (out ? FLAG.carry : 0);
});
