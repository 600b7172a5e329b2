import { describe, expect, test } from 'vitest';
import { P2000T } from '../../../../core/machines/p2000t/index.ts';
import { frequencyOf, peek, runCode, screenOf, startCode, started } from './driver.ts';

describe('memory', () => {
  test.each([
    [16, 1, [1, 255, 255]],
    [32, 2, [1, 1, 255]],
    [48, 3, [1, 1, 1]],
    [80, 3, [1, 1, 1]],
  ])('%iK has RAM as far as it should, and says so at 605C', (ram, size, readBack) => {
    const machine = started({ ram });
    const addresses = [0x9000, 0xa000, 0xe000];
    for (const address of addresses) machine.write('memory', address, [1]);
    expect(addresses.map((address) => peek(machine, address)[0])).toEqual(readBack);
    expect(peek(machine, 0x605c)).toEqual([size]);
  });

  test('port 94 switches six banks, and ignores a number without one', () => {
    const machine = started();
    for (const bank of [0, 1, 2, 3, 4, 5, 6]) {
      machine.output(0x94, bank);
      machine.write('memory', 0xe000, [10 + bank]);
    }
    const { banks, selectors } = machine.banking();
    expect(banks.map(({ physical }) => machine.read('physical', physical, 1)[0])).toEqual([
      10, 11, 12, 13, 14, 16,
    ]);
    expect(selectors[0].value).toBe(6);
    expect(machine.input(0x94)).toBe(0xff);
  });

  test.each([{}, { ram: 16 }, { ram: 32, model: 'M' }])(
    'the regions of %o cover the 64K in order',
    (options) => {
      for (const machine of [new P2000T(options), started(options), runCode('', started(options))]) {
        const regions = machine.regions();
        expect(regions.map(({ start }) => start)).toEqual([0, ...regions.slice(0, -1).map(({ end }) => end)]);
        expect(regions.at(-1).end).toBe(0x10000);
        expect(regions.every(({ start, end }) => start < end)).toBe(true);
      }
    },
  );

  test('restore takes over the options', () => {
    const machine = new P2000T();
    machine.restore(structuredClone(started({ ram: 16, model: 'M', fast: true }).snapshot()));
    expect(machine.settings).toEqual({ ram: 16, model: 'M', fast: true, ownRom: false });
    expect(machine.screenText()[0]).toHaveLength(80);
    expect(peek(machine, 0xa000)).toEqual([0xff]);
  });
});

describe('picture', () => {
  function colourOf(machine, address, dx = 6, dy = 10) {
    const { pixels, width } = machine.picture();
    const [{ x, y }] = machine.spotsOf('memory', address);
    return pixels[(y + dy) * width + x + dx];
  }

  function showing(text, options = {}, address = 0x5000) {
    const machine = runCode('', started(options));
    machine.write('memory', address, Buffer.from(text, 'latin1'));
    return machine;
  }

  test('text is read with the chip’s own characters, without bit 7 and control codes', () => {
    expect(screenOf(showing('\x03#_\xc1[~'))).toEqual([' £#A←÷']);
  });

  test('bit 7 inverts both colours of a cell', () => {
    const machine = showing('\x11\x7f\xff\xa0');
    expect([0x5001, 0x5002, 0x5003].map((address) => colourOf(machine, address))).toEqual([1, 6, 7]);
  });

  test('a flashing cell is hidden for 16 of 64 frames', () => {
    const machine = showing('\x08\x7f');
    const colours = Array.from({ length: 64 }, () => (machine.run(0.02), colourOf(machine, 0x5001)));
    expect(colours.filter((colour) => colour === 0)).toHaveLength(16);
  });

  test('under double height the same bytes show again, and the row’s own do not', () => {
    const machine = showing('\x0d\x12\x60');
    const [top, bottom] = machine.spotsOf('memory', 0x5002);
    expect([top.row, bottom.row, colourOf(machine, 0x5002, 9, 15), colourOf(machine, 0x5002, 9, 35)]).toEqual(
      [0, 1, 0, 2],
    );
    expect(machine.spotsOf('memory', 0x5052)).toEqual([]);
    expect(machine.spotsAt(bottom.x, bottom.y)).toEqual([bottom]);
  });

  test('port 30 chooses the first column, and bit 7 blanks the picture', () => {
    const machine = showing('rechts', {}, 0x5028);
    expect(screenOf(machine)).toEqual([]);
    machine.output(0x30, 40);
    expect(screenOf(machine)).toEqual(['rechts']);
    expect(machine.picture().pixels.includes(7)).toBe(true);
    machine.output(0x3f, 128 + 40);
    expect(machine.picture().pixels.includes(7)).toBe(false);
  });

  test('the model M shows 80 columns with their attributes', () => {
    const machine = showing('   ', { model: 'M' }, 0x504d);
    machine.write('memory', 0x584d, [0, 2, 8]);
    expect([0x504d, 0x504e, 0x504f].map((address) => colourOf(machine, address, 3, 19))).toEqual([0, 1, 1]);
    expect([0x504e, 0x504f].map((address) => colourOf(machine, address, 3, 5))).toEqual([0, 1]);
    expect(machine.spotsOf('memory', 0x584f)).toMatchObject([{ role: 'colour', column: 79 }]);
  });
});

describe('time and sound', () => {
  test('the clock counts 50 a second while the keyboard interrupt is on', () => {
    const ticks = (source) => {
      const machine = startCode(started(), `${source}\nloop: JR loop`);
      machine.run(0.01);
      machine.write('memory', 0x6010, [0, 0]);
      machine.run(1);
      return peek(machine, 0x6010)[0];
    };
    expect([ticks(''), ticks('CALL &H23')]).toEqual([50, 0]);
  });

  test.each([
    ['a loop on port 50', 'loop: XOR 1\nOUT (&H50),A\nLD B,94\nwait: DJNZ wait\nJR loop', 997],
    ['the monitor’s beep', 'CALL &H32', 727],
    [
      'a tone of BASIC',
      'LD HL,tune\nloop: LD A,(HL)\nCALL &H104A\nINC HL\nOR A\nJR NZ,loop\nRET\ntune: DEFB 23,40,79,0',
      440,
    ],
  ])('%s sounds at its pitch', (_, source, hertz) => {
    const machine = startCode(started(), `DI\n${source}`);
    machine.takeSound(44100);
    machine.run(0.15);
    expect(Math.abs(frequencyOf(machine.takeSound(44100), 44100) - hertz)).toBeLessThan(2);
  });
});
