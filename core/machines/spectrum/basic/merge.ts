import { clearWorkspace, needRoom } from '../firmware/room.ts';
import type { Runtime } from '../firmware/runtime.ts';
import { SYS } from '../system-variables.ts';
import { isLine, LINE_HEADER, storeLine } from './program.ts';
import {
  appendVariable,
  findVariable,
  isVariable,
  nameLength,
  recordSize,
  removeVariable,
} from './variable-area.ts';

/** Adds the lines and variables that fill the last `length` bytes of the workspace, in place of their namesakes. */
export function mergeRecords(zx: Runtime, length: number): void {
  const end = zx.word(SYS.STKBOT);
  const lines: { number: number; text: number[] }[] = [];
  const variables: { name: number[]; bytes: number[] }[] = [];
  for (let at = end - length; at < end && (isLine(zx, at) || isVariable(zx, at)); at += recordSize(zx, at)) {
    const bytes = zx.bytes(at, Math.min(recordSize(zx, at), end - at));
    if (isLine(zx, at)) lines.push({ number: zx.lineNumber(at), text: bytes.slice(LINE_HEADER, -1) });
    else variables.push({ name: bytes.slice(0, nameLength(zx, at)), bytes });
  }
  clearWorkspace(zx);
  for (const { number, text } of lines) {
    needRoom(zx, LINE_HEADER + text.length + 1);
    storeLine(zx, number, text);
  }
  for (const { name, bytes } of variables) {
    removeVariable(zx, findVariable(zx, name));
    zx.memory.writeBytes(appendVariable(zx, bytes.length), bytes);
  }
}
