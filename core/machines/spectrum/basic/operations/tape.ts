import { ULA_PORT } from '../../../../chips/ula.ts';
import { FLAG as CPU_FLAG } from '../../../../z80/registers.ts';
import { codesOf, ENTER, SPACE } from '../../characters.ts';
import {
  checksum,
  DATA_FLAG,
  FILE_TYPE,
  HEADER_FLAG,
  headerBytes,
  headerOf,
} from '../../files/tape-blocks.ts';
import { makeBlock, NAME_LENGTH, NO_START_LINE, type Header } from '../../files/tape-blocks.ts';
import { ROM } from '../../firmware/addresses.ts';
import { openStream, STREAM } from '../../firmware/channels.ts';
import { borderColour } from '../../firmware/colours.ts';
import { report } from '../../firmware/reports.ts';
import { makeRoom, needRoom, reclaim, reserveWorkspace } from '../../firmware/room.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { FLAG, PRINTER_BUFFER, SYS } from '../../system-variables.ts';
import { mergeRecords } from '../merge.ts';
import {
  appendSized,
  arrayByte,
  CONTENT,
  findArray,
  KIND,
  kindAt,
  removeVariable,
} from '../variable-area.ts';
import { jumpTo } from './flow.ts';
import type { Operation } from './index.ts';

export type TapeVerb = 'save' | 'load' | 'verify' | 'merge';

/** A file to save or to look for. In a search, an empty name, and a length or address of 0, match anything. */
export interface Request extends Header {
  readonly verb: TapeVerb;
  /** Where its bytes lie now. */
  readonly address: number;
  readonly array?: string;
}

const TYPE_NAMES = ['Program', 'Number array', 'Character array', 'Bytes'];
const FIRST_BAD_LINE = 0x4000;
const [BLUE, YELLOW] = [1, 6];
/** A screen comes in at a line a frame, so that its order can be seen; the rest comes in eight times as fast. */
const TSTATES_PER_STRIPE = 2184;
const BYTES_PER_STRIPE = 8;

function popName(zx: Runtime, verb: TapeVerb): number[] {
  const name = zx.stack.popCodes();
  if (verb === 'save' && (name.length === 0 || name.length > NAME_LENGTH)) report('invalidFileName');
  return name.length === 0 ? [] : Array.from({ length: NAME_LENGTH }, (_, index) => name[index] ?? SPACE);
}

function begin(zx: Runtime, request: Request): void {
  if (request.verb !== 'save') return zx.start([['findFile', request, false]]);
  openStream(zx, STREAM.systemKeyboard);
  zx.set(FLAG.clearLowerAtKey, true);
  zx.start([['print', codesOf('Start tape, then press any key.'), 0], ['waitKey'], ['saveFile', request]]);
}

function waitForTape(zx: Runtime): void {
  if (zx.host.keyboard.breakIsDown()) report('breakRepeats');
  zx.waitForUser(ROM.loading);
}

function readInto(address: number, length: number, verb: TapeVerb): Operation[] {
  return [['aimLoader', address, length], ['loadBlock', DATA_FLAG, verb !== 'verify'], ['checkLoaded']];
}

/** Makes room for the file, and tells what is left to do. */
function prepareFor(zx: Runtime, request: Request, found: Header): Operation[] {
  const { verb, type } = request;
  const { length } = found;
  if (verb === 'verify' || type === FILE_TYPE.code) {
    const fits = type === FILE_TYPE.code ? length <= request.length : length === request.length;
    if (request.length > 0 && !fits) report('tapeError');
    return readInto(request.address || found.first, length, verb);
  }
  if (verb === 'merge') return [...readInto(reserveWorkspace(zx, length), length, verb), ['merge', length]];
  needRoom(zx, length + CONTENT - request.length);
  if (request.array) {
    removeVariable(zx, findArray(zx, request.array));
    return readInto(appendSized(zx, arrayByte(request.array), length), length, verb);
  }
  const program = zx.word(SYS.PROG);
  reclaim(zx, program, request.length);
  makeRoom(zx, program, length);
  zx.setWord(SYS.VARS, program + Math.min(found.second, length));
  if (found.first < FIRST_BAD_LINE) jumpTo(zx, found.first, 0);
  return readInto(program, length, verb);
}

function endTransfer(zx: Runtime, succeeded: boolean): void {
  zx.host.output(ULA_PORT, borderColour(zx));
  zx.cpu.iff1 = zx.cpu.iff2 = 1;
  zx.cpu.setFlag(CPU_FLAG.carry, succeeded);
}

