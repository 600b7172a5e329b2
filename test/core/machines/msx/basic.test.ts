import { describe, expect, it } from 'vitest';
import { CTRL_STOP, enter, output, run, shown, started } from './driver.ts';

describe('as recorded from the original', () => {
  it.each([
    ['GOTO without a number is no jump to line 0', 'GOTO', ['Syntax error']],
    ['a loop with STEP 0 never ends', '1 FOR I=1 TO 1 STEP 0:N=N+1\n2 IF N<5 THEN NEXT\nRUN\n?N', ['5']],
    ['line 0 keeps its blank', '0 REM\nLIST', ['0  REM']],
    ['a number may have blanks in it', '10 GOTO 1 0:A=1 D 2\nLIST', ['10 GOTO 10:A=100#']],
    ['an accent outside a string is dropped', '10 éa=1\nLIST', ['10 A=1']],
    ['a line number is at most 65529', '65530 END', ['Syntax error']],
    ['an ampersand needs its letter', '?&17\n?&H00001', ['Syntax error', '1']],
    ['USING keeps its shape when rounding carries', '?USING"##.##^^^^";9.999', ['1.00E+01']],
    ['USING gives up from fifteen digits', '?USING"#";2E14', ['% 2E+14']],
    ['a power of e can be too small', '?EXP(-200)', ['Overflow']],
    ['a graphic screen forgets an open line', '?"a";:SCREEN 2:?1\n?CSRLIN', ['2']],
    ['the stack holds 4093 subroutines', '10 N=N+1:GOSUB 10\nRUN\n?N', ['Out of memory in 10', '4093']],
    ['files take room', 'MAXFILES=3:?FRE(0)\nMAXFILES=16', ['28281', 'Illegal function call']],
    [
      'a break leaves an error handler under way',
      '1 ON ERROR GOTO 3:X\n2 ?"on":END\n3 STOP:RESUME 2\nRUN\nCONT',
      ['Break in 3', 'on'],
    ],
  ])('%s', (_, typed, printed) => {
    expect(output(typed)).toEqual(printed);
  });
});

describe('long work', () => {
  it('can be watched while it is drawn, and stopped', () => {
    const machine = started();
    machine.type('SCREEN 2:PAINT(9,191),8\n');
    machine.run(3);
    expect([machine.read('vram', 0x37ff, 1)[0], machine.read('vram', 0x2000, 1)[0]]).toEqual([8, 4]);
    enter(machine, `${CTRL_STOP}CONT\n`);
    expect(shown(machine).slice(0, 4)).toEqual(['Break', 'Ok', 'CONT', "Can't CONTINUE"]);
  });

  it('keeps PLAY waiting until the last notes fit in the queue', () => {
    const [frames, busy] = run('10 TIME=0:PLAY STRING$(60,"C"):PRINT TIME:PRINT PLAY(1)').map(Number);
    expect(frames / 25).toBeCloseTo(36, -0.5);
    expect(busy).toBe(-1);
  });

  it('ends in an error when a string of DRAW or PLAY runs itself', () => {
    const machine = started({ fast: true });
    expect(run('10 A$="XA$;":SCREEN 2:DRAW A$', machine)).toEqual(['Out of memory in 10']);
    expect(output('PLAY A$', machine)).toEqual(['Illegal function call']);
  });
});
