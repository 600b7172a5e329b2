import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileFault } from '../../../../core/file-fault.ts';
import { Msx } from '../../../../core/machines/msx/index.ts';
import { CTRL_STOP, bytesOf, enter, load, output, run, shown, started } from './driver.ts';

const BUSY = `10 ON INTERVAL=7 GOSUB 90:INTERVAL ON:DEFUSR=&HC000:DEF FNA(X)=USR(X)+1
20 POKE &HFDA5,0:POKE &HFDA6,&HC0:POKE &HFDA4,&HC3
30 A$="R9D9":PLAY "L64CDEFG":PRINT USING "##.# &";FNA(2);A$+"!":INPUT B$
40 SCREEN 2:CIRCLE(50,50),9:PAINT(50,50):DRAW "XA$;L3":LINE(0,0)-(9,9),3,BF
50 OPEN "CAS:T" FOR OUTPUT AS 1:PRINT #1,N:CLOSE:LPRINT B$:GOTO 30
90 N=N+RND(1):RETURN`;

function busy() {
  const machine = started();
  load(machine, 'PUSH BC\nLD B,40\nwait: DJNZ wait\nPOP BC\nRET');
  machine.basic.enter(BUSY);
  machine.type('RUN\neen\ntwee\ndrie\n');
  return machine;
}

/** Quicker to compare than the arrays of a snapshot. */
const stateOf = (machine) =>
  JSON.stringify(machine.snapshot(), (_, value) =>
    value instanceof Uint8Array ? Buffer.from(value.buffer).toString('latin1') : value,
  );

describe('a snapshot', () => {
  it('carries on identically from any moment', () => {
    const whole = busy();
    let relayed = busy();
    const end = whole.tstates + 12_000_000;
    for (let slice = 1; relayed.tstates < end; slice++) {
      relayed.runUntil(relayed.tstates + 1 + ((slice * 7919) % 90_000));
      const next = new Msx();
      next.restore(structuredClone(relayed.snapshot()));
      relayed = next;
    }
    whole.runUntil(relayed.tstates);
    expect(whole.paper().lines).toEqual(['een', 'twee', 'drie']);
    expect(stateOf(relayed) === stateOf(whole)).toBe(true);
  });

  it('is the same for a machine that is watched and listened to', () => {
    const [plain, watched] = [busy(), busy()];
    watched.watch({ write() {} });
    watched.takeSound(8000);
    for (const machine of [plain, watched]) machine.run(2);
    expect(watched.takeSound(8000).some((sample) => sample > 0)).toBe(true);
    expect(stateOf(watched) === stateOf(plain)).toBe(true);
  });
});

describe('what a figure sees', () => {
  it('includes each write of the firmware to the chips', () => {
    const machine = started();
    const copies = Object.fromEntries(
      ['vram', 'vdp'].map((space) => [space, machine.read(space, 0, 0x4000)]),
    );
    const sounds = [];
    machine.watch({
      chipWrite: (space, address, value) =>
        space === 'psg' ? sounds.push([address, value]) : (copies[space][address] = value),
    });
    enter(machine, 'SCREEN 2:CIRCLE(9,9),9:SOUND 2,77:K$=INPUT$(1)\n');
    for (const space of ['vram', 'vdp'])
      expect(Buffer.compare(copies[space], machine.read(space, 0, 0x4000))).toBe(0);
    expect(sounds).toEqual([[2, 77]]);
    expect([machine.videoChip().mode, machine.soundChip().voices[1].period]).toEqual(['bitmap', 77]);
  });

  it('has regions that follow the pointers of BASIC', () => {
    const machine = started();
    enter(machine, '10 REM\nCLEAR 100,&HE000:A%=1:DIM B%(0):A$="x"+"y"\n');
    const sizes = Object.fromEntries(machine.regions().map(({ id, start, end }) => [id, end - start]));
    expect(sizes).toMatchObject({ program: 9, variables: 11, arrays: 10, strings: 2, reserved: 0x1380 });
  });

  it('is an empty screen for machine code', () => {
    const machine = started();
    machine.prepareForCode();
    expect(new Set(machine.picture().pixels)).toEqual(new Set([4]));
  });

  it('has a shape of its own for nearly every character', () => {
    const font = started().read('memory', 0x1bbf, 0x800);
    const shapes = Array.from({ length: 256 }, (_, code) => font.subarray(8 * code, 8 * code + 8).join());
    const repeated = shapes.flatMap((shape, code) => (shapes.indexOf(shape) === code ? [] : [code]));
    expect(repeated).toEqual([0x20, 0xff]);
  });
});

