import { describe, expect, test } from 'vitest';
import { fence, problemsOf } from './lesson-text.ts';

describe('one listing on several machines', () => {
  test('is a program cell for each, with its own screen and size', async () => {
    const facts = [
      'bevat(som_p2000t.scherm, ".333333") en bevat(som_spectrum.scherm, "0.33333333")',
      'bevat(som_msx.scherm, ".33333333333333")',
      'som_p2000t.omvang = 10 en som_spectrum.omvang = 21',
    ];
    const blocks = [fence('basic som naast', '10 PRINT 1/3'), fence('controle', facts.join('\n'))];
    expect(await problemsOf(...blocks)).toEqual([]);
  });

  test('names the machine on which it fails, unless that one is meant to', async () => {
    const listing = '10 REM\n20 CLS';
    expect(await problemsOf(fence('basic wis naast', listing))).toEqual([
      expect.stringMatching(/^8: Op de P2000T: .*Syntax error/),
    ]);
    expect(await problemsOf(fence('basic wis naast="P2000T(fout) msx"', listing))).toEqual([]);
  });

  test('gives each machine its own version of a cell that it uses or goes on with', async () => {
    const blocks = [
      fence('z80 getal onderdeel', 'waarde equ 1'),
      fence('z80 getal_msx onderdeel machine=msx', 'waarde equ 2'),
      fence('z80 een naast met=getal', 'ld a,waarde'),
      fence('z80 twee naast na=een', 'add a,a'),
      fence('controle', 'twee_p2000t.A = 2 en twee_spectrum.A = 2 en twee_msx.A = 4'),
    ];
    expect(await problemsOf(...blocks)).toEqual([]);
  });

  test.each([
    ['basic naast', 'Geef dit blok een naam'],
    ['basic x naast=msx', 'twee of drie'],
    ['basic x naast="msx msx"', 'twee of drie'],
    ['basic x naast="msx c64"', 'Kies voor `machine`'],
    ['basic x naast="msx z80"', 'geen BASIC'],
    ['basic x naast tempo=7', 'Kies voor `tempo`'],
  ])('refuses `%s` with one message', async (info, message) => {
    expect(await problemsOf(fence(info, '10 REM'))).toEqual([expect.stringContaining(message)]);
  });
});

describe('a cartridge from cells', () => {
  const bank = (name, source) => fence(`z80 ${name} onderdeel machine=msx`, source);
  const BANKS = [bank('een', 'org &H4000\ndefb 11'), bank('twee', 'org &H8001\ndefb 22')];
  const READ = 'ld a,&HF4\nout (&HA8),a\nld a,(&H4000)\nld b,a\nld a,1\nld (&H6000),a\nld hl,(&H4000)';

  test.each(['ascii8', 'ascii16'])('has a bank for each, with the %s mapper', async (mapper) => {
    const reader = fence(`z80 lees machine=msx mapper=${mapper} cartridge="een twee"`, READ);
    const facts = fence('controle', 'lees.B = 11 en lees.H = 22 en lees.L = 255');
    expect(await problemsOf(...BANKS, reader, facts)).toEqual([]);
  });

  test.each([
    ['machine=msx mapper=ascii8 cartridge=groot', 'bank van 8 KB'],
    ['machine=msx cartridge="een twee een"', 'hoogstens 2 banken'],
    ['machine=msx cartridge=later', 'geen passende programmacel'],
    ['machine=msx cartridge=een na=twee', 'Haal `cartridge` hier weg'],
    ['cartridge=een', 'alleen in de MSX'],
  ])('is refused with %s', async (settings, message) => {
    const large = bank('groot', 'org &H5FFF\ndefw 0');
    expect(await problemsOf(...BANKS, large, fence(`z80 lees ${settings}`, 'nop'))).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test('is not used while one of its banks has a fault', async () => {
    const blocks = [bank('stuk', 'ld a,300'), fence('z80 lees machine=msx cartridge=stuk', 'nop')];
    expect(await problemsOf(...blocks)).toEqual([
      expect.stringContaining('300'),
      expect.stringContaining('Verbeter eerst de fout in de cel `stuk`'),
    ]);
  });
});
