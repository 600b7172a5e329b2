import { expect, test } from 'vitest';
import { createMachine, Session } from '../../../core/index.ts';
import { BUSY_PROGRAM, codeSession } from './programs.ts';

const listing = '10 FOR I=1 TO 9: PRINT I*I: POKE 30000,I: NEXT I';
const basicSession = (model) =>
  new Session(createMachine(model), { language: 'basic', listing }, { fresh: true });

test.each([
  ['machine code with interrupts', () => codeSession(BUSY_PROGRAM, { model: 'p2000t' }).session],
  [
    'MSX machine code',
    () => codeSession('EI\nlus: LD A,65 / CALL &HA2 / HALT / JR lus', { model: 'msx' }).session,
  ],
  ['P2000T BASIC', () => basicSession('p2000t')],
  ['Spectrum BASIC', () => basicSession('spectrum')],
])('a step in %s is told the same when it is taken as when it is replayed', (_, start) => {
  const session = start();
  for (let count = 0; count < 60 && !session.ending; count++) {
    session.step();
    const taken = session.lastStep();
    session.seek(session.machine.tstates);
    expect(session.lastStep()).toEqual(taken);
  }
  expect(session.trace.steps).toBeGreaterThan(20);
});