describe('the keyboard', () => {
  function press(machine, keys) {
    for (const down of [true, false]) {
      for (const key of keys) machine.setKey(key, down);
      machine.run(0.05);
    }
  }

  it('gives each character with the keys that the description names', () => {
    const machine = started();
    enter(machine, 'KEY OFF:CLS\n');
    for (const character of 'a Z"é♥π') press(machine, machine.description.keyboard.keysFor(character));
    const cells = [...machine.read('vram', 42, 7)].map(machine.description.characterOf);
    expect(cells.join('')).toBe('a Z"é♥π');
  });

  it('puts the accent of the dead key on the next vowel', () => {
    expect(output('\ue025\ue026\ue225\ue032\ue063\ue225\ue032')[0]).toBe('àéÉ');
  });

  it('takes text as it is pasted, and leaves out what an MSX lacks', () => {
    expect(output('\ufeffPRINT\u00a0“a€b”\r').at(-1)).toBe('ab');
  });

  it('has a joystick that BASIC and the sound chip both read', () => {
    const machine = started();
    const { up, right, buttons } = machine.description.keyboard.joystick;
    for (const key of [up, right, buttons[0]]) machine.setKey(key, true);
    expect(output('OUT 160,14:?STICK(1);STRIG(1);INP(162)', machine).at(-1)).toBe('2 -1  38');
  });
});

describe('the printer', () => {
  it('makes BASIC wait while it is off line, until CTRL-STOP', () => {
    const machine = started();
    machine.switchPrinter(false);
    machine.type('LPRINT "a"\n');
    expect(machine.runUntilIdle(1)).toBe(false);
    enter(machine, CTRL_STOP);
    expect(machine.basic.status().error.code).toBe('19');
    machine.switchPrinter(true);
    enter(machine, 'LPRINT "b",1\n');
    expect(machine.paper().lines).toEqual(['b              1 ']);
  });
});

describe('a cartridge', () => {
  it('adds a statement with CALL', () => {
    const cartridge = bytesOf(
      `DEFB "AB"
       DEFW 0,statement,0,0,0,0,0
statement: LD A,(&HFD89)
       CP "T"
       SCF
       RET NZ
       INC HL
       LD IX,&H521C
       CALL &H0159
       RST &H18
       INC HL
       OR A
       RET`,
      0x4000,
    );
    expect(run('10 CALL TOON(60+5):_TOON(66):PRINT\n20 CALL ANDERS', started({ cartridge }))).toEqual([
      'AB',
      'Syntax error in 20',
    ]);
  });

  it('runs the BASIC program that it holds', () => {
    const cartridge = bytesOf(
      'DEFB "AB"\nDEFW 0,0,0,text,0,0,0\ntext: DEFB 0\nDEFW end,10\nDEFB &H91,&H18,0\nend: DEFW 0',
      0x8000,
    );
    expect(shown(started({ cartridge }))).toEqual(['7', 'Ok']);
  });
});

