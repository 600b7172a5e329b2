import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUSY_PROGRAM, codeSession, fingerprint } from './programs.ts';

const CALLS = `LD B,2
again: CALL sub
back: DJNZ again
  RET
sub: PUSH BC
inner: POP BC / CALL leaf
store: LD (&H9000),A / OUT (5),A
leaf: RET`;

describe('the end of machine code', () => {
  it.each([
    ['returned', 'LD A,1 / RET', 17],
    ['halted', 'LD A,1 / HALT / NOP', 11],
    ['ranOffEnd', 'LD A,1', 7],
    ['ranOffEnd', 'LD A,1 / DEFB 0,0', 7],
    ['ranOffEnd', 'DEFB &H3E / DEFB 1', 7],
    ['ranOffEnd', 'JR done / NOP\ndone:', 12],
    ['ranOffEnd', 'JR main\nsub: RET\nmain: CALL sub / DEFB 0', 39],
    ['returned', 'CALL bytes / RET\nbytes: DEFB &HC9', 37],
    ['ranOffEnd', '', 0],
  ])('is %s for %j', (reason, source, elapsed) => {
    for (const record of [true, false]) {
      const { session } = codeSession(source, { record });
      expect(session.run(1)).toBe('ended');
      session.run(1);
      expect([session.ending.reason, session.elapsed]).toEqual([reason, elapsed]);
    }
  });

  it('names the ROM address that is not answered', () => {
    const { session } = codeSession('CALL &H0F03', { model: 'p2000t' });
    expect(session.run(1)).toBe('ended');
    expect(session.ending).toEqual({ reason: 'unansweredRom', address: 0x0f03 });
    session.stepBack();
    expect(session.ending).toBeUndefined();
  });

  it('is right after going back and forth, and after a new PC', () => {
    const { session, machine } = codeSession('INC A / RET');
    session.run(1);
    session.stepBack();
    expect(session.ending).toBeUndefined();
    session.seek(session.timeline.end);
    expect(session.ending).toEqual({ reason: 'returned' });
    machine.setRegisters({ pc: 0x8000 });
    expect(session.ending).toBeUndefined();
  });

  it('does not come for a loop', () => {
    expect(codeSession('loop: JR loop').session.run(0.01)).toBe('time');
  });
});

describe('loading', () => {
  it('leaves the gaps alone and prepares registers, memory and hidden banks', () => {
    const { machine, session } = codeSession('RET / ORG &H8010 / DEFB 1', {
      model: 'p2000t',
      registers: { hl: 0x1234, a: 5 },
      memory: [
        { address: 0x8008, bytes: [9] },
        { bank: 3, address: 0xe001, bytes: [8] },
      ],
    });
    expect([machine.cpu.hl, machine.cpu.a, machine.cpu.iff1, machine.memory.peek(0x8008)]).toEqual([
      0x1234, 5, 0, 9,
    ]);
    expect(machine.memory.bytes[machine.banking().banks[3].physical + 1]).toBe(8);
    expect(session.stackBase).toBe(machine.description.code.stack);
    expect(session.trace.pushAt(machine.cpu.sp).kind).toBe('start');
  });
});

