/**
 * Writes the inner loop of the CPU. `meanings/` says once what each instruction does, `decoder.ts` joins that with the
 * instruction table, and each of `variants/` spells it in its own way.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { decode, INDEXED_OPCODES } from './decoder.ts';
import { hex } from './emitter.ts';
import { FastEmitter } from './variants/fast.ts';
import { WatchedEmitter } from './variants/watched.ts';

const FOLDER = new URL('../../core/z80/generated/', import.meta.url);

const HEAD = `// Written by \`npm run generate\` from scripts/z80/. Do not edit.
import type { Z80 } from '../cpu.ts';
import * as cycles from '../cycles.ts';
import * as flagTables from '../flag-tables.ts';

// An engine compiles a constant of this module in, but looks an import up at each use.
const { fetchByte, fetchOpcode, idle, readByte, readPort, writeByte, writePort, writeUnmapped } = cycles;
const { CARRY_FLAGS, DEC_FLAGS, INC_FLAGS, LOGIC_FLAGS, RESULT_FLAGS } = flagTables;

const IS_INDEXED = new Uint8Array(256);
for (const opcode of [${INDEXED_OPCODES.map(hex).join(', ')}]) IS_INDEXED[opcode] = 1;`;

const variants = [new FastEmitter(), new WatchedEmitter()];
for (const code of variants) code.wrap(() => decode(code));

mkdirSync(FOLDER, { recursive: true });
writeFileSync(new URL('execute.ts', FOLDER), `${[HEAD, ...variants].join('\n\n')}\n`);
