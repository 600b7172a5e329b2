import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { createMachine } from '../../../core/index.ts';
import { fence, lesson } from '../notebook/lesson-text.ts';

const COMMAND = resolve('bin/achtbit.js');
const folder = mkdtempSync(join(tmpdir(), 'achtbit-'));
afterAll(() => rmSync(folder, { recursive: true }));

function achtbit(line, files = {}) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return spawnSync(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
}

async function serve(...args) {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
  });
  onTestFinished(() => child.kill());
  return /http:\S+/.exec(String(await once(child.stdout, 'data')))[0];
}

describe('run', () => {
  test('prints the screen of a program in assembly', () => {
    const { stdout, status } = achtbit('run a.asm --machine p2000t', { 'a.asm': 'ld a,"Z"\nld (&H5002),a' });
    expect([stdout, status]).toEqual(['  Z\n', 0]);
  });

  test('types into a listing that was saved as UTF-16 with curly quotes', () => {
    const listing = Buffer.from('\ufeff10 input a\r\n20 print “Twee keer”;a*2\r\n\x1a', 'utf16le');
    expect(achtbit('run B.BAS --machine P2000T --type 21\\n', { 'B.BAS': listing }).stdout).toContain(
      'Twee keer 42',
    );
  });

  test('loads and runs a tape', () => {
    const machine = createMachine('p2000t');
    machine.runUntilIdle(10);
    machine.type('10 PRINT "van de band"\nCSAVE "a"\n');
    machine.runUntilIdle(60);
    const tape = machine.exportTape().bytes;
    expect(achtbit('run a.cas --machine p2000t', { 'a.cas': tape }).stdout).toMatch(/^van de band$/m);
    const cutOff = achtbit('run a.cas --machine p2000t', { 'a.cas': tape.subarray(0, 700) });
    expect([cutOff.status, cutOff.stdout]).toEqual([1, '']);
  });

  test.each([
    ['run f.asm --machine z80', { 'f.asm': 'nop\nld a,300' }, /^f\.asm:2: 300/],
    ['run f.bas --machine p2000t', { 'f.bas': '10 RETURN' }, /RETURN without GOSUB.* regel 10/],
    ['run f.asm --machine c64', { 'f.asm': '' }, /Kies voor `machine`/],
    ['run weg.asm --machine z80', {}, /weg\.asm: bestaat niet/],
    ['run f.asm --snel', {}, /--snel bestaat niet/],
  ])('%s fails with the cause', (line, files, message) => {
    const { stderr, status } = achtbit(line, files);
    expect([stderr, status]).toEqual([expect.stringMatching(message), 1]);
  });

  test('stops an endless program at the time limit', () => {
    expect(achtbit('run l.asm --machine z80 --seconds 1', { 'l.asm': 'jr $' }).stderr).toContain(
      'na 1 seconden',
    );
  });
});

test('check prints file and line of a broken cell and exits with 1', () => {
  const files = {
    'les/goed.md': lesson(fence('z80', 'nop')),
    'les/stuk.md': lesson(fence('z80', 'nop\nlod a,1')),
  };
  const { stdout, status } = achtbit('check les', files);
  expect([stdout, status]).toEqual([expect.stringMatching(/^les.stuk\.md:8: .*\n2 bestanden/), 1]);
  expect(achtbit('check les/goed.md').status).toBe(0);
});

test('build gives a page for each lesson, with relative links', () => {
  const files = { 'klas/1-start/02-Eén.md': lesson('[Verder](../twee.md)'), 'klas/twee.md': lesson('Dag') };
  expect(achtbit('build klas --out uit', files).status).toBe(0);
  expect(readFileSync(join(folder, 'uit/start/een.html'), 'utf8')).toContain(
    '<a href="../twee.html">Verder</a>',
  );
});

test('serve gives the course, on loopback', async () => {
  const address = await serve();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(address)).text()).toContain('Zes banken, één venster');
});

test('serve follows the changes in a folder, and gives nothing outside it', async () => {
  achtbit('--help', { 'eigen/les.md': lesson('Eerst'), 'geheim.txt': 'geheim' });
  const address = await serve('serve', 'eigen');
  const changes = (await fetch(`${address}live-reload`)).body.getReader();
  writeFileSync(join(folder, 'eigen/les.md'), lesson('Daarna'));
  await changes.read();
  await changes.cancel();
  expect(await (await fetch(`${address}les.html`)).text()).toContain('Daarna');
  expect((await fetch(`${address}..%2Fgeheim.txt`)).status).toBe(404);
});

test.each(['', 'serve ', 'run ', 'check ', 'build '])('%s--help explains itself', (command) => {
  const { stdout, status } = achtbit(`${command}--help`);
  expect([stdout, status]).toEqual([expect.stringContaining(command.trim() || 'Achtbit'), 0]);
});
