import { ROWS } from '../../../../chips/ula-screen.ts';
import { wordBytes } from '../../../../words.ts';
import { codesOf, CONTROL, lowerCase, SPACE } from '../../characters.ts';
import { ROM } from '../../firmware/addresses.ts';
import { attachStream, closeStream, HIGHEST_STREAM, openStream } from '../../firmware/channels.ts';
import { outputAddress, STREAM } from '../../firmware/channels.ts';
import { keepColours, setBorder, setTemporaryColours, temporaryColours } from '../../firmware/colours.ts';
import { usePermanentColours, type TemporaryColours } from '../../firmware/colours.ts';
import { isPrintOut, printAtOnce, printOut } from '../../firmware/print-out.ts';
import { copyScreen } from '../../firmware/printer.ts';
import { report } from '../../firmware/reports.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { clearScreen, FIRST_PLACE, moveTo, scrollUpperScreen } from '../../firmware/screen.ts';
import { FLAG, SYS } from '../../system-variables.ts';
import { TOKEN } from '../text/tokens.ts';
import type { Operation } from './index.ts';
import { popNumberCodes } from './strings.ts';

/** After this many codes the rest waits for its turn, so that a long string cannot hold up the host. */
const CODES_AT_ONCE = 32;
const LETTER_N = 0x6e;

/** What has to be done before the next code. */
function show(zx: Runtime, code: number, entry: number): Operation | undefined {
  const remainder = printOut(zx, code, entry);
  if (remainder === 'screenFull') return ['askScroll', code];
  return remainder && ['print', remainder, 0];
}

/** Through the current channel, whose output routine may be the user's machine code. */
export function print(zx: Runtime, codes: readonly number[], from = 0): void {
  for (let index = from; index < codes.length; index++) {
    if (index - from === CODES_AT_ONCE) return zx.start([['print', codes, index]]);
    const entry = outputAddress(zx);
    const first: Operation | undefined = isPrintOut(entry)
      ? show(zx, codes[index], entry)
      : ['call', entry, codes[index]];
    if (first) return zx.start([first, ['print', codes, index + 1]]);
  }
}

export function popStream(zx: Runtime): number {
  const stream = zx.stack.popByte();
  return stream > HIGHEST_STREAM ? report('invalidStream') : stream;
}

export const PRINTING = {
  print(zx: Runtime, codes: readonly number[], from: number): void {
    print(zx, codes, from);
  },

  /** Past the channel, straight to the screen or the printer. */
  show(zx: Runtime, code: number, entry: number): void {
    const next = show(zx, code, entry);
    if (next) zx.start([next]);
  },

  askScroll(zx: Runtime, code: number): void {
    const colours = temporaryColours(zx);
    zx.poke(SYS.SCR_CT, ROWS - zx.peek(SYS.DF_SZ));
    openStream(zx, STREAM.systemKeyboard);
    printAtOnce(zx, codesOf('scroll?'));
    zx.set(FLAG.clearLowerAtKey, true);
    zx.start([['waitKey'], ['answerScroll', colours], ['show', code, ROM.printOut]]);
  },

  answerScroll(zx: Runtime, colours: TemporaryColours): void {
    const key = zx.cpu.a;
    if (key === SPACE || key === TOKEN.STOP || lowerCase(key) === LETTER_N) report('breakRepeats');
    openStream(zx, STREAM.systemScreen);
    setTemporaryColours(zx, colours);
    scrollUpperScreen(zx);
    moveTo(zx, { line: zx.peek(SYS.DF_SZ) + 1, place: FIRST_PLACE });
  },

  startPrint(zx: Runtime, stream: number): void {
    openStream(zx, stream);
    usePermanentColours(zx);
  },

  chooseStream(zx: Runtime): void {
    openStream(zx, popStream(zx));
  },

  printNumber(zx: Runtime): void {
    print(zx, popNumberCodes(zx));
  },

  printString(zx: Runtime): void {
    print(zx, zx.stack.popCodes());
  },

  printAt(zx: Runtime): void {
    print(zx, [CONTROL.at, ...zx.stack.popPair()]);
  },

  printTab(zx: Runtime): void {
    const column = zx.stack.popWord();
    print(zx, [CONTROL.tab, ...wordBytes(column)]);
  },

  printColour(zx: Runtime, control: number): void {
    print(zx, [control, zx.stack.popByte()]);
  },

  startColour(zx: Runtime): void {
    zx.set(FLAG.lowerScreen, false);
    usePermanentColours(zx);
  },

  keepColours(zx: Runtime): void {
    keepColours(zx);
  },

  border(zx: Runtime): void {
    const colour = zx.stack.popByte();
    setBorder(zx, colour > 7 ? report('invalidColour') : colour);
  },

  cls(zx: Runtime): void {
    clearScreen(zx);
  },

  copy(zx: Runtime): void {
    copyScreen(zx);
  },

  open(zx: Runtime): void {
    const name = zx.stack.popCodes();
    const stream = popStream(zx);
    const letter = String.fromCharCode(name[0] & ~0x20);
    if (name.length !== 1 || !'KSP'.includes(letter)) report('invalidFileName');
    attachStream(zx, stream, letter);
  },

  close(zx: Runtime): void {
    closeStream(zx, popStream(zx));
  },
};
