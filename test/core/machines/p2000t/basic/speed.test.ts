import { expect, test } from 'vitest';
import { ran } from '../../../basic/microsoft/driver.ts';

const ROUNDS = 200;
const TSTATES_PER_TICK = 50_000;
const REMARK = 700;

/** By the machine's own clock. */
function timeOfRound(statement) {
  const machine = ran(
    'p2000t',
    `10 A=1.2345:B=6.789:C=0:I%=3:A$="abc":B$="":A#=1#/3:POKE &H6010,0:POKE &H6011,0:FOR I=1 TO ${ROUNDS}
20 ${statement}
30 NEXT:T=PEEK(&H6010)+256*PEEK(&H6011):END
40 RETURN`,
  );
  const ticks = machine.basic.variables().find(({ name }) => name === 'T').value;
  return (Number(ticks) * TSTATES_PER_TICK) / ROUNDS;
}

const emptyRound = timeOfRound('REM') - REMARK;

test.each([
  ['GOTO 30', 1800],
  ['GOSUB 40', 3300],
  ['C=A', 3800],
  ['C=1.234', 41_000],
  ['C=A+B', 7000],
  ['C=A/B', 14_300],
  ['C#=A#*A#', 48_000],
  ['IF A>B THEN 10', 6000],
  ['D(I%)=A', 6600],
  ['POKE &H7000,I%', 5700],
  ['C=RND(1)', 11_700],
  ['C=SIN(A)', 43_000],
  ['C=SQR(A)', 104_000],
  ['B$=MID$(A$,2,1)', 12_000],
  ['PRINT A;', 26_000],
])('%s takes about the %i T-states of the original', (statement, original) => {
  const ratio = (timeOfRound(statement) - emptyRound) / original;
  expect(ratio).toBeGreaterThan(1 / 1.5);
  expect(ratio).toBeLessThan(1.5);
});
