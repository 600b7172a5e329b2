import fc from 'fast-check';
import { recordStep } from '../../../../core/debug/record-step.ts';

const EDGES = [0, 1, 0x0f, 0x7f, 0x80, 0xff];
const NOISE = fc.sample(fc.oneof(fc.constantFrom(...EDGES), fc.noBias(fc.nat(255))), {
  seed: 4,
  numRuns: 4099,
});

/** Runs a row of the instruction table a number of times, from seeded registers and memory. */
export function randomSteps(machine, instruction, count) {
  let at = instruction.opcode * 13;
  const byte = () => NOISE[at++ % NOISE.length];
  const word = () => (byte() << 8) | byte();
  machine.write('memory', 0, Uint8Array.from({ length: 256 }, byte));
  const prefix = [...Buffer.from(instruction.prefix, 'hex')];
  return Array.from({ length: count }, () => {
    const [a, f, b, c, d, e, h, l, i, r] = Array.from({ length: 10 }, byte);
    const words = { af_: word(), ix: word(), iy: word(), sp: word(), pc: 0x6000 };
    machine.setRegisters({ a, f, b, c, d, e, h, l, i, r, iff2: byte() & 1, ...words });
    const offset = byte();
    const indexed = [words.ix, words.iy].map((base) => base + ((offset << 24) >> 24));
    for (const address of [(h << 8) | l, words.sp, ...indexed]) machine.write('memory', address, [byte()]);
    const tail = prefix.length === 2 ? [offset, instruction.opcode] : [instruction.opcode, offset, byte()];
    machine.write('memory', words.pc, [...prefix, ...tail]);
    return recordStep(machine);
  });
}
