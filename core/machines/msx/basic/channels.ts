/** Opening, reading and closing files, and where their buffers lie. Number 0 is for LOAD and SAVE. */
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { readTape, startReading, stopTape, writeBlock } from '../bios/cassette.ts';
import { CHANNEL, DEVICE, putOnTape } from '../bios/channels.ts';
import { CONTROL } from '../characters.ts';
import { TEXT_BLOCK_SIZE } from '../tape/cas.ts';
import { SYS } from '../work-area.ts';
import { msxOf } from './operations.ts';
import { ERROR } from './vocabulary.ts';

export const FILE_MODE = { closed: 0, input: 1, output: 2, random: 4, append: 8 } as const;
const CHANNEL_SIZE = CHANNEL.buffer + TEXT_BLOCK_SIZE;
/** What must stay free between the program and the strings. */
const LEAST_ROOM = 160;

/** Below `top` come the buffers, a table of their addresses, the strings and then the stack. */
export function layOutTop(basic: Interpreter, top: number, highestFile: number, stringSpace: number): void {
  const { memory } = basic;
  const files = highestFile + 1;
  const table = top - files * (CHANNEL_SIZE + 2);
  const stackTop = table - 2 - stringSpace;
  if (stackTop <= basic.word('variables') + LEAST_ROOM) basic.outOfMemory();
  closeAll(basic);
  memory.writeWord(SYS.HIMEM, top);
  memory.write(SYS.MAXFIL, highestFile);
  memory.writeWord(SYS.FILTAB, table);
  memory.writeWord(SYS.NULBUF, table + 2 * files + CHANNEL.buffer);
  for (let file = 0; file < files; file++) {
    const channel = table + 2 * files + file * CHANNEL_SIZE;
    memory.writeWord(table + 2 * file, channel);
    memory.write(channel + CHANNEL.mode, FILE_MODE.closed);
  }
  basic.setWord('stringsTop', table - 2);
  basic.setWord('stackTop', stackTop);
}

export function channelOf({ memory }: Interpreter, number: number): number {
  if (number > memory.peek(SYS.MAXFIL)) fail(ERROR.badFileNumber);
  return memory.peekWord(memory.peekWord(SYS.FILTAB) + 2 * number);
}

export const modeOf = ({ memory }: Interpreter, channel: number): number =>
  memory.peek(channel + CHANNEL.mode);
const isOnTape = ({ memory }: Interpreter, channel: number): boolean =>
  memory.peek(channel + CHANNEL.device) === DEVICE.CAS;

/** The channel of a file that has to be open. */
export function openChannel(basic: Interpreter, number: number): number {
  const channel = channelOf(basic, number);
  return modeOf(basic, channel) === FILE_MODE.closed ? fail(ERROR.fileNotOpen) : channel;
}

export function markOpen({ memory }: Interpreter, channel: number, device: number, mode: number): void {
  memory.write(channel + CHANNEL.mode, mode);
  memory.write(channel + CHANNEL.device, device);
  memory.write(channel + CHANNEL.position, 0);
  memory.write(channel + CHANNEL.column, 0);
  if (device === DEVICE.CAS) memory.write(SYS.CASPRV, 0);
}

export function recordBlock(basic: Interpreter, bytes: Uint8Array): void {
  if (!writeBlock(msxOf(basic), bytes)) fail(ERROR.device);
}

export function tapeFailed(basic: Interpreter): never {
  stopTape(msxOf(basic));
  return fail(ERROR.device);
}

export function readTapeBytes(basic: Interpreter, length: number): Uint8Array {
  return Uint8Array.from({ length }, () => readTape(msxOf(basic)) ?? tapeFailed(basic));
}

export function startBlock(basic: Interpreter): void {
  if (!startReading(msxOf(basic))) tapeFailed(basic);
}

function nextOnTape(basic: Interpreter, channel: number): number {
  const { memory } = basic;
  const position = memory.peek(channel + CHANNEL.position);
  if (position === 0) {
    startBlock(basic);
    memory.writeBytes(channel + CHANNEL.buffer, readTapeBytes(basic, TEXT_BLOCK_SIZE));
    stopTape(msxOf(basic));
  }
  memory.write(channel + CHANNEL.position, position + 1);
  return memory.read(channel + CHANNEL.buffer + position);
}

/** The next code without taking it; undefined at the end of the file. */
export function peekChannel(basic: Interpreter, channel: number): number | undefined {
  const { memory } = basic;
  if (!isOnTape(basic, channel)) fail('illegalCall');
  const code = memory.peek(SYS.CASPRV) || nextOnTape(basic, channel);
  memory.write(SYS.CASPRV, code);
  return code === CONTROL.endOfFile ? undefined : code;
}

export function readChannel(basic: Interpreter, channel: number): number | undefined {
  const code = peekChannel(basic, channel);
  if (code !== undefined) basic.memory.write(SYS.CASPRV, 0);
  basic.spend(600);
  return code;
}

export function close(basic: Interpreter, channel: number): void {
  const { memory } = basic;
  const mode = modeOf(basic, channel);
  memory.writeWord(SYS.PTRFIL, 0);
  if (mode === FILE_MODE.closed) return;
  memory.write(channel + CHANNEL.mode, FILE_MODE.closed);
  if (mode !== FILE_MODE.output || !isOnTape(basic, channel)) return;
  for (let left = TEXT_BLOCK_SIZE - memory.peek(channel + CHANNEL.position); left > 0; left--) {
    if (!putOnTape(msxOf(basic), channel, CONTROL.endOfFile)) fail(ERROR.device);
  }
}

export function closeAll(basic: Interpreter): void {
  if (basic.memory.peekWord(SYS.FILTAB) === 0) return;
  for (let number = basic.memory.peek(SYS.MAXFIL); number >= 0; number--)
    close(basic, channelOf(basic, number));
}