describe('steps', () => {
  it('go back to the identical machine and trace', () => {
    const property = fc.property(fc.nat(200_000), fc.boolean(), fc.nat(20), (lead, interrupts, typeAt) => {
      const { session, machine } = codeSession(BUSY_PROGRAM, { model: 'p2000t', interrupts });
      const look = () => [
        fingerprint(machine),
        session.trace.steps,
        session.trace.accesses(),
        session.trace.switches(),
      ];
      session.run(lead / machine.description.clockHz);
      session.step();
      const states = Array.from({ length: 25 }, (_, index) => {
        if (index === typeAt) machine.type('a');
        const state = look();
        session.step();
        return state;
      });
      for (const state of states.toReversed()) {
        session.stepBack();
        expect(look()).toEqual(state);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 10 });
  });

  it('make one step of a firmware call, with its name and its time', () => {
    const { session, machine, at } = codeSession('CALL &H29\nnext: NOP', { model: 'p2000t' });
    session.step();
    session.step();
    expect([machine.cpu.pc, machine.nextStep(), session.trace.steps]).toEqual([at('next'), 'instruction', 2]);
    expect(session.lastStep()).toMatchObject({ kind: 'routine', routine: machine.routineAt(0x29).name });
  });

  it('take the wait after HALT with the HALT, and show an interrupt that was asked for', () => {
    const { session } = codeSession('HALT / HALT / HALT', { model: 'p2000t', interrupts: true });
    const kinds = Array.from({ length: 6 }, () => (session.step(), session.lastStep().kind));
    expect(kinds).toContain('interrupt');
    expect(kinds).not.toContain('wait');
  });

  it('give up when they never end', () => {
    const { session } = codeSession('EI / HALT');
    session.step();
    session.step();
    expect(session.ending).toBeUndefined();
    expect(session.lastStep()).toMatchObject({ pc: 0x8001, duration: 4 });
  });

  it('wait for a key, and go on when it comes', () => {
    const { session, machine } = codeSession('CALL &H26 / RET', { model: 'p2000t', interrupts: true });
    expect(session.run(0.2)).toBe('waiting');
    machine.type('a');
    expect(session.waiting).toBe(false);
    expect(session.run(1)).toBe('ended');
  });
});

describe('stopping', () => {
  it('stops at an address each time, however the run is sliced', () => {
    const { session, machine, at } = codeSession(CALLS);
    session.breakpoints = [{ on: 'address', address: at('sub') }];
    const counts = [];
    while (!session.ending) if (session.run(1e-6) === 'breakpoint') counts.push(machine.cpu.b);
    expect(counts).toEqual([2, 1]);
  });

  it('stops behind a write and behind a port', () => {
    const { session, machine, at } = codeSession(CALLS);
    session.breakpoints = [
      { on: 'write', address: 0x9000 },
      { on: 'port', port: 5 },
    ];
    expect([session.run(1), session.hit.on, machine.cpu.pc]).toEqual([
      'breakpoint',
      'write',
      at('store') + 3,
    ]);
    expect([session.run(1), session.hit.on, machine.cpu.pc]).toEqual(['breakpoint', 'port', at('leaf')]);
  });

  it('steps over a call, and out of a subroutine that pops and calls first', () => {
    const { session, machine, at } = codeSession(CALLS);
    const aim = (way) => (session.aim(way), [session.run(1), machine.cpu.pc]);
    expect(aim('over')).toEqual(['breakpoint', at('again')]);
    expect(aim('over')).toEqual(['breakpoint', at('back')]);
    while (machine.cpu.pc !== at('inner')) session.step();
    expect(session.trace.pushAt(machine.cpu.sp)).toEqual({ kind: 'push', pc: at('sub'), pair: 'BC' });
    expect(aim('out')).toEqual(['breakpoint', at('back')]);
    expect(aim('out')[0]).toBe('ended');
  });

  it('steps over LDIR and over a call that is not taken', () => {
    const { session, machine } = codeSession('LDIR / CALL NZ,0 / NOP', { registers: { bc: 50, de: 0x9000 } });
    const over = () => (session.aim('over'), session.run(1), machine.cpu.pc);
    expect([over(), over()]).toEqual([0x8002, 0x8005]);
  });
});

describe('findWriter', () => {
  it('gives the moment just after the instruction', () => {
    const { session, at } = codeSession(CALLS);
    session.run(1);
    const writer = session.findWriter({ kind: 'byte', space: 'memory', address: 0x9000 });
    expect(session.ending).toBeDefined();
    session.seek(writer.tstates);
    expect([writer.pc, session.lastStep().pc]).toEqual([at('store'), at('store')]);
  });

  it('names the routine and its caller for a change by the firmware', () => {
    const source = 'LD A,&HFF\nask: CALL &H26\nnext: RET';
    const { session, machine, at } = codeSession(source, { model: 'p2000t', interrupts: true, typed: 'b' });
    session.run(1);
    const writer = session.findWriter({ kind: 'register', name: 'a' });
    expect(writer).toMatchObject({ routine: machine.routineAt(0x26).name, caller: at('ask') });
    session.seek(writer.tstates);
    expect(machine.cpu.pc).toBe(at('next'));
  });
});
