import { ENTER, isLetter, lowerCase } from '../../characters.ts';
import type { Ram } from '../../firmware/ram.ts';
import { report } from '../../firmware/reports.ts';
import { needRoom, reserveWorkspace } from '../../firmware/room.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { SYS } from '../../system-variables.ts';
import { NUMBER_SIZE } from '../numbers/five-bytes.ts';
import { findLine, findStatement, placeAt, skipBlanksAt, statementEnd, TOP } from '../program.ts';
import { typeOf, type Type } from '../text/expression.ts';
import { NUMBER_MARK, TOKEN } from '../text/tokens.ts';
import type { Reading } from '../text/translation.ts';
import { TSTATES_PER_BYTE_SEARCHED, TSTATES_PER_LINE_PASSED, TSTATES_PER_TYPED_BYTE } from '../timing.ts';

/** Expressions that lie elsewhere than in the statement: in a DEF FN, a DATA line or a string. */

/** What a level of nesting takes of the machine stack, so that endless recursion runs out of memory. */
const NESTING_BYTES = 12;
const [DOLLAR, COMMA] = [0x24, 0x2c];

/** Works out the expression at `address`, and then brings CH_ADD and DEFADD back. */
export function evaluateAt(zx: Runtime, address: number, reading: Reading, type: Type): void {
  const translation = zx.translations.at(address, reading);
  needRoom(zx, NESTING_BYTES);
  zx.start([['unnest', zx.word(SYS.CH_ADD), zx.word(SYS.DEFADD)]]);
  if ((translation.type ?? type) !== type) zx.start([['report', 'nonsense']]);
  if (reading !== 'value') zx.charge(TSTATES_PER_TYPED_BYTE * translation.bytes.length);
  zx.cpu.sp = (zx.cpu.sp - NESTING_BYTES) & 0xffff;
  zx.setWord(SYS.CH_ADD, address);
  zx.start(translation.operations);
}

function evaluateString(zx: Runtime, type: Type): void {
  const codes = [...zx.stack.popCodes(), ENTER];
  const address = reserveWorkspace(zx, codes.length);
  zx.memory.writeBytes(address, codes);
  evaluateAt(zx, address, `typed ${type}`, type);
}

/** The name at this address, and the address of what follows it. */
function nameAt(ram: Ram, address: number): { name: string; next: number } {
  const letter = String.fromCharCode(lowerCase(ram.peek(address)));
  const next = skipPadding(ram, address + 1);
  if (ram.peek(next) !== DOLLAR) return { name: letter, next };
  return { name: `${letter}$`, next: skipPadding(ram, next + 1) };
}

/** Blanks, but not a number mark. */
function skipPadding(ram: Ram, address: number): number {
  return ram.peek(address) === NUMBER_MARK ? address : skipBlanksAt(ram, address);
}

/** Each parameter of a DEF FN has five bytes behind it for its argument. `end` is the closing bracket. */
function parametersAt(
  ram: Ram,
  first: number,
): { parameters: { name: string; slot: number }[]; end: number } {
  const parameters = [];
  let at = first;
  while (at < TOP && isLetter(ram.peek(at))) {
    const { name, next } = nameAt(ram, at);
    parameters.push({ name, slot: next + 1 });
    at = skipBlanksAt(ram, next + 1 + NUMBER_SIZE);
    if (ram.peek(at) !== COMMA) break;
    at = skipBlanksAt(ram, at + 1);
  }
  return { parameters, end: at };
}

/** Inside a function, where the argument with this name lies. */
export function argumentSlot(ram: Ram, name: string): number | undefined {
  if (ram.peek(SYS.DEFADD + 1) === 0) return undefined;
  return parametersAt(ram, ram.word(SYS.DEFADD)).parameters.find((parameter) => parameter.name === name)
    ?.slot;
}

/** The address of the function's first parameter. */
function findDefinition(zx: Runtime, name: string): number {
  let place = findStatement(zx, placeAt(zx.word(SYS.PROG) - 1), TOKEN['DEF FN']);
  while (place) {
    const defined = nameAt(zx, skipBlanksAt(zx, place.address + 1));
    if (defined.name === name) return skipBlanksAt(zx, defined.next + 1);
    place = findStatement(zx, placeAt(statementEnd(zx, place.address)), TOKEN['DEF FN']);
  }
  return report('fnWithoutDef');
}

export function restoreData(zx: Runtime, line: number): void {
  const { address, linesPassed } = findLine(zx, line);
  zx.charge(TSTATES_PER_LINE_PASSED * linesPassed);
  zx.setWord(SYS.DATADD, address - 1);
}

export const NESTING = {
  unnest(zx: Runtime, textPointer: number, definition: number): void {
    zx.cpu.sp = (zx.cpu.sp + NESTING_BYTES) & 0xffff;
    zx.setWord(SYS.CH_ADD, textPointer);
    zx.setWord(SYS.DEFADD, definition);
  },

  val(zx: Runtime): void {
    evaluateString(zx, 'number');
  },

  valString(zx: Runtime): void {
    evaluateString(zx, 'string');
  },

  findFunction(zx: Runtime, name: string): void {
    zx.charge(TSTATES_PER_BYTE_SEARCHED * (findDefinition(zx, name) - zx.word(SYS.PROG)));
  },

  passArgument(zx: Runtime, name: string, index: number, type: Type): void {
    const parameter = parametersAt(zx, findDefinition(zx, name)).parameters.at(index);
    if (!parameter || typeOf(parameter.name) !== type) return report('parameterError');
    zx.memory.writeBytes(parameter.slot, zx.stack.popBytes());
  },

  callFunction(zx: Runtime, name: string, count: number): void {
    const first = findDefinition(zx, name);
    const { parameters, end } = parametersAt(zx, first);
    if (parameters.length !== count) report(count === 0 ? 'nonsense' : 'parameterError');
    evaluateAt(zx, skipBlanksAt(zx, end + 1) + 1, 'value', typeOf(name));
    zx.setWord(SYS.DEFADD, first);
  },

  restore(zx: Runtime): void {
    restoreData(zx, zx.stack.popWord());
  },

  /** DATADD stands on what follows the last item that was read. */
  readData(zx: Runtime, type: Type): void {
    const last = zx.word(SYS.DATADD);
    const before =
      zx.peek(last) === COMMA
        ? last
        : (findStatement(zx, placeAt(last), TOKEN.DATA) ?? report('outOfData')).address;
    zx.charge(TSTATES_PER_BYTE_SEARCHED * (before - last));
    const item = zx.translations.at(before + 1, 'value');
    if (!item.fault && item.type === type) zx.start([['passData', before + 1 + item.length]]);
    evaluateAt(zx, before + 1, 'value', type);
  },

  passData(zx: Runtime, address: number): void {
    zx.setWord(SYS.DATADD, address);
  },
};