describe('another system ROM', () => {
  /** Only CHGET, with the ring buffer of every MSX; it sends each key to the printer. */
  const rom = new Uint8Array(0x8000);
  rom.set(
    bytesOf(
      `DI
       LD A,&HF0
       OUT (&HA8),A
       LD SP,&HF000
       LD HL,&HFBF0
       LD (&HF3F8),HL
       LD (&HF3FA),HL
again: CALL &H9F
       OUT (&H91),A
       XOR A
       OUT (&H90),A
       CPL
       OUT (&H90),A
       JR again
       ORG &H9F
       JP wait
wait:  LD HL,(&HF3FA)
       LD A,(&HF3F8)
       CP L
       JR Z,wait
       LD A,(HL)
       INC HL
       LD (&HF3FA),HL
       RET`,
      0,
    ),
  );

  it('gets typed text and is idle when it has taken all, also after a restore', () => {
    const machine = new Msx();
    machine.restore(started({ rom }).snapshot());
    enter(machine, 'hallo');
    expect([machine.paper().lines, machine.basic]).toEqual([['hallo'], undefined]);
  });

  it('is refused if it has the wrong size or no BIOS', () => {
    for (const wrong of [rom.subarray(0, 0x4000), new Uint8Array(0x8000)])
      expect(() => new Msx({ rom: wrong })).toThrow(FileFault);
  });
});

describe('time', () => {
  const frames = (options) => Number(run('10 TIME=0:FOR I=1 TO 1000:NEXT:PRINT TIME', started(options))[0]);

  it('passes about as in the original, which takes 78 frames for 1000 empty passes', () => {
    expect(Math.abs(frames({}) - 78)).toBeLessThan(10);
  });

  it('is much shorter on a fast machine', () => {
    expect(frames({ fast: true })).toBeLessThan(8);
  });
});

describe('no mistake of a user', () => {
  const RUNS = 25;

  function look(machine) {
    const regions = machine.regions();
    expect(regions.every(({ start }, index) => start === (regions[index - 1]?.end ?? 0))).toBe(true);
    expect(regions.at(-1).end).toBe(0x10000);
    for (const view of ['list', 'lines', 'variables', 'frames', 'statement']) machine.basic[view]();
    expect(machine.screenText()).toHaveLength(24);
  }

  it('throws or hangs when it is a POKE', () => {
    const variables = started().description.systemVariables.map(({ address }) => address);
    const address = fc.oneof(
      fc.tuple(fc.constantFrom(...variables), fc.nat(1)).map(([start, offset]) => start + offset),
      fc.integer({ min: 0x8000, max: 0x8140 }),
      fc.integer({ min: 0xf060, max: 0xf0a0 }),
    );
    const pokes = fc.array(fc.tuple(address, fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
      minLength: 8,
      maxLength: 20,
    });
    const survive = (list) => {
      const machine = busy();
      for (const [place, byte] of list) {
        machine.run(0.15);
        machine.write('memory', place, [byte]);
      }
      machine.type(`${CTRL_STOP}ab\x12c\x02\x06\x0e\x7f\b\x15\nLIST\nRENUM\n5 REM\nRUN\n`);
      machine.run(2);
      look(machine);
    };
    fc.assert(fc.property(pokes, survive), { seed: 1986, numRuns: RUNS, endOnFailure: true });
  });

  it('throws or hangs when it is typed', () => {
    const words = started().basic.dialect.keywords.map(({ name }) => name);
    const pieces = [
      '1',
      '0',
      '255',
      '-1',
      '.5',
      '1E62',
      'A',
      'A$',
      'B(1)',
      '"a"',
      '"CAS:"',
      '"XA$;"',
      '(1,2)',
      ...'(),,,;:#=-$ ',
    ];
    const rest = fc.array(
      fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.constantFrom(...words)),
      { maxLength: 7 },
    );
    const line = fc.tuple(
      fc.constantFrom('', '', '10 ', 'SCREEN 2:', 'PRINT '),
      fc.constantFrom(...words),
      rest,
    );
    const survive = (lines) => {
      const machine = started({ fast: true });
      for (const parts of lines) {
        machine.type(`${parts.flat().join('')}\n`);
        machine.runUntilIdle(0.3);
      }
      look(machine);
    };
    fc.assert(fc.property(fc.array(line, { minLength: 30, maxLength: 40 }), survive), {
      seed: 1984,
      numRuns: RUNS,
      endOnFailure: true,
    });
  });
});
