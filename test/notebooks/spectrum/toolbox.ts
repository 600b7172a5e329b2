/**
 * Calls a routine of the toolbox as a reader does: parameters in the printer buffer, then USR from BASIC.
 * SPECTRUM_ROM may name a ROM image to run on instead of our firmware.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { Spectrum } from '../../../core/machines/spectrum/index.ts';
import { readNotebook } from '../../../src/notebook/format/read-notebook.ts';
import type { ProgramCell } from '../../../src/notebook/notebook.ts';
import { Rehearsal } from '../../../src/notebook/rehearsal.ts';

const FOLDER = new URL('../../../notebooks/', import.meta.url);
const PRINTER_BUFFER = 23296;
const ENTER = 13;
const [VARS, PROG, E_LINE, STKEND] = [23627, 23635, 23641, 23653];
/** Free memory for a text or picture that a parameter points at. */
export const SPARE = 40000;

const rehearsals = await Promise.all(
  readdirSync(FOLDER)
    .filter((name) => /^4\d-spectrum-/.test(name))
    .map((name) => readNotebook(readFileSync(new URL(name, FOLDER), 'utf8'), { resolveLink: String }))
    .map(({ notebook }) => Rehearsal.of(notebook)),
);

function assemblyOf(name: string) {
  for (const rehearsal of rehearsals) {
    const cell = rehearsal.notebook.cells.find((each) => each.name === name);
    if (cell) return rehearsal.compiled(cell as ProgramCell).assemblies[0];
  }
  throw new Error(`No notebook has a cell called ${name}`);
}

export const word = (value: number) => [value & 0xff, value >> 8];
export const codes = (text: string) => Array.from(text, (character) => character.charCodeAt(0));

export function noise(length: number, seed: number) {
  let state = seed;
  return Array.from({ length }, () => (state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 24);
}

function started(rom?: string) {
  const machine = new Spectrum({ rom: rom ? new Uint8Array(readFileSync(rom)) : undefined });
  machine.runUntilIdle(10);
  machine.type('CLEAR 32767\n');
  machine.runUntilIdle(10);
  return machine.snapshot();
}

const OURS = started();
const OTHER = process.env.SPECTRUM_ROM ? started(process.env.SPECTRUM_ROM) : undefined;

export class Bench {
  readonly machine = new Spectrum({});

  constructor(lines: readonly string[] = []) {
    this.machine.restore(OURS);
    for (const line of lines) {
      // A line with bad syntax stays in the editor.
      const [firstLeft] = this.type(line).peek(this.pointer(E_LINE), 1);
      if (firstLeft !== ENTER) throw new Error(`BASIC refuses ${line}`);
    }
    if (OTHER) this.moveTo(OTHER);
  }

  /** Typing on another ROM is slow, so it takes over the program, the variables and their pointers. */
  private moveTo(other: typeof OURS) {
    const pointers = this.peek(VARS, STKEND + 2 - VARS);
    const contents = this.between(PROG, STKEND);
    this.machine.restore(other);
    this.poke(VARS, pointers).poke(this.pointer(PROG), contents);
  }

  type(line: string) {
    this.machine.type(`${line}\n`);
    if (!this.machine.runUntilIdle(600)) throw new Error(`${line} does not end`);
    return this;
  }

  peek(address: number, length: number) {
    return Array.from(this.machine.read('memory', address, length));
  }

  poke(address: number, bytes: readonly number[]) {
    this.machine.write('memory', address, bytes);
    return this;
  }

  pointer(address: number) {
    return this.machine.memory.peekWord(address);
  }

  /** Gives the address to call. */
  load(name: string, parameters: readonly number[] = []) {
    const assembly = assemblyOf(name);
    this.poke(assembly.origin, Array.from(assembly.bytes)).poke(PRINTER_BUFFER, parameters);
    return assembly.symbols.find((symbol) => symbol.name === 'start')!.value;
  }

  /** The report that BASIC ends with must start with `report`. */
  call(name: string, parameters: readonly number[] = [], report = '0 OK') {
    return this.command(`CLS : RANDOMIZE USR ${this.load(name, parameters)}`, report);
  }

  result(name: string, parameters: readonly number[] = []) {
    return Number(this.command(`CLS : PRINT USR ${this.load(name, parameters)}`).printed[0]);
  }

  command(line: string, report = '0 OK') {
    const shown = this.type(line).machine.screenText()[23];
    if (!shown.startsWith(report)) throw new Error(`${line} ends with "${shown}" instead of "${report}"`);
    return this;
  }

  get printed() {
    const rows = this.machine.screenText().slice(0, 22);
    return rows.map((row) => row.trimEnd()).filter((row) => row !== '');
  }

  get program() {
    return this.between(PROG, VARS);
  }

  get variables() {
    return this.between(VARS, E_LINE);
  }

  private between(first: number, last: number) {
    return this.peek(this.pointer(first), this.pointer(last) - this.pointer(first));
  }
}
