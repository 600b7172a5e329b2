import { expect } from 'vitest';
import { P2000T } from '../../../../core/machines/p2000t/index.ts';
import { assemble } from '../../../../core/z80/assembler/index.ts';

export function started(options = {}) {
  const machine = new P2000T(options);
  expect(machine.runUntilIdle(10)).toBe(true);
  return machine;
}

export function bytesOf(source) {
  const { bytes, errors } = assemble(source);
  expect(errors).toEqual([]);
  return bytes;
}

/** Calls machine code at 8000 on an empty screen; when it returns, the machine waits for keys in the monitor. */
export function startCode(machine, source) {
  machine.prepareForCode();
  machine.write(
    'memory',
    0x8000,
    bytesOf(`ORG &H8000\nCALL code\nrest: CALL &H26\nJR rest\ncode:\n${source}\nRET`),
  );
  machine.setRegisters({ pc: 0x8000, sp: 0x9f00, iff1: 1, iff2: 1 });
  return machine;
}

export function runCode(source, machine = started()) {
  expect(startCode(machine, source).runUntilIdle(30)).toBe(true);
  return machine;
}

export function typeLines(machine, ...texts) {
  for (const text of texts) {
    machine.type(text);
    expect(machine.runUntilIdle(60)).toBe(true);
  }
  return machine;
}

export const peek = (machine, address, length = 1) => [...machine.read('memory', address, length)];

export function screenOf(machine) {
  const rows = machine.screenText().map((row) => row.trimEnd());
  return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1);
}

/** A .cas file of one block. */
export function casOf(name, data) {
  const file = Buffer.alloc(1280);
  for (const [offset, word] of [
    [0x30, 0x6547],
    [0x32, data.length],
    [0x34, data.length],
    [0x43, data.length],
  ]) {
    file.writeUInt16LE(word, offset);
  }
  file.write(`${name.padEnd(8)}BASBN`, 0x36);
  file.write('        \x01', 0x47);
  file.set(data, 0x100);
  return file;
}

/** How often the sound swings up in a second. */
export function frequencyOf(samples, sampleRate) {
  const rises = [...samples.keys()].filter((index) => samples[index] > 0.1 && samples[index - 1] <= 0.1);
  return ((rises.length - 1) * sampleRate) / (rises.at(-1) - rises[0]);
}
