import { describe, expect, it } from 'vitest';
import { createMachine, Session } from '../../../core/index.ts';
import { addressOf, assembleFor, fingerprint } from './programs.ts';

const MICROSOFT = { usr: (address) => `DEF USR=${address - 0x10000}: Z=USR(0)`, end: 'END', error: 'PRNT' };
const DIALECTS = [
  { model: 'p2000t', ...MICROSOFT },
  { model: 'msx', ...MICROSOFT },
  { model: 'spectrum', usr: (address) => `LET Z=USR ${address}`, end: 'STOP', error: 'RETURN' },
];

describe.each(DIALECTS)('a BASIC session on the $model', ({ model, usr, end, error }) => {
  function start(listing, preparation = {}) {
    const machine = createMachine(model);
    const program = { language: 'basic', listing: listing.replaceAll(' / ', '\n'), ...preparation };
    return { machine, session: new Session(machine, program, { fresh: true }) };
  }
  const screenOf = (machine) => machine.screenText().join('\n');
  const nextLine = (machine) => machine.basic.statement()?.line;
  const GOSUBS = `10 FOR I=1 TO 2 / 20 GOSUB 50 / 30 NEXT I / 40 ${end} / 50 LET A=I: PRINT A / 60 RETURN`;

  it('starts at the first statement and steps a statement at a time, forward and back', () => {
    const { session, machine } = start(GOSUBS);
    const states = [];
    const lines = [];
    while (!session.ending && lines.length < 50) {
      states.push(fingerprint(machine));
      session.step();
      lines.push(session.lastStatement().line);
    }
    expect(lines).toEqual([10, 20, 50, 50, 60, 30, 20, 50, 50, 60, 30, 40]);
    expect([session.ending, session.trace.steps]).toEqual([{ reason: 'prompt' }, 12]);
    for (const state of states.toReversed()) {
      session.stepBack();
      expect([fingerprint(machine), session.ending]).toEqual([state, undefined]);
    }
  });

  it('goes into a USR an instruction at a time, and out again', () => {
    const library = assembleFor(createMachine(model), 'NOP\nstore: LD (place),A / RET\nplace: DEFB 0');
    const { session, machine } = start(`10 ${usr(library.entry)} / 20 PRINT 1`, { libraries: [library] });
    const kinds = [];
    while (nextLine(machine) !== 20 && kinds.length < 20) {
      session.step();
      kinds.push(session.lastStep().kind);
    }
    expect(kinds.join(' ')).toMatch(/^(routine )+instruction instruction instruction routine$/);
    const writer = session.findWriter({
      kind: 'byte',
      space: 'memory',
      address: addressOf(library, 'place'),
    });
    expect(writer).toMatchObject({ pc: addressOf(library, 'store'), line: 10 });
  });

  it('stops at the start of a line, and steps over and out of a GOSUB', () => {
    const { session, machine } = start(GOSUBS);
    const aim = (way) => (session.aim(way), session.run(5), nextLine(machine));
    expect([aim('over'), aim('over')]).toEqual([20, 30]);
    session.breakpoints = [{ on: 'line', line: 50 }];
    expect([session.run(5), nextLine(machine)]).toEqual(['breakpoint', 50]);
    expect(aim('out')).toBe(30);
    expect(session.run(5)).toBe('ended');
  });

  it('finds the statement that wrote a byte', () => {
    const address = createMachine(model).description.code.origin;
    const { session, machine } = start(`10 POKE ${address},1 / 20 POKE ${address},1 / 30 PRINT 2`);
    session.run(5);
    const writer = session.findWriter({ kind: 'byte', space: 'memory', address });
    session.seek(writer.tstates);
    expect([writer.line, writer.caller, nextLine(machine)]).toEqual([20, undefined, 30]);
    expect(session.lastStep().writes).toContainEqual(expect.objectContaining({ address, value: 1 }));
  });

  it('waits for input, and types it again on the way forward', () => {
    const { session, machine } = start('10 INPUT A / 20 PRINT A*111');
    expect(session.run(1)).toBe('waiting');
    machine.type('7\n');
    expect(session.run(5)).toBe('ended');
    session.seek(session.startedAt);
    expect([session.waiting, session.run(10)]).toEqual([false, 'ended']);
    expect(screenOf(machine)).toContain('777');
  });

  it('types its commands one by one, and text for the program once that runs', () => {
    const { session, machine } = start('10 INPUT A / RUN / PRINT A*111', { typed: '7\n' });
    expect(session.run(10)).toBe('ended');
    expect(screenOf(machine)).toContain('777');
  });

  it('types the next command at the prompt after an error, also in a next session', () => {
    const { session, machine } = start(`10 ${error} / RUN / LET A=7: GOTO 10`);
    session.run(10);
    expect(machine.basic.status().error.line).toBe(10);
    expect(
      machine.basic
        .variables()
        .find(({ name }) => /^A/i.test(name))
        .value.trim(),
    ).toBe('7');
    session.close();
    new Session(machine, { language: 'basic', listing: '10 PRINT 8*111' }, { fresh: false }).run(10);
    expect(screenOf(machine)).toContain('888');
  });

  it('runs on at the prompt, where its time does not count', () => {
    const { session, machine } = start('10 LET A=7');
    session.run(5);
    const { elapsed } = session;
    const { tstates } = machine;
    expect([session.run(1), session.elapsed]).toEqual(['ended', elapsed]);
    expect(machine.tstates).toBeGreaterThan(tstates);
    machine.type('PRINT A*111\n');
    session.run(5);
    expect(screenOf(machine)).toContain('777');
  });

  it('is over at once when a line cannot go in, or there is none', () => {
    const { session } = start('PRINT 1 / 99999 PRINT 2');
    expect([session.faults[0].line, session.run(1)]).toEqual([2, 'ended']);
    expect(start('').session.ending).toEqual({ reason: 'prompt' });
  });

  it('goes on after machine code, which goes on after BASIC, even one that never ends', () => {
    const { session, machine } = start('10 LET A=100 / 20 GOTO 20');
    session.run(0.5);
    const follow = (before, program) => {
      const next = createMachine(model);
      next.restore(before.snapshot());
      expect(new Session(next, program, { fresh: false }).run(10)).toBe('ended');
      return next;
    };
    const assembly = assembleFor(machine, 'LD A,23 / LD (place),A / HALT\nplace: DEFB 0');
    const afterCode = follow(machine, { language: 'z80', assembly });
    const listing = `PRINT A+PEEK(${addressOf(assembly, 'place')})`;
    expect(screenOf(follow(afterCode, { language: 'basic', listing }))).toContain('123');
  });
});
