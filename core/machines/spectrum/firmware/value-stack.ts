import { roundToWhole } from '../basic/numbers/arithmetic.ts';
import { decode, encode, NUMBER_SIZE, whole, type Value } from '../basic/numbers/five-bytes.ts';
import { SYS } from '../system-variables.ts';
import { report } from './reports.ts';
import { needRoom, reserveWorkspace } from './room.ts';
import type { Runtime } from './runtime.ts';

/** A string is where its characters lie: in a line, a variable or the workspace. */
export interface Text {
  readonly address: number;
  readonly length: number;
}

/** The calculator stack, from STKBOT up to STKEND, five bytes a value. */
export class ValueStack {
  constructor(private readonly zx: Runtime) {}

  clear(): void {
    this.zx.setWord(SYS.STKEND, this.zx.word(SYS.STKBOT));
    this.zx.setWord(SYS.MEM, SYS.MEMBOT);
  }

  pushBytes(bytes: readonly number[]): void {
    const { zx } = this;
    needRoom(zx, NUMBER_SIZE);
    const end = zx.word(SYS.STKEND);
    zx.memory.writeBytes(end, bytes);
    zx.setWord(SYS.STKEND, end + NUMBER_SIZE);
  }

  popBytes(): number[] {
    const top = this.zx.word(SYS.STKEND) - NUMBER_SIZE;
    this.zx.setWord(SYS.STKEND, top);
    return this.zx.bytes(top, NUMBER_SIZE);
  }

  topBytes(): number[] {
    return this.zx.bytes(this.zx.word(SYS.STKEND) - NUMBER_SIZE, NUMBER_SIZE);
  }

  push(value: Value): void {
    this.pushBytes(encode(value));
  }

  pop(): Value {
    return decode(this.popBytes());
  }

  pushWhole(value: number): void {
    this.push(whole(value));
  }

  popRounded(): number {
    return roundToWhole(this.pop());
  }

  popByte(): number {
    return inRange(this.popRounded(), 0, 0xff);
  }

  popWord(): number {
    return inRange(this.popRounded(), 0, 0xffff);
  }

  /** From −255 to 255. */
  popSignedByte(): number {
    return inRange(this.popRounded(), -0xff, 0xff);
  }

  /** Two coordinates in the order in which they were pushed, with their signs dropped. */
  popPair(): [number, number] {
    const second = Math.abs(this.popSignedByte());
    return [Math.abs(this.popSignedByte()), second];
  }

  /** Several whole numbers in the order in which they were pushed. */
  popWords(count: number): number[] {
    return Array.from({ length: count }, () => this.popWord()).reverse();
  }

  pushText({ address, length }: Text): void {
    this.pushBytes([0, address & 0xff, (address >> 8) & 0xff, length & 0xff, length >> 8]);
  }

  popText(): Text {
    const [, low, high, shortLength, longLength] = this.popBytes();
    return { address: low | (high << 8), length: shortLength | (longLength << 8) };
  }

  /** A new string, in the workspace. */
  pushCodes(codes: readonly number[]): void {
    const address = reserveWorkspace(this.zx, codes.length);
    this.zx.memory.writeBytes(address, codes);
    this.pushText({ address, length: codes.length });
  }

  popCodes(): number[] {
    const { address, length } = this.popText();
    this.zx.charge(21 * length);
    return this.zx.bytes(address, length);
  }
}

export function inRange(value: number, lowest: number, highest: number): number {
  return value >= lowest && value <= highest ? value : report('outOfRange');
}
