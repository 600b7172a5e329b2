import type { Machine } from '../../machines/machine.ts';
import type { CalculationRecord } from '../records.ts';

/** Where each part lies in the few numbers that keep a calculation. The registers come first. */
const AT = { pc: 11, bytes: 12, byteRead: 16, flags: 17, step: 18 } as const;
const INSTRUCTION_BYTES = 4;

/** Step 0 stands for none. */
export const noCalculation = (): Int32Array => new Int32Array(AT.step + 1);

export function noteOperands(record: Int32Array, { cpu, memory }: Machine): void {
  record[0] = cpu.a;
  record[1] = cpu.f;
  record[2] = cpu.b;
  record[3] = cpu.c;
  record[4] = cpu.d;
  record[5] = cpu.e;
  record[6] = cpu.h;
  record[7] = cpu.l;
  record[8] = cpu.ix;
  record[9] = cpu.iy;
  record[10] = cpu.sp;
  record[AT.pc] = cpu.pc;
  for (let index = 0; index < INSTRUCTION_BYTES; index++)
    record[AT.bytes + index] = memory.peek(cpu.pc + index);
}

export function noteByteRead(record: Int32Array, value: number): void {
  record[AT.byteRead] = value;
}

export function noteOutcome(record: Int32Array, flags: number, step: number): void {
  record[AT.flags] = flags;
  record[AT.step] = step;
}

export function readCalculation(record: Int32Array): CalculationRecord | undefined {
  if (record[AT.step] === 0) return undefined;
  const [a, f, b, c, d, e, h, l, ix, iy, sp] = record;
  return {
    pc: record[AT.pc],
    bytes: [...record.subarray(AT.bytes, AT.bytes + INSTRUCTION_BYTES)],
    before: { a, f, b, c, d, e, h, l, ix, iy, sp },
    byteRead: record[AT.byteRead],
    flags: record[AT.flags],
    step: record[AT.step],
  };
}
