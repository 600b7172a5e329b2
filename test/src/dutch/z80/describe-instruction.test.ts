import { describe, expect, it } from 'vitest';
import { assemble, createMachine } from '../../../../core/index.ts';
import { MNEMONICS } from '../../../../core/z80/assembler/scan.ts';
import { decode } from '../../../../core/z80/decode.ts';
import { INSTRUCTIONS } from '../../../../core/z80/instructions.ts';
import { FLAG } from '../../../../core/z80/registers.ts';
import { describeInstruction } from '../../../../src/dutch/z80/describe-instruction.ts';
import { flagEffects } from '../../../../src/dutch/z80/flag-effects.ts';
import { MNEMONIC_REFERENCE } from '../../../../src/dutch/z80/reference.ts';
import { randomSteps } from './random-step.ts';

function described(source) {
  const { bytes } = assemble(source);
  return describeInstruction(decode((address) => bytes[address], 0).instruction);
}

describe('describeInstruction', () => {
  it('describes every opcode in whole sentences', () => {
    for (const instruction of INSTRUCTIONS) {
      const { form, meaning, flags, tstates } = describeInstruction(instruction);
      expect(form.split(' ')[0]).toBe(instruction.mnemonic);
      expect(`${meaning} ${flags} ${tstates}`).toMatch(/^[A-Z].+\. [A-Z].+\. \d+ klokpulsen/);
      expect(form + meaning + flags).not.toMatch(/undefined|NaN|[ ,(]nn?\b|\+d/);
    }
  });

  it('names the operands, the flags and both times of a jump', () => {
    expect(described('jr nc,0')).toEqual({
      form: 'JR NC,label',
      meaning:
        'Springt naar het label als de carryvlag uit staat. Dat ligt hoogstens 128 bytes terug of 127 vooruit.',
      flags: 'Verandert geen vlaggen.',
      tstates: '12 klokpulsen met sprong, 7 zonder',
    });
    expect(described('ld a,(ix+1)').meaning).toBe(
      'Leest de byte op het adres IX plus de afstand en zet die in A.',
    );
    expect(described('inc b').flags).toContain('Laat de carryvlag staan.');
    expect(described('lddr').meaning).toContain('Verlaagt dan HL, DE en BC. Herhaalt dat tot BC 0 is.');
  });

  it('states the effect on each flag that the processor really has', () => {
    let portValue = 0;
    const machine = createMachine('z80', { ports: { read: () => ((portValue += 0x33) % 0x100) & 0xf3 } });
    const untrue = [];
    for (const instruction of INSTRUCTIONS) {
      const steps = randomSteps(machine, instruction, 40);
      for (const [flag, effect] of Object.entries(flagEffects(instruction))) {
        const mask = FLAG[flag];
        const isKept = steps.every(({ before, after }) => (before.f & mask) === (after.f & mask));
        const holds = {
          kept: isKept,
          changes: !isKept,
          on: steps.every(({ after }) => after.f & mask),
          off: steps.every(({ after }) => !(after.f & mask)),
        };
        if (!holds[effect]) untrue.push(`${instruction.mnemonic} ${instruction.operands}: ${flag} ${effect}`);
      }
    }
    expect(untrue).toEqual([]);
  });
});

describe('the reference', () => {
  it('has every mnemonic', () => {
    expect(Object.keys(MNEMONIC_REFERENCE).sort()).toEqual(MNEMONICS);
  });

  it('has examples that run their instruction and then end', () => {
    for (const [mnemonic, { example }] of Object.entries(MNEMONIC_REFERENCE)) {
      const { origin, bytes, errors } = assemble(`call main\nhalt\nmain:\n${example}\nret`, {
        origin: 0x8000,
      });
      expect(errors, mnemonic).toEqual([]);
      const machine = createMachine('z80');
      machine.write('memory', origin, bytes);
      machine.setRegisters({ pc: origin, sp: 0xff00 });
      const ran = [];
      while (!machine.cpu.halted && ran.length < 50) {
        ran.push(decode((address) => machine.memory.peek(address), machine.cpu.pc).instruction.mnemonic);
        machine.step();
      }
      expect(ran.at(-1), mnemonic).toBe('HALT');
      expect(ran.slice(1)).toContain(mnemonic);
    }
  });
});
