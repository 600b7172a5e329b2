/** The commands of DRAW. The strings that X has interrupted wait on the Z80's stack, above an address of 0. */
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Host } from '../bios/host.ts';
import { HIGHEST_COLOUR, graphicCursor, moveGraphicCursor, signed, type Point } from '../bios/pixels.ts';
import { drawLine } from '../graphics/lines.ts';
import { SYS } from '../work-area.ts';
import type { MacroText, Stretch } from './macro-text.ts';

const DIRECTIONS: Readonly<Partial<Record<string, readonly [x: number, y: number]>>> = {
  U: [0, -1],
  E: [1, -1],
  R: [1, 0],
  F: [1, 1],
  D: [0, 1],
  G: [-1, 1],
  L: [-1, 0],
  H: [-1, -1],
};
/** The bits of DRWFLG, for the prefixes B and N. */
const [NO_INK, GO_BACK] = [0x80, 0x40];
const COMMAND_TSTATES = 2500;

function goTo(msx: Host, point: Point): void {
  const flags = msx.memory.peek(SYS.DRWFLG);
  if (!(flags & NO_INK)) drawLine(msx, point, graphicCursor(msx));
  if (!(flags & GO_BACK)) moveGraphicCursor(msx, point);
  msx.memory.write(SYS.DRWFLG, 0);
}

function goBy(msx: Host, across: number, down: number): void {
  const quarters = msx.memory.peek(SYS.DRWSCL) || 4;
  const isScaled = msx.memory.peek(SYS.DRWSCL) !== 0;
  let [x, y] = [across, down].map((offset) =>
    isScaled ? Math.trunc(signed(offset * quarters) / 4) : offset,
  );
  for (let turns = msx.memory.peek(SYS.DRWANG) & 3; turns > 0; turns--) [x, y] = [y, -x];
  const cursor = graphicCursor(msx);
  goTo(msx, { x: signed(cursor.x + x), y: signed(cursor.y + y) });
}

function move(msx: Host, text: MacroText): void {
  const isRelative = /[+-]/.test(text.peek());
  const x = signed(text.number());
  if (!text.accept(',')) fail('illegalCall');
  const y = signed(text.number());
  if (isRelative) goBy(msx, x, y);
  else goTo(msx, { x, y });
}

function pushRest({ cpu }: Host, { length, address }: Stretch): void {
  cpu.push(address);
  cpu.push(length);
}

function obey(msx: Host, text: MacroText, letter: string): void {
  const { memory } = msx;
  const set = (address: number, highest: number, mask: number): void => {
    const value = text.argument() ?? fail('illegalCall');
    memory.write(address, (value & mask) <= highest ? value : fail('illegalCall'));
  };
  const direction = DIRECTIONS[letter];
  if (direction) {
    const distance = signed(text.argument() ?? 1);
    return goBy(msx, direction[0] * distance, direction[1] * distance);
  }
  if (letter === 'M') move(msx, text);
  else if (letter === 'B') memory.write(SYS.DRWFLG, memory.peek(SYS.DRWFLG) | NO_INK);
  else if (letter === 'N') memory.write(SYS.DRWFLG, memory.peek(SYS.DRWFLG) | GO_BACK);
  else if (letter === 'A') set(SYS.DRWANG, 3, 0xff);
  else if (letter === 'C') set(SYS.ATRBYT, HIGHEST_COLOUR, 0xff);
  else if (letter === 'S') set(SYS.DRWSCL, 0xff, 0xffff);
  else if (letter === 'X') pushRest(msx, text.enterSubstring());
  else fail('illegalCall');
}

export function startDrawing(msx: Host, text: MacroText, string: Stretch): void {
  msx.memory.write(SYS.DRWFLG, 0);
  text.rest = string;
  pushRest(msx, { length: 0, address: 0 });
}

/** One command. False when there is none left. */
export function drawOn(msx: Host, text: MacroText): boolean {
  msx.work(COMMAND_TSTATES);
  if (text.peek() !== '') {
    obey(msx, text, text.take());
    return true;
  }
  text.rest = { length: msx.cpu.pop(), address: msx.cpu.pop() };
  return text.rest.address !== 0;
}
