import { wordBytes } from '../../../words.ts';
import { COLON, ENTER, QUOTE } from '../characters.ts';
import type { Ram } from '../firmware/ram.ts';
import { closeGap, openGap } from '../firmware/room.ts';
import { SYS } from '../system-variables.ts';
import { NUMBER_SIZE } from './numbers/five-bytes.ts';
import { skipBlanks } from './text/cursor.ts';
import { NUMBER_MARK, TOKEN } from './text/tokens.ts';

/**
 * A line is its number (high byte first), the length of the rest, its text and ENTER. The program ends at a byte of
 * 40 or more: the first variable. Every search here goes up and stops at the top of memory, whatever was poked.
 */
export const LINE_HEADER = 4;
export const TOP = 0x10000;

export function isLine(ram: Ram, address: number): boolean {
  return address < TOP && ram.peek(address) < 0x40;
}

export function lineAfter(ram: Ram, address: number): number {
  return address + LINE_HEADER + ram.word(address + 2);
}

interface FoundLine {
  /** Of the line, or of the first one behind it. */
  readonly address: number;
  readonly exact: boolean;
  readonly previous: number;
  readonly linesPassed: number;
}

export function findLine(ram: Ram, number: number): FoundLine {
  let address = ram.word(SYS.PROG);
  let previous = address;
  let linesPassed = 0;
  for (; isLine(ram, address) && ram.lineNumber(address) < number; linesPassed++) {
    previous = address;
    address = lineAfter(ram, address);
  }
  return {
    address,
    exact: isLine(ram, address) && ram.lineNumber(address) === number,
    previous,
    linesPassed,
  };
}

export function lineAddresses(ram: Ram): number[] {
  const addresses: number[] = [];
  for (let at = ram.word(SYS.PROG); isLine(ram, at); at = lineAfter(ram, at)) addresses.push(at);
  return addresses;
}

/** Replaces, adds or, without text, deletes a line. The caller has seen to it that there is room. */
export function storeLine(ram: Ram, number: number, text: readonly number[]): void {
  const { address, exact } = findLine(ram, number);
  if (exact) closeGap(ram, address, lineAfter(ram, address) - address);
  if (text.length === 0) return;
  const length = text.length + 1;
  const program = ram.word(SYS.PROG);
  openGap(ram, address - 1, LINE_HEADER + length);
  ram.setWord(SYS.PROG, program);
  ram.memory.writeBytes(address, [number >> 8, number & 0xff, ...wordBytes(length), ...text, ENTER]);
}

export function skipBlanksAt(ram: Ram, address: number): number {
  return skipBlanks((at) => ram.peek(at), address);
}

/** The address of the colon, THEN or ENTER that ends the statement at this address. */
export function statementEnd(ram: Ram, address: number): number {
  let quoted = false;
  let at = address;
  for (; at < TOP; at++) {
    const code = ram.peek(at);
    if (code === ENTER || (!quoted && (code === COLON || code === TOKEN.THEN))) break;
    if (code === NUMBER_MARK) at += NUMBER_SIZE;
    if (code === QUOTE) quoted = !quoted;
  }
  return at;
}

/** Where statement `number` of the line with this text begins. One past the last begins behind ENTER. */
export function statementStart(ram: Ram, text: number, number: number): number | undefined {
  let at = text;
  for (let count = 1; count < number; count++) {
    if (count > 1 && ram.peek(at - 1) === ENTER) return undefined;
    at = statementEnd(ram, at) + 1;
  }
  return at;
}

/** The text of a line up to its ENTER, without hidden numbers, and the address behind that ENTER. */
export function visibleText(ram: Ram, text: number): { codes: number[]; end: number } {
  const codes: number[] = [];
  let at = text;
  for (; at < TOP && ram.peek(at) !== ENTER; at++) {
    if (ram.peek(at) === NUMBER_MARK) at += NUMBER_SIZE;
    else codes.push(ram.peek(at));
  }
  return { codes, end: at + 1 };
}

/** A place in a search through the program. */
export interface Place {
  readonly address: number;
  readonly line: number;
  readonly statement: number;
}

/**
 * The next statement that starts with `token`. `from.address` is the end of a statement: a colon, or else the last
 * byte of a line.
 */
export function findStatement(ram: Ram, from: Place, token: number): Place | undefined {
  let { address: end, line, statement } = from;
  let inLine = ram.peek(end) === COLON;
  while (end < TOP) {
    if (!inLine) {
      if (!isLine(ram, end + 1)) return undefined;
      line = ram.lineNumber(end + 1);
      statement = 0;
      end += LINE_HEADER;
    }
    statement++;
    const address = skipBlanksAt(ram, end + 1);
    if (ram.peek(address) === token) return { address, line, statement };
    end = statementEnd(ram, address);
    inLine = ram.peek(end) !== ENTER;
  }
  return undefined;
}

/** For a search that needs only the address. */
export function placeAt(address: number): Place {
  return { address, line: 0, statement: 0 };
}
