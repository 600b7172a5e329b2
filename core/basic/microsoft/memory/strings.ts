import { fail } from '../errors.ts';
import { codesOf } from '../text/lexicon.ts';
import { STRING, type StringValue } from '../values.ts';
import { allParameterBlocks, type Span } from './parameters.ts';
import { NAME_SIZE, type Variables } from './variables.ts';
import type { Workspace } from './workspace.ts';

const DESCRIPTOR_SIZE = 3;
const MOST_TEMPORARIES = 10;
export const LONGEST_STRING = 255;

/**
 * A string is a descriptor (length, address) in a variable or on the small stack of temporaries. Its characters lie in
 * the program, or in string space, which is taken downwards and packed again when it runs out.
 */
export class Strings {
  private readonly firstTemporary: number;
  private readonly temporariesEnd: number;

  constructor(
    private readonly space: Workspace,
    private readonly variables: Variables,
  ) {
    this.firstTemporary = space.at.temporaries + 2;
    this.temporariesEnd = this.firstTemporary + MOST_TEMPORARIES * DESCRIPTOR_SIZE;
  }

  lengthOf({ descriptor }: StringValue): number {
    return this.space.peek(descriptor);
  }

  addressOf({ descriptor }: StringValue): number {
    return this.space.memory.peekWord(descriptor + 1);
  }

  /** One character a byte. */
  textOf(string: StringValue): string {
    const address = this.addressOf(string);
    const length = this.lengthOf(string);
    let text = '';
    for (let index = 0; index < length; index++)
      text += String.fromCharCode(this.space.memory.read(address + index));
    return text;
  }

  resetTemporaries(): void {
    this.space.setWord('temporaries', this.firstTemporary);
  }

  /** A temporary for characters that already lie somewhere. */
  temporary(address: number, length: number): StringValue {
    const descriptor = this.space.word('temporaries');
    if (descriptor === this.temporariesEnd) fail('stringTooComplex');
    this.describe(descriptor, address, length);
    this.space.setWord('temporaries', descriptor + DESCRIPTOR_SIZE);
    return { type: STRING, descriptor };
  }

  /** A temporary in string space. `sources`, of which it was made, are released once it has its room. */
  create(text: string, ...sources: StringValue[]): StringValue {
    const address = this.keep(text);
    for (const source of sources) this.release(source);
    return this.temporary(address, text.length);
  }

  /** Gives up a temporary if it is the newest, and its characters if they are the lowest. They stay readable. */
  release(string: StringValue): void {
    const { space } = this;
    if (this.dropDescriptor(string) && this.addressOf(string) - 1 === space.word('stringsFree')) {
      space.setWord('stringsFree', space.word('stringsFree') + this.lengthOf(string));
    }
  }

  /** Literals and DATA are shared with the program, a temporary is taken over, and anything else is copied. */
  assign(descriptor: number, string: StringValue): void {
    const { space } = this;
    const address = this.addressOf(string);
    const buffersLieLow = space.at.command < space.word('program');
    const liesInBuffer = buffersLieLow ? address <= space.word('program') : address >= space.at.command;
    const isOwned = address > space.word('free') && this.belongsToVariable(string);
    const length = this.lengthOf(string);
    this.dropDescriptor(string);
    this.describe(descriptor, liesInBuffer || isOwned ? this.keep(this.textOf(string)) : address, length);
  }

  /** Lets a variable's characters be changed without changing the program. */
  detach(string: StringValue): void {
    if (this.addressOf(string) > this.space.word('free')) return;
    this.describe(string.descriptor, this.keep(this.textOf(string)), this.lengthOf(string));
  }

  belongsToVariable({ descriptor }: StringValue): boolean {
    const isTemporary = descriptor >= this.firstTemporary && descriptor <= this.temporariesEnd;
    return !isTemporary && descriptor !== this.space.at.emptyDescriptor;
  }

  private describe(descriptor: number, address: number, length: number): void {
    this.space.memory.write(descriptor, length);
    this.space.memory.writeWord(descriptor + 1, address);
  }

  private dropDescriptor({ descriptor }: StringValue): boolean {
    const isNewest = descriptor === this.space.word('temporaries') - DESCRIPTOR_SIZE;
    if (isNewest) this.space.setWord('temporaries', descriptor);
    return isNewest;
  }

  /** Puts characters in string space, and gives their address. */
  private keep(text: string): number {
    const { space } = this;
    if (this.room() < text.length) this.collect();
    if (this.room() < text.length) fail('outOfStringSpace');
    const address = space.word('stringsFree') - text.length + 1;
    space.setWord('stringsFree', address - 1);
    space.memory.writeBytes(address, codesOf(text));
    space.spend(space.dialect.costs.newString + text.length * space.dialect.costs.copyByte);
    return address & 0xffff;
  }

  room(): number {
    return this.space.word('stringsFree') - this.space.word('stackTop');
  }

  /** Packs the strings that are in use at the top, in their order. */
  collect(): void {
    const { space } = this;
    const { memory } = space;
    const { costs } = space.dialect;
    const descriptors = this.descriptors();
    const lowest = space.word('free');
    const used = descriptors
      .map((descriptor) => ({
        descriptor,
        length: memory.peek(descriptor),
        from: memory.peekWord(descriptor + 1),
      }))
      .filter(({ length, from }) => length > 0 && from > lowest)
      .sort((one, other) => other.from - one.from);
    let free = space.word('stringsTop');
    for (const { descriptor, length, from } of used) {
      if (from > free) continue;
      free -= length;
      if (from !== free + 1) {
        memory.move(free + 1, from, length);
        memory.writeWord(descriptor + 1, free + 1);
      }
      // The original goes past every descriptor to find each next string.
      space.spend(descriptors.length * 2 * costs.skipVariable + length * costs.copyByte);
    }
    space.setWord('stringsFree', free);
    space.spend(costs.newString);
  }

  private descriptors(): number[] {
    const { space, variables } = this;
    const found: number[] = [];
    const addRow = (start: number, end: number): void => {
      for (let at = start; at < Math.min(end, 0x10000); at += DESCRIPTOR_SIZE) found.push(at);
    };
    const addEntries = ({ start, end }: Span): void => {
      for (let entry = start; entry < end; entry += NAME_SIZE + space.peek(entry)) {
        if (space.peek(entry) === STRING) found.push(entry + NAME_SIZE);
      }
    };
    addRow(this.firstTemporary, Math.min(space.word('temporaries'), this.temporariesEnd));
    addEntries({ start: space.word('variables'), end: space.word('arrays') });
    allParameterBlocks(space).forEach(addEntries);
    for (let array = space.word('arrays'); array < space.word('free'); array = variables.endOf(array)) {
      if (space.peek(array) === STRING) addRow(variables.elementsOf(array), variables.endOf(array));
    }
    return found;
  }
}
