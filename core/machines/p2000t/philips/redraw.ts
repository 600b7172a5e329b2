import { PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { SCREEN_CODE } from './control-codes.ts';
import { ENTRY } from './entries.ts';
import { TAB_BASE, type InputLine } from './input-line.ts';
import { CHARACTER } from './keys.ts';
import { ECHO } from './screen.ts';
import { laterSteps } from './steps.ts';
import { TextWindow } from './text-window.ts';

const SPACE = 0x20;

export const REDRAW = laterSteps('editLine', 0x1480, { copyCharacter, afterTab, blankOldEnd });

/**
 * Shows the line anew from its cursor on, and leaves both cursors there. Meanwhile the text at `from` moves up to the
 * cursor, which is how characters are deleted: HL reads and DE writes.
 */
export function redraw(machine: P2000T, line: InputLine, resumeAt: number, from = line.cursor): void {
  const { cpu } = machine;
  cpu.push(resumeAt);
  cpu.push(line.cursor);
  cpu.de = line.cursor;
  cpu.hl = from;
  ECHO.send(machine, [...line.echo, SCREEN_CODE.setMark], REDRAW.copyCharacter);
}

function show(machine: P2000T, code: number, resumeAt: number): void {
  machine.cpu.a = code;
  machine.call(ENTRY.screen, resumeAt);
}

/** Control codes drop out of the line. */
function copyCharacter(machine: P2000T): void {
  const { cpu, memory } = machine;
  const character = memory.read(cpu.hl++);
  const window = new TextWindow(machine);
  if (character === 0) {
    memory.write(cpu.de, 0);
    cpu.de = memory.readWord(PHILIPS.lineEnd);
    memory.writeWord(PHILIPS.lineEnd, window.position);
    blankOldEnd(machine);
  } else if (character === CHARACTER.tab || character > TAB_BASE) {
    window.count = TAB_BASE;
    show(machine, SCREEN_CODE.tab, REDRAW.afterTab);
  } else if (character >= SPACE) {
    memory.write(cpu.de++, character);
    show(machine, character, REDRAW.copyCharacter);
  }
}

function afterTab(machine: P2000T): void {
  machine.memory.write(machine.cpu.de++, new TextWindow(machine).count);
  machine.cpu.pc = REDRAW.copyCharacter;
}

/** DE is the position where the line used to end. */
function blankOldEnd(machine: P2000T): void {
  const { cpu } = machine;
  if (new TextWindow(machine).position < cpu.de) return show(machine, SPACE, REDRAW.blankOldEnd);
  cpu.de = cpu.pop();
  show(machine, SCREEN_CODE.toMark, cpu.pop());
}
