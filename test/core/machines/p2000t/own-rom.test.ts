import { expect, test } from 'vitest';
import { Session } from '../../../../core/debug/session.ts';
import { P2000T } from '../../../../core/machines/p2000t/index.ts';
import { wordFileFault } from '../../../../src/dutch/files.ts';
import { bytesOf, casOf, peek, started, typeLines } from './driver.ts';

/** A tiny monitor with the landmarks of the original. It loads a byte from tape, then notes each key's row 4. */
const MONITOR = `
        ORG 0
        DI
        JP start
        ORG &H38
        PUSH AF
        XOR A
        OUT (&H10),A
        IN A,(4)
        CPL
        LD (&H6000),A
        LD (&H600C),A
        LD A,&H40
        OUT (&H10),A
        POP AF
        EI
        RETI
        ORG &HC2
stopKeyboard:
        OUT (&H8B),A
        RET
start:  LD SP,&H6200
        IM 1
        LD DE,&H7000
again:  LD A,&H40
        OUT (&H10),A
        EI
wait:   CALL status
        JR Z,wait
        LD (DE),A
        INC DE
        XOR A
        LD (&H600C),A
        LD HL,&H7100
        LD (&H6030),HL
        LD HL,1
        LD (&H6032),HL
        LD (&H6034),HL
        LD HL,again
        PUSH HL
        LD HL,&H04E1+2*6
        JP driver
        ORG &H489
status: LD A,(&H600C)
        OR A
        RET
        ORG &H530
driver: CALL stopKeyboard
        DI
        HALT`;

function ownRom() {
  const rom = new Uint8Array(0x5000);
  rom.set(bytesOf(MONITOR));
  rom[0x1000] = 0x5e;
  return rom;
}

test('an own ROM is typed into through the matrix, is seen to wait, and stays as it is', () => {
  const machine = typeLines(started({ rom: ownRom() }), 'aaw');
  expect(peek(machine, 0x7000, 4)).toEqual([4, 4, 8, 0]);
  expect(Buffer.compare(machine.read('memory', 0, 0x5000), ownRom())).toBe(0);
  expect([machine.firmware, machine.basic]).toEqual([undefined, undefined]);
});

test('a session types every line of a listing into it, and then ends', () => {
  const machine = new P2000T({ rom: ownRom() });
  const session = new Session(machine, { language: 'basic', listing: 'a\nw' }, { fresh: true });
  expect(session.run(5)).toBe('ended');
  expect(peek(machine, 0x7000, 3)).toEqual([4, 8, 0]);
});

test('its cassette driver reaches the tape, also in a machine restored from it', () => {
  const machine = new P2000T();
  machine.restore(structuredClone(started({ rom: ownRom() }).snapshot()));
  machine.insertTape(casOf('Byte', [42]));
  expect(peek(typeLines(machine, 'a'), 0x7100)).toEqual([42]);
});

test.each([
  ['too short', new Uint8Array(100), '100 bytes'],
  ['too long', new Uint8Array(0x8000), '32768 bytes'],
  ['only a cartridge', ownRom().subarray(0x1000), 'begint met een cartridge'],
  [
    'of another machine',
    Uint8Array.from({ length: 0x4000 }, (_, index) => 0xf3 + index),
    'geen ROM van de P2000T',
  ],
  ['empty', new Uint8Array(0x5000), 'geen ROM van de P2000T'],
])('a ROM that is %s is refused with what was expected', (_, rom, words) => {
  let message = '';
  try {
    new P2000T({ rom });
  } catch (fault) {
    message = wordFileFault(fault);
  }
  expect(message).toContain(words);
  expect(message).toContain('4096 bytes');
});
