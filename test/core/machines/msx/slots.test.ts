import { describe, expect, it } from 'vitest';
import { Msx } from '../../../../core/machines/msx/index.ts';
import { assemble } from '../../../../core/z80/assembler/index.ts';

/** Each 8K is filled with its own number. */
const numbered = (size) => Uint8Array.from({ length: size }, (_, offset) => offset >> 13);
const windows = (msx) => [0x4100, 0x6100, 0x8100, 0xa100].map((address) => msx.memory.peek(address));

function withCartridgeSelected(options) {
  const msx = new Msx(options);
  msx.output(0xa8, 0b11_01_01_00);
  return msx;
}

describe('the slots', () => {
  it('keep what a hidden page holds, and read FF where there is nothing', () => {
    const msx = new Msx();
    msx.output(0xa8, 0xff);
    msx.write('memory', 0x4000, [7]);
    msx.output(0xa8, 0xfb);
    msx.write('memory', 0x4000, [8]);
    expect(msx.memory.peek(0x4000)).toBe(0xff);
    msx.output(0xa8, 0xff);
    expect(msx.memory.peek(0x4000)).toBe(7);
  });

  it('tell a watcher which selector was written', () => {
    const msx = withCartridgeSelected({ cartridge: numbered(0x20000), mapper: 'ascii8', memoryMapper: 8 });
    const heard = [];
    msx.watch({ bankSelected: (id, value) => heard.push([id, value]) });
    msx.write('memory', 0x7000, [5]);
    msx.output(0xfe, 6);
    msx.output(0xa8, 0xf0);
    expect(heard).toEqual([
      ['cartridgeWindow2', 5],
      ['segmentOfPage2', 6],
      ['slots', 0xf0],
    ]);
    for (const [id, value] of heard)
      expect(msx.banking().selectors.find((one) => one.id === id).value).toBe(value);
  });

  it('have a bank for everything that a window can show', () => {
    const msx = withCartridgeSelected({ cartridge: numbered(0x20000), mapper: 'konami' });
    const { windows, banks } = msx.banking();
    const shown = windows.map(({ start }) =>
      banks.find(({ physical }) => physical === msx.memory.physical(start)),
    );
    expect(shown.map(({ group, number }) => `${group} ${number}`).join()).toBe(
      'slot0 0,cartridgeBank 0,cartridgeBank 1,cartridgeBank 2,cartridgeBank 3,slot3 3',
    );
  });

  it('add a wait state to each opcode fetch', () => {
    const msx = withCartridgeSelected({ cartridge: Uint8Array.of(0x00, 0xcb, 0x00) });
    msx.setRegisters({ pc: 0x4000 });
    msx.step();
    msx.step();
    expect(msx.tstates).toBe(5 + 10);
  });
});

describe('a MegaROM', () => {
  const MAPPERS = [
    ['ascii8', [0x6000, 0x6800, 0x7000, 0x7800], [0, 0, 0, 0], [4, 5, 6, 7]],
    ['ascii16', [0x6000, 0x7000], [0, 1, 0, 1], [8, 9, 10, 11]],
    ['konami', [0x6000, 0x8000, 0xa000], [0, 1, 2, 3], [0, 4, 5, 6]],
    ['konamiScc', [0x5000, 0x7000, 0x9000, 0xb000], [0, 1, 2, 3], [4, 5, 6, 7]],
  ];

  it.each(MAPPERS)('of type %s switches at its own addresses', (mapper, addresses, atReset, after) => {
    const msx = withCartridgeSelected({ cartridge: numbered(0x20000), mapper });
    expect(windows(msx)).toEqual(atReset);
    addresses.forEach((address, index) => msx.write('memory', address + 0x7ff, [20 + index]));
    expect(windows(msx)).toEqual(after);
  });

  it.each(MAPPERS)(
    'of type %s is recognised by the addresses that its code writes to',
    (_, addresses, __, after) => {
      const cartridge = numbered(0x20000);
      cartridge.set(
        addresses.flatMap((address) => [0x32, address & 0xff, address >> 8]),
        0x10,
      );
      const msx = withCartridgeSelected({ cartridge });
      addresses.forEach((address, index) => msx.write('memory', address, [4 + index]));
      expect(windows(msx)).toEqual(after);
    },
  );
});

describe('a memory mapper', () => {
  it('shows one segment in two pages, counting modulo their number', () => {
    const msx = new Msx({ memoryMapper: 8 });
    msx.output(0xa8, 0xff);
    msx.output(0xfd, 5);
    msx.output(0xfe, 13);
    msx.write('memory', 0x4001, [42]);
    expect([msx.memory.peek(0x8001), msx.input(0xfe)]).toEqual([42, 0xfd]);
  });

  it('refuses a number of segments that cannot be', () => {
    expect(() => new Msx({ memoryMapper: 1e9 })).toThrow(RangeError);
  });
});

describe('a cartridge', () => {
  const greeting = (origin) =>
    assemble(`
      ORG ${origin}
      DEFB "AB"
      DEFW start, 0, 0, 0, 0, 0, 0
start: LD A,"!"
      CALL &HA2
stay: JR stay`).bytes;

  it.each([0x4000, 0x8000])('for address %i is started by the firmware', (origin) => {
    const msx = new Msx({ cartridge: greeting(origin) });
    msx.run(1);
    expect(msx.screenText()[0].trim()).toBe('!');
    expect(msx.regions().find(({ id }) => id === 'cartridge').start).toBe(origin);
  });

  it('comes along in a snapshot, with the other options', () => {
    const first = withCartridgeSelected({
      cartridge: numbered(0x20000),
      mapper: 'ascii8',
      memoryMapper: 16,
      fast: true,
    });
    const second = new Msx();
    second.restore(structuredClone(first.snapshot()));
    second.write('memory', 0x6800, [9]);
    first.write('memory', 0x6800, [9]);
    expect(windows(second)).toEqual([0, 9, 0, 0]);
    expect(second.banking()).toEqual(first.banking());
    expect(second.snapshot().parts).toEqual(first.snapshot().parts);
  });
});
