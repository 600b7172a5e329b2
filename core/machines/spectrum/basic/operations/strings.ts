import { codesOf, FIRST_UDG, isLetter, UDG_COUNT } from '../../characters.ts';
import { report } from '../../firmware/reports.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { SYS } from '../../system-variables.ts';
import { numberText } from '../numbers/decimal.ts';
import { printingTime } from '../timing.ts';
import { truth } from './numbers.ts';

/** `holds` gets a number below, at or above 0, as the left string comes before, with or after the right. */
function comparison(holds: (order: number) => boolean): (zx: Runtime) => void {
  return ({ stack }) => {
    const right = stack.popCodes();
    const left = stack.popCodes();
    const differs = left.findIndex((code, index) => index < right.length && code !== right[index]);
    stack.push(truth(holds(differs < 0 ? left.length - right.length : left[differs] - right[differs])));
  };
}

/** Takes a number from the stack and gives it as PRINT writes it. */
export function popNumberCodes(zx: Runtime): number[] {
  const number = zx.stack.pop();
  const text = numberText(number);
  zx.charge(printingTime(number, text));
  return codesOf(text);
}

export const STRINGS = {
  /** The string that stands in the line at CH_ADD. */
  stringHere(zx: Runtime, length: number): void {
    zx.stack.pushText({ address: zx.word(SYS.CH_ADD), length });
  },

  newString(zx: Runtime, codes: readonly number[]): void {
    zx.stack.pushCodes(codes);
  },

  join({ stack }: Runtime): void {
    const right = stack.popCodes();
    stack.pushCodes(stack.popCodes().concat(right));
  },

  stringAnd({ stack }: Runtime): void {
    if (stack.pop().value === 0) stack.pushText({ ...stack.popText(), length: 0 });
  },

  stringsEqual: comparison((order) => order === 0),
  stringsUnequal: comparison((order) => order !== 0),
  stringLess: comparison((order) => order < 0),
  stringGreater: comparison((order) => order > 0),
  stringNotLess: comparison((order) => order >= 0),
  stringNotGreater: comparison((order) => order <= 0),

  len({ stack }: Runtime): void {
    stack.pushWhole(stack.popText().length);
  },

  code(zx: Runtime): void {
    const { address, length } = zx.stack.popText();
    zx.stack.pushWhole(length === 0 ? 0 : zx.peek(address));
  },

  chr({ stack }: Runtime): void {
    stack.pushCodes([stack.popByte()]);
  },

  str(zx: Runtime): void {
    zx.stack.pushCodes(popNumberCodes(zx));
  },

  /** USR of a letter or of a user-defined graphic. */
  graphicAddress(zx: Runtime): void {
    const codes = zx.stack.popCodes();
    const index = isLetter(codes[0]) ? (codes[0] & 0x1f) - 1 : codes[0] - FIRST_UDG;
    if (codes.length !== 1 || index < 0 || index >= UDG_COUNT) report('invalidArgument');
    zx.stack.pushWhole((zx.word(SYS.UDG) + 8 * index) & 0xffff);
  },
};
