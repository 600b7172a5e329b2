import { expect, test } from 'vitest';
import { assemble } from '../../core/index.ts';
import { started } from '../core/machines/spectrum/driver.ts';
import { tapeOf } from '../../src/site/own/files/save-tape.ts';
import { cellOf, drop, eventually, useSite } from './visitor.ts';

const visit = useSite();

/** Each block of a .tap, which starts with its length, becomes a standard block with a pause of a second. */
function tzxOf(tap) {
  const bytes = [...Buffer.from('ZXTape!\x1a'), 1, 20];
  for (let at = 0; at < tap.length;) {
    const end = at + 2 + tap[at] + 256 * tap[at + 1];
    bytes.push(0x10, 0xe8, 0x03, ...tap.subarray(at, end));
    at = end;
  }
  return bytes;
}

/** A Spectrum 48K with `text` on its screen, stopped at the start of `source`. */
function snaOf(text, source) {
  const machine = started();
  machine.type(`PRINT "${text}";\n`);
  machine.runUntilIdle(10);
  const [origin, stack] = [0x8000, 0xfe00];
  machine.write('memory', origin, assemble(source, { origin }).bytes);
  // The format has no PC: it lies on the stack.
  machine.write('memory', stack, [origin & 0xff, origin >> 8]);
  const header = Buffer.alloc(27);
  header.writeUInt16LE(machine.cpu.iy, 15);
  header.writeUInt16LE(stack, 23);
  header[25] = 1;
  return [...header, ...machine.read('memory', 0x4000, 0xc000)];
}

test('a dropped .tzx opens as its listing, and also runs as it is', async () => {
  const machine = { model: 'spectrum', options: {} };
  const tape = await tapeOf({ title: 'som', machine, listing: '10 PRINT 6*7', assemblies: [] });
  const page = await visit('zoek.html');
  await drop(page, 'som.tzx', tzxOf(tape.bytes));
  const listing = await cellOf(page, 'programma');
  await eventually(listing.screen).toContain('42');
  expect(await listing.text('acht-code')).toContain('10 PRINT 6*7');
  const original = await cellOf(page, 'origineel');
  await original.click('Voer uit');
  await eventually(original.screen).toContain('42');
});

test('a dropped .sna shows its screen and goes on where it was stopped', async () => {
  const printMark = "ld a,2\ncall &H1601\nld a,'!'\nrst &H10\nlus: jr lus";
  const page = await visit('zoek.html');
  await drop(page, 'spel.sna', snaOf('BEWAARD', printMark));
  await eventually((await cellOf(page, 'origineel')).screen).toContain('BEWAARD!');
});
