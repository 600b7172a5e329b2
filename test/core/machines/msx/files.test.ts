import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileFault } from '../../../../core/file-fault.ts';
import { Recorder } from '../../../../core/machines/msx/tape/recorder.ts';
import { wordFileFault } from '../../../../src/dutch/files.ts';
import { bytesOf, enter, output, run, shown, started } from './driver.ts';

const LISTING = '10 A$="één":FOR I=0 TO 256 STEP 256\n20 PRINT A$;I:NEXT';
const PRINTED = ['één 0', 'één 256'];
const PRINT_STAR = 'LD A,"*"\nJP &HA2';
const utf8 = (text) => new TextEncoder().encode(text);

function savedWith(command) {
  const machine = started();
  machine.basic.enter(LISTING);
  machine.write('memory', 0xc000, bytesOf(PRINT_STAR, 0xc000));
  enter(machine, `${command}\n`);
  return machine;
}

const FILES = {
  'csave.cas': savedWith('CSAVE "TWEE"').exportTape().bytes,
  'save.cas': savedWith('SAVE "CAS:TWEE"').exportTape().bytes,
  'bsave.cas': savedWith('BSAVE "CAS:STER",&HC000,&HC004').exportTape().bytes,
  'tokens.bas': savedWith('').exportProgram().bytes,
  'text.bas': utf8(LISTING),
  'star.bin': Uint8Array.of(0xfe, 0x00, 0xc0, 0x04, 0xc0, 0x00, 0xc0, ...bytesOf(PRINT_STAR, 0xc000)),
  'star.rom': bytesOf(`DEFB "AB"\nDEFW start,0,0,0,0,0,0\nstart: LD A,"*"\nCALL &HA2\nstay: JR stay`, 0x4000),
};

function opened(name, bytes) {
  const machine = started();
  enter(machine, 'KEY OFF:CLS\n');
  machine.openFile(name, bytes);
  machine.runUntilIdle(2);
  return machine;
}

function faultOf(name, bytes) {
  const machine = started();
  let inputs = 0;
  machine.watch({ input: () => inputs++ });
  try {
    machine.openFile(name, bytes);
  } catch (fault) {
    expect(fault).toBeInstanceOf(FileFault);
    expect(wordFileFault(fault)).not.toMatch(/undefined|kan dit bestand niet lezen/);
    expect([inputs, machine.tape().blocks]).toEqual([0, []]);
    return fault.code;
  }
  machine.run(0.5);
  return undefined;
}

