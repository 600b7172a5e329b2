import { INTEGER, STRING, typeOf, type NumberType, type Numeric } from '../values.ts';
import type { Place } from './variables.ts';
import type { Workspace } from './workspace.ts';

/** The places of a FOR frame's parts. */
interface LoopLayout {
  readonly type: NumberType;
  readonly variable: number;
  readonly sign: number;
  readonly step: number;
  readonly limit: number;
}

/** Every frame ends with the line number and the text pointer at which the program goes on. */
const RETURN_SIZE = 4;
const LOOP_HEADER = 5;

/**
 * Loops and subroutines, on the Z80's stack under a word of zeros. From the lowest address:
 *
 *     FOR    token, variable's address, sign of the step, type − 3, step, limit, line, text
 *     GOSUB  token, what the dialect adds, line, text
 *
 * While a statement runs, the address to which it returns lies under the innermost frame.
 */
export class Frames {
  readonly loopSize: number;
  readonly gosubSize: number;
  private readonly forToken: number;
  private readonly gosubToken: number;

  constructor(private readonly space: Workspace) {
    const { lexicon, loopType, gosubExtra } = space.dialect;
    [this.forToken] = lexicon.token('FOR');
    [this.gosubToken] = lexicon.token('GOSUB');
    this.loopSize = LOOP_HEADER + 2 * loopType + RETURN_SIZE;
    this.gosubSize = 1 + gosubExtra + RETURN_SIZE;
  }

  /** Only while a statement runs. */
  get innermost(): number {
    return this.space.cpu.sp + 2;
  }

  /** Drops what lies under this address, and lets the running statement return from there. */
  cutTo(address: number): void {
    const { cpu, dialect } = this.space;
    cpu.sp = address & 0xffff;
    cpu.push(dialect.entries.nextStatement);
  }

  /** The same, and an error does not bring the frames back. */
  dropTo(address: number): void {
    this.space.setWord('statementStack', address);
    this.cutTo(address);
  }

  reset(): void {
    const bottom = this.space.word('stackTop') - 2;
    this.space.memory.writeWord(bottom, 0);
    this.dropTo(bottom);
  }

  isLoop(frame: number): boolean {
    return frame <= 0xffff && this.space.peek(frame) === this.forToken;
  }

  isGosub(frame: number): boolean {
    return frame <= 0xffff && this.space.peek(frame) === this.gosubToken;
  }

  /** The first frame that is no loop, or else the first loop that passes the test. */
  passLoops(isSought?: (frame: number) => boolean): number {
    let frame = this.innermost;
    while (this.isLoop(frame) && !isSought?.(frame)) frame += this.loopSize;
    return frame;
  }

  variableOf(loop: number): number {
    return this.space.memory.peekWord(loop + 1);
  }

  /** `end` is the address behind the frame. */
  lineBefore(end: number): number {
    return this.space.memory.peekWord(end - RETURN_SIZE);
  }

  textBefore(end: number): number {
    return this.space.memory.peekWord(end - 2);
  }

  layoutOf(loop: number): LoopLayout {
    const type = typeOf((this.space.peek(loop + 4) + STRING) & 0xff);
    return this.layout(loop, type === STRING ? INTEGER : type);
  }

  /** An integer's step and limit lie together at the end of the room for them. */
  private layout(loop: number, type: NumberType): LoopLayout {
    const room = type === INTEGER ? INTEGER : this.space.dialect.loopType;
    const limit = loop + this.loopSize - RETURN_SIZE - room;
    return { type, variable: loop + 1, sign: loop + 3, step: limit - room, limit };
  }

  pushLoop(variable: Place, step: Numeric, limit: Numeric, text: number): void {
    const { space } = this;
    const loop = this.push(this.forToken, this.loopSize, text);
    const layout = this.layout(loop, step.type);
    space.memory.writeWord(layout.variable, variable.address);
    const sign = space.arithmetic.sign(step) || (space.dialect.signOfNoStep ?? 0);
    space.memory.writeBytes(layout.sign, [sign, step.type - STRING]);
    space.writeNumber(layout.step, step);
    space.writeNumber(layout.limit, limit);
  }

  /** `extra` is the word behind the token, in a dialect that has one. */
  pushGosub(text: number, extra = 0): void {
    const frame = this.push(this.gosubToken, this.gosubSize, text);
    if (this.space.dialect.gosubExtra > 0) this.space.memory.writeWord(frame + 1, extra);
  }

  private push(token: number, size: number, text: number): number {
    const { memory } = this.space;
    const end = this.innermost;
    memory.writeWord(end - 2, text);
    memory.writeWord(end - RETURN_SIZE, this.space.word('line'));
    memory.write(end - size, token);
    this.cutTo(end - size);
    return end - size;
  }
}
