import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Session } from '../../../core/debug/session.ts';
import { isCalculation } from '../../../core/debug/session/opcodes.ts';
import { BareZ80 } from '../../../core/machines/z80/index.ts';
import { assemble } from '../../../core/z80/assembler/index.ts';
import { INSTRUCTIONS } from '../../../core/z80/instructions.ts';
import { FLAG } from '../../../core/z80/registers.ts';
import { ARITHMETIC } from '../../../src/dutch/figures/numbers.ts';
import { shiftMoves, takeApart } from '../../../src/figures/arithmetic/calculation.ts';
import { isRegister, readRegister } from '../../../src/figures/parts/register-names.ts';

function sessionOf(source) {
  const assembly = assemble(source, { origin: 0x8000 });
  expect(assembly.errors).toEqual([]);
  return new Session(new BareZ80(), { language: 'z80', assembly }, { fresh: true });
}

function bytesOf({ prefix, opcode }, operand) {
  const prefixes = (prefix.match(/../g) ?? []).map((digits) => parseInt(digits, 16));
  return prefixes.length === 2
    ? [...prefixes, operand, opcode]
    : [...prefixes, opcode, operand, 0, 0].slice(0, 4);
}

const calculates = (row) => isCalculation(...bytesOf(row, 0).slice(0, 2));

describe('the arithmetic figure', () => {
  it('gets the same result and carry as the CPU, for every instruction that calculates', () => {
    const machine = new BareZ80();
    const byte = fc.integer({ min: 0, max: 255 });
    for (const row of INSTRUCTIONS.filter(calculates)) {
      const property = fc.property(fc.array(byte, { minLength: 10, maxLength: 10 }), (values) => {
        const [a, f, b, c, d, e, h, l, operand, byteRead] = values;
        const before = { a, f, b, c, d, e, h: h | 0x80, l, ix: 0x9000 + a, iy: 0xa000 + b, sp: 0xff00 + c };
        const bytes = bytesOf(row, operand);
        machine.memory.bytes.fill(byteRead);
        machine.write('memory', 0, bytes);
        machine.setRegisters({ ...before, pc: 0 });
        machine.step();
        const after = machine.registers;
        const { result, operation, bits, affected } = takeApart({
          pc: 0,
          bytes,
          before,
          byteRead,
          flags: after.f,
          step: 1,
        });
        const name = result.name.toLowerCase();
        if (isRegister(name)) expect(result.value).toBe(readRegister(after, name));
        if (name === '(hl)') expect(result.value).toBe(machine.memory.peek((before.h << 8) | l));
        if (affected & FLAG.zero) expect(result.value === 0).toBe((after.f & FLAG.zero) !== 0);
        if (!(affected & FLAG.carry)) expect(after.f & FLAG.carry).toBe(f & FLAG.carry);
        else if (operation.carries) expect(operation.carries[bits]).toBe(after.f & FLAG.carry);
      });
      fc.assert(property, { seed: row.opcode, numRuns: 4 });
    }
  });

  it('has nothing to show of the instructions that the trace passes over', () => {
    const shown = INSTRUCTIONS.filter((row) => !calculates(row)).filter((row) =>
      takeApart({ pc: 0, bytes: bytesOf(row, 0), before: {}, byteRead: 0, flags: 0, step: 1 }),
    );
    const texts = shown.map(({ mnemonic, operands }) => `${mnemonic} ${operands}`);
    expect(texts.filter((text) => !/^(INC|DEC) (BC|DE|HL|SP|IX|IY)$/.test(text))).toEqual([]);
  });

  it('still has the last sum when the program has ended, and the one before after a step back', () => {
    const session = sessionOf('ld a,200\nld hl,getal\nadd a,(hl)\ncp 50\nret\ngetal: defb 100');
    const explained = () => ARITHMETIC.explain(takeApart(session.trace.lastCalculation()));
    expect(session.trace.lastCalculation()).toBeUndefined();
    session.run(1);
    expect(explained()).toMatch(/^44 − 50 = −6\..*Alleen de vlaggen/);
    session.stepBack();
    session.stepBack();
    expect(explained()).toBe('200 + 100 = 300. Dat past niet in 8 bits: het wordt 44.');
  });

  it('leads the carry into bit 7 for RR, and nothing into bit 0 for SLA', () => {
    expect(shiftMoves('right', 'carry')).toContainEqual([-1, 7]);
    expect(shiftMoves('left', 'zero').map(([, to]) => to)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });
});