describe('opening a file', () => {
  it.each(['csave.cas', 'save.cas', 'tokens.bas', 'text.bas'])('runs the program in %s', (name) => {
    const machine = opened(name, FILES[name]);
    expect(shown(machine).slice(-3)).toEqual([...PRINTED, 'Ok']);
    expect(machine.basic.list()).toBe(LISTING);
  });

  it.each(['bsave.cas', 'star.bin', 'star.rom'])('starts the machine code in %s', (name) => {
    expect(shown(opened(name, FILES[name]))).toContain('*');
  });

  it.each([
    ['from a word processor', utf8('\ufeff10 a$=“één”:for i=0 to 256 step\u00a0256\r\n\r\n20 ?a$;i:next')],
    ['in UTF-16', Buffer.from(`\ufeff${LISTING}`, 'utf16le')],
    ['in the codes of the MSX', Buffer.from(`${LISTING.replace('één', '\x82\x82n')}\r\n\x1a\0\0`, 'latin1')],
  ])('takes a listing %s', (_, bytes) => {
    expect(shown(opened('LIST.TXT', bytes)).slice(-3, -1)).toEqual(PRINTED);
  });

  it.each(['10 GOTO 10\nRUN\n', 'INPUT A\n', 'half a line'])('first gets out of %j', (typed) => {
    const machine = started();
    machine.type(typed);
    machine.run(1);
    machine.openFile('text.bas', FILES['text.bas']);
    expect(machine.runUntilIdle(5)).toBe(true);
    expect(shown(machine)).toEqual(expect.arrayContaining(PRINTED));
  });

  it('gets a line number where the original ROM had left an address', () => {
    const machine = started();
    machine.basic.enter('300 GOTO 300');
    const { bytes } = machine.exportProgram();
    machine.write('memory', 0x8007, [0x0d, 0x00, 0x80]);
    expect(machine.exportProgram().bytes).toEqual(bytes);
  });

  it('keeps what is on the tape when the file is no tape', () => {
    const machine = savedWith('CSAVE "EERST"');
    machine.openFile('daarna.bas', FILES['tokens.bas']);
    expect(machine.tape().blocks.map(({ name }) => name)).toEqual(['EERST', 'EERST', 'daarna', 'daarna']);
  });

  it.each([
    ['csave.cas', 40, 'msxTapeCutOff'],
    ['csave.cas', 12, 'msxTapeCutOff'],
    ['save.cas', 50, 'msxTapeCutOff'],
    ['bsave.cas', 40, 'msxTapeCutOff'],
    ['tokens.bas', 20, 'msxProgramCutOff'],
    ['star.bin', 9, 'msxBinaryCutOff'],
    ['star.rom', 12, 'msxCartridgeCutOff'],
    ['star.rom', 0, 'emptyFile'],
  ])('refuses %s cut off after %i bytes', (name, length, code) => {
    expect(faultOf(name, FILES[name].subarray(0, length))).toBe(code);
  });

  it.each([
    ['other.cas', new Uint8Array(1280), 'msxTapeForeign'],
    ['other.rom', new Uint8Array(0x4000), 'msxCartridgeForeign'],
    ['huge.rom', new Uint8Array(0x400000).fill(0x41, 0, 1).fill(0x42, 1, 2), 'msxCartridgeTooBig'],
    ['picture.png', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), 'msxFileForeign'],
    [
      'photo.jpg',
      Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 16, 0x4a, 0x46, 0x49, 0x46, 0, 1, 1),
      'msxProgramCutOff',
    ],
    ['screen.bin', Uint8Array.of(0xfe, 0, 0, 1, 0, 0, 0, 1, 2), 'msxBinaryOutsideRam'],
    ['letter.txt', utf8('Beste lezer,'), 'msxListingWithoutNumber'],
    ['euro.bas', utf8('10 PRINT "€"'), 'msxListingCharacter'],
    ['long.bas', utf8(`10 REM ${'x'.repeat(300)}`), 'msxListingLineTooLong'],
  ])('names what is wrong with %s', (name, bytes, code) => {
    expect(faultOf(name, bytes)).toBe(code);
  });

  it('runs or refuses a damaged file, and nothing else', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const codes = new Set();
    const open = (name, changes, cut) => {
      const bytes = FILES[name].slice(0, FILES[name].length - cut);
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      codes.add(faultOf(name, bytes));
    };
    const cuts = fc.constantFrom(0, 0, 0, 1, 9);
    fc.assert(fc.property(fc.constantFrom(...Object.keys(FILES)), damage, cuts, open), {
      seed: 8020,
      numRuns: 150,
    });
    expect(codes).toContain(undefined);
    expect(codes.size).toBeGreaterThan(5);
  });
});

describe('the recorder', () => {
  it('passes other files, and goes round to the start of the tape', () => {
    const machine = savedWith('CSAVE "A":CSAVE "B":NEW');
    expect(output('CLOAD "A"', machine)).toEqual(['Skip :B', 'Found:A']);
    expect(machine.basic.list()).toBe(LISTING);
  });

  it.each(['protectTape', 'ejectTape'])('records nothing after %s', (action) => {
    const machine = started();
    machine[action](true);
    expect(output('CSAVE "A"', machine)).toEqual(['Device I/O error']);
  });

  it('gives back numbers and strings that span several blocks', () => {
    const listing = `10 OPEN "CAS:D" FOR OUTPUT AS 1:FOR I=1 TO 99:PRINT #1,I;"a b":NEXT:CLOSE
      20 OPEN "CAS:D" FOR INPUT AS 1
      30 IF NOT EOF(1) THEN INPUT #1,N,A$:S=S+N:GOTO 30
      40 PRINT S;A$`;
    expect(run(listing)).toEqual(['4950 a b']);
  });

  it('plays a signal that another recorder reads back', () => {
    const block = Uint8Array.of(0x00, 0xff, 0x55, 0x81);
    const [player, listener] = [new Recorder(), new Recorder()];
    player.insert([block]);
    for (const recorder of [player, listener]) recorder.switchMotor(true);
    for (let [tstates, level] = [0, 0]; player.view().position === 0; tstates += 93) {
      if (player.playback(tstates) !== level) listener.record((level ^= 1), tstates);
    }
    listener.switchMotor(false);
    expect(listener.blocks).toEqual([block]);
  });
});
