import { expect, test } from 'vitest';
import { PageTable } from '../../../core/chips/page-table.ts';

function withRam() {
  const memory = new PageTable(0x10000);
  memory.mapRam(0, 0x10000, 0);
  return memory;
}

test('absent memory reads as FF, whatever is written to it', () => {
  const memory = new PageTable(0x800);
  memory.write(0xffff, 1);
  expect([memory.read(0), memory.read(0xffff), memory.isWritable(0xffff)]).toEqual([0xff, 0xff, false]);
});

test('a bank keeps its bytes while another is in the window', () => {
  const memory = new PageTable(0x4000);
  memory.mapRam(0xe000, 0x2000, 0);
  memory.write(0xe001, 7);
  memory.mapRam(0xe000, 0x2000, 0x2000);
  expect([memory.read(0xe001), memory.physical(0xe001)]).toEqual([0, 0x2001]);
  memory.mapRam(0xe000, 0x2000, 0);
  expect(memory.read(0xe001)).toBe(7);
});

test('a write to ROM goes to the mapper and changes nothing', () => {
  const memory = withRam();
  const heard = [];
  memory.mapRom(0xc000, 0x4000, 0);
  memory.onUnmappedWrite = (...write) => heard.push(write);
  memory.write(0xffff, 0x105);
  expect([heard, memory.read(0xffff)]).toEqual([[[0xffff, 5]], 0]);
});

test('a word wraps around the end of memory', () => {
  const memory = withRam();
  memory.writeWord(0xffff, 0x1234);
  expect([memory.peek(0), memory.readWord(0xffff)]).toEqual([0x12, 0x1234]);
});

test('a watcher sees reads, and writes before they happen, but no peeks', () => {
  const memory = withRam();
  const seen = [];
  memory.watcher = {
    read: (address) => seen.push(`read ${address}`),
    write: (address, _, value) => seen.push(`${memory.peek(address)} becomes ${value}`),
  };
  memory.write(1, 9);
  memory.read(1);
  memory.peekWord(1);
  expect(seen).toEqual(['0 becomes 9', 'read 1']);
});

test('a move may overlap itself', () => {
  const memory = withRam();
  memory.writeBytes(0, [1, 2, 3]);
  memory.move(1, 0, 3);
  expect([...memory.peekBytes(0, 4)]).toEqual([1, 1, 2, 3]);
});

test('a snapshot brings back bytes and mapping, also in a table of another size, and stays as it was', () => {
  const memory = withRam();
  memory.write(0x9000, 5);
  const snapshot = memory.snapshot();
  const other = new PageTable(0x800);
  other.restore(snapshot);
  expect(other.read(0x9000)).toBe(5);
  other.write(0x9000, 6);
  memory.write(0x9000, 7);
  expect(snapshot.bytes[0x9000]).toBe(5);
});