export const TAPE = {
  tapeProgram(zx: Runtime, verb: TapeVerb): void {
    const first = zx.stack.popWord();
    const address = zx.word(SYS.PROG);
    const length = Math.max(0, zx.word(SYS.E_LINE) - 1 - address);
    const second = (zx.word(SYS.VARS) - address) & 0xffff;
    begin(zx, { verb, type: FILE_TYPE.program, name: popName(zx, verb), address, length, first, second });
  },

  tapeCode(zx: Runtime, verb: TapeVerb): void {
    const [address, length] = zx.stack.popWords(2);
    const name = popName(zx, verb);
    begin(zx, { verb, type: FILE_TYPE.code, name, address, length, first: address, second: NO_START_LINE });
  },

  tapeArray(zx: Runtime, verb: TapeVerb, array: string): void {
    const name = popName(zx, verb);
    const variable = findArray(zx, array);
    const isString = variable !== undefined && kindAt(zx, variable) === KIND.string;
    if (verb !== 'load' && (variable === undefined || isString)) report('variableNotFound');
    const [address, length] = variable === undefined ? [0, 0] : [variable + CONTENT, zx.word(variable + 1)];
    const type = array.endsWith('$') ? FILE_TYPE.characters : FILE_TYPE.numbers;
    begin(zx, {
      verb,
      type,
      name,
      array,
      address,
      length,
      first: arrayByte(array) << 8,
      second: NO_START_LINE,
    });
  },

  saveFile(zx: Runtime, request: Request): void {
    zx.host.recorder.record(makeBlock(HEADER_FLAG, headerBytes(request)));
    TAPE.saveBlock(zx, DATA_FLAG, request.address, request.length);
  },

  saveBlock(zx: Runtime, flag: number, address: number, length: number): void {
    zx.host.recorder.record(makeBlock(flag, zx.bytes(address, length)));
    zx.charge((TSTATES_PER_STRIPE / BYTES_PER_STRIPE) * length);
    endTransfer(zx, true);
  },

  /** Names each file that passes. At the end of the tape it winds back once, and then waits for another tape. */
  findFile(zx: Runtime, request: Request, rewound: boolean): void {
    const { recorder } = zx.host;
    const block = recorder.nextBlock();
    if (!block && rewound) return waitForTape(zx);
    if (!block) recorder.rewind();
    const found = block && checksum(block.bytes) === 0 ? headerOf(block) : undefined;
    const searchOn: Operation = ['findFile', request, rewound || !block];
    if (!found || found.type >= TYPE_NAMES.length) return zx.start([searchOn]);
    const matches =
      found.type === request.type && request.name.every((code, index) => code === found.name[index]);
    openStream(zx, STREAM.systemScreen);
    zx.poke(SYS.SCR_CT, 3);
    const notice = [
      ENTER,
      ...codesOf(`${TYPE_NAMES[found.type]}: `),
      ...found.name,
      ...(matches ? [ENTER] : []),
    ];
    zx.start([['print', notice, 0], matches ? ['loadFile', request, found] : searchOn]);
  },

  loadFile(zx: Runtime, request: Request, found: Header): void {
    zx.start(prepareFor(zx, request, found));
  },

  aimLoader({ cpu }: Runtime, address: number, length: number): void {
    cpu.ix = address & 0xffff;
    cpu.de = length;
  },

  /** Loads or compares DE bytes at IX. The carry tells whether that went well. */
  loadBlock(zx: Runtime, flag: number, loading: boolean): void {
    const block = zx.host.recorder.nextBlock();
    if (!block) return waitForTape(zx);
    if (block.bytes[0] !== flag) return endTransfer(zx, false);
    zx.cpu.iff1 = zx.cpu.iff2 = 0;
    zx.start([['loadBytes', block.bytes.slice(0, zx.cpu.de + 2), 1, loading]]);
  },

  loadBytes(zx: Runtime, bytes: Uint8Array, from: number, loading: boolean): void {
    const { cpu } = zx;
    const end = from + (cpu.ix < PRINTER_BUFFER ? 1 : BYTES_PER_STRIPE);
    for (let index = from; index < end; index++) {
      if (cpu.de === 0 || index >= bytes.length)
        return endTransfer(zx, index < bytes.length && checksum(bytes) === 0);
      if (loading) zx.poke(cpu.ix, bytes[index]);
      else if (zx.peek(cpu.ix) !== bytes[index]) return endTransfer(zx, false);
      cpu.ix = (cpu.ix + 1) & 0xffff;
      cpu.de--;
    }
    zx.host.output(ULA_PORT, (zx.host.tstates / TSTATES_PER_STRIPE) & 1 ? BLUE : YELLOW);
    zx.charge(TSTATES_PER_STRIPE);
    zx.start([['loadBytes', bytes, end, loading]]);
    zx.goTo(ROM.loading);
  },

  checkLoaded(zx: Runtime): void {
    if (!(zx.cpu.f & CPU_FLAG.carry)) report('tapeError');
  },

  /** The file lies at the end of the workspace. */
  merge(zx: Runtime, length: number): void {
    mergeRecords(zx, length);
  },
};
