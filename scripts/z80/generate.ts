/**
 * Writes the inner loop of the CPU. `meanings/` says once what each instruction does, `decoder.ts` joins that with the
 * instruction table, and each of `variants/` spells it in its own way.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { decode, INDEXED_OPCODES } from './decoder.ts';
import { hex } from './emitter.ts';
import { FastEmitter } from './variants/fast.ts';
import { WatchedEmitter } from './variants/watched.ts';

const FOLDER = new URL('../../core/z80/generated/', import.meta.url);

/** `cycles` are the functions of cycles.ts that a variant calls. */
const head = (cycles: string): string => `// Written by \`npm run generate\` from scripts/z80/. Do not edit.
import type { Z80 } from '../cpu.ts';
import * as cycles from '../cycles.ts';
import * as flagTables from '../flag-tables.ts';

// An engine compiles a constant of this module in, but looks an import up at each use.
const { ${cycles} } = cycles;
const { CARRY_FLAGS, DEC_FLAGS, INC_FLAGS, LOGIC_FLAGS, RESULT_FLAGS } = flagTables;

const IS_INDEXED = new Uint8Array(256);
for (const opcode of [${INDEXED_OPCODES.map(hex).join(', ')}]) IS_INDEXED[opcode] = 1;`;

function write(name: string, code: FastEmitter | WatchedEmitter, cycles: string): void {
  code.wrap(() => decode(code));
  writeFileSync(new URL(name, FOLDER), `${head(cycles)}\n\n${code}\n`);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
write('fast.ts', new FastEmitter(), 'writeUnmapped');
write(
  'watched.ts',
  new WatchedEmitter(),
  'fetchByte, fetchOpcode, idle, readByte, readPort, writeByte, writePort',
);
