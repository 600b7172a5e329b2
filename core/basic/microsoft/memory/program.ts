import { wordBytes } from '../../../words.ts';
import { fail } from '../errors.ts';
import type { Workspace } from './workspace.ts';

/** A link and a number come before the text of a line. */
export const LINE_HEADER = 4;
/** More than fit in 64K: links that lead further go round in a circle. */
const MOST_LINES = 0x4000;

/** The chain of lines: link, number, text, zero. A link of zero ends it. */
export class Program {
  constructor(private readonly space: Workspace) {}

  /** The addresses of the lines, as far as the links lead upwards. */
  *lines(): Generator<number> {
    const { memory } = this.space;
    for (let line = this.space.word('program'); memory.peekWord(line) !== 0; line = memory.peekWord(line)) {
      yield line;
      if (memory.peekWord(line) <= line) return;
    }
  }

  numberAt(line: number): number {
    return this.space.memory.peekWord(line + 2);
  }

  /** The first line with this number or a higher one, or else the end of the program. */
  seek(number: number, from = this.space.word('program')): { address: number; found: boolean } {
    const { space } = this;
    let address = from;
    for (let count = 0; count < MOST_LINES; count++) {
      const link = space.memory.peekWord(address);
      if (link === 0) break;
      space.spend(space.dialect.costs.skipLine);
      const here = this.numberAt(address);
      if (here >= number) return { address, found: here === number };
      address = link;
    }
    return { address, found: false };
  }

  find(number: number): number {
    const { address, found } = this.seek(number);
    return found ? address : fail('undefinedLine');
  }

  /** Replaces or adds a line; without text it only removes it. What lies behind the program moves along. */
  store(number: number, text: readonly number[] | undefined): void {
    const { space } = this;
    const { address, found } = this.seek(number);
    if (!found && !text) fail('undefinedLine');
    if (found) this.remove(address, space.memory.peekWord(address));
    if (text) {
      const bytes = lineBytes(number, text);
      const end = space.word('variables');
      space.checkRoom(end + bytes.length);
      this.moveRest(address + bytes.length, address);
      space.memory.writeBytes(address, bytes);
    }
    this.relink(address);
  }

  /** Leaves the links to be mended. */
  remove(from: number, to: number): void {
    this.moveRest(from, to);
  }

  private moveRest(to: number, from: number): void {
    const { space } = this;
    const length = Math.max(0, space.word('variables') - from);
    space.memory.move(to, from, length);
    space.setWord('variables', to + length);
    space.spend(length * space.dialect.costs.copyByte);
  }

  relink(from = this.space.word('program')): void {
    const { space } = this;
    let line = from;
    while (line <= 0xffff && space.memory.peekWord(line) !== 0) {
      const next = space.cursor(line + LINE_HEADER).skipLine().position + 1;
      space.memory.writeWord(line, next);
      line = next;
    }
    space.spend(((line - from) * space.dialect.costs.copyByte) / 2);
  }

  erase(): void {
    const start = this.space.word('program');
    this.space.memory.writeWord(start, 0);
    this.space.setWord('variables', start + 2);
  }
}

/** With a link that only says that a line follows. */
export function lineBytes(number: number, text: readonly number[]): number[] {
  return [0xff, 0xff, ...wordBytes(number), ...text, 0];
}
