/** OPEN and CLOSE, and printing to and reading from a file. */
import type { Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import { variablePointer } from '../../../basic/microsoft/functions/machine.ts';
import { unary } from '../../../basic/microsoft/functions/numeric.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { LONGEST_STRING } from '../../../basic/microsoft/memory/strings.ts';
import type { Place } from '../../../basic/microsoft/memory/variables.ts';
import { readNumber } from '../../../basic/microsoft/numbers/literal.ts';
import { INPUT_STATEMENTS, lineInput } from '../../../basic/microsoft/statements/input.ts';
import { printItems } from '../../../basic/microsoft/statements/print.ts';
import { Cursor } from '../../../basic/microsoft/text/cursor.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { STRING, integer } from '../../../basic/microsoft/values.ts';
import { stopTape } from '../bios/cassette.ts';
import { DEVICE } from '../bios/channels.ts';
import { backToText } from '../bios/screen-modes.ts';
import { FILE_TYPE } from '../tape/cas.ts';
import { SYS } from '../work-area.ts';
import {
  FILE_MODE,
  channelOf,
  close,
  closeAll,
  markOpen,
  modeOf,
  openChannel,
  peekChannel,
  readChannel,
} from './channels.ts';
import { line } from './drawing.ts';
import { expectAll, msxOf } from './operations.ts';
import { putSprite } from './sprites.ts';
import { fileName, findFile, recordHeader } from './tape-files.ts';
import { ERROR } from './vocabulary.ts';

export function channelNumber(t: Translator): void {
  t.accept('#');
  t.byte();
}

/** Finds the device and the file's number on the value stack. */
export function openAs(t: Translator, mode: number): void {
  t.emit((basic) => {
    const channel = channelOf(basic, basic.popByte());
    const device = basic.take<number>();
    const isTape = device === DEVICE.CAS;
    if (modeOf(basic, channel) !== FILE_MODE.closed) fail(ERROR.fileIsOpen);
    if (mode === FILE_MODE.append || mode === (isTape ? FILE_MODE.random : FILE_MODE.input))
      fail(ERROR.badFileName);
    if (isTape && mode === FILE_MODE.output) recordHeader(basic, FILE_TYPE.text);
    basic.keep([channel, device]);
  });
  if (mode === FILE_MODE.input) t.emit(findFile(FILE_TYPE.text));
  t.emit((basic) => {
    const [channel, device] = basic.take<[number, number]>();
    if (device === DEVICE.CAS) stopTape(msxOf(basic));
    markOpen(basic, channel, device, mode);
  });
}

function openMode(t: Translator): number {
  if (!t.accept('FOR')) return FILE_MODE.random;
  if (t.accept('INPUT')) return FILE_MODE.input;
  const isOutput = t.symbol === 'OUT';
  expectAll(t, ...(isOutput ? ['OUT', 'PUT'] : ['A', 'P', 'P', 'END']));
  return isOutput ? FILE_MODE.output : FILE_MODE.append;
}

function open(t: Translator): void {
  fileName(t);
  const mode = openMode(t);
  expectAll(t, 'A', 'S');
  channelNumber(t);
  t.emit((basic) => basic.push(integer(basic.popByte() || fail(ERROR.badFileNumber))));
  t.expectEnd();
  openAs(t, mode);
}

function closeFiles(t: Translator): void {
  if (t.atEnd) return t.emit(closeAll);
  t.list(() => {
    channelNumber(t);
    t.emit((basic) => close(basic, channelOf(basic, basic.popByte())));
  });
}

/** Reads `#n,` and leaves the channel, which must allow this use. */
function channelFor(t: Translator, use: number): void {
  channelNumber(t);
  t.expect(',');
  t.emit((basic) => {
    const channel = openChannel(basic, basic.popByte());
    if (modeOf(basic, channel) !== use && modeOf(basic, channel) !== FILE_MODE.random)
      fail(ERROR.badFileNumber);
    basic.keep(channel);
  });
}

function print(t: Translator): void {
  if (t.symbol !== '#') return printItems(t);
  channelFor(t, FILE_MODE.output);
  t.emit((basic) => basic.memory.writeWord(SYS.PTRFIL, basic.take<number>()));
  printItems(t);
  t.emit(({ memory }) => memory.writeWord(SYS.PTRFIL, 0));
}

/** Reads a text file a character at a time. */
export class FileReader {
  constructor(
    private readonly basic: Interpreter,
    private readonly channel: number,
  ) {}

  /** Empty at the end of the file. */
  get next(): string {
    const code = peekChannel(this.basic, this.channel);
    return code === undefined ? '' : String.fromCharCode(code);
  }

  private take(): string {
    const code = readChannel(this.basic, this.channel);
    return code === undefined ? '' : String.fromCharCode(code);
  }

  private accept(character: string): boolean {
    return this.next === character && this.take() !== '';
  }

  private skipBlanks(): void {
    for (let count = 0; count < LONGEST_STRING && this.accept(' ');) count++;
  }

  private upTo(stops: string): string {
    let text = '';
    while (text.length < LONGEST_STRING && !stops.includes(this.next)) text += this.take();
    return text.replaceAll('\0', '');
  }

  private passLineEnd(): void {
    if (this.accept('\r')) this.accept('\n');
  }

  line(): string {
    if (this.next === '') fail(ERROR.inputPastEnd);
    const text = this.upTo('\r');
    this.passLineEnd();
    return text;
  }

  /** A number ends at a blank too. */
  item(isNumber: boolean): string {
    this.skipBlanks();
    if (this.next === '') fail(ERROR.inputPastEnd);
    const isQuoted = !isNumber && this.accept('"');
    const text = this.upTo(isQuoted ? '"' : `,\r${isNumber ? ' ' : ''}`);
    if (isQuoted) this.accept('"');
    this.skipBlanks();
    if (!this.accept(',')) this.passLineEnd();
    return text;
  }
}

function inputFromFile(t: Translator, isWholeLine: boolean): void {
  channelFor(t, FILE_MODE.input);
  const item = (): void => {
    t.place();
    t.emit((basic) => {
      const place = basic.take<Place>();
      const reader = new FileReader(basic, basic.top<number>());
      if (isWholeLine && place.type !== STRING) fail('typeMismatch');
      const text = isWholeLine ? reader.line() : reader.item(place.type !== STRING);
      if (place.type === STRING) basic.store(place, basic.strings.create(text));
      else basic.store(place, readNumber(basic.dialect, Cursor.over(basic.dialect.lexicon, text)).value);
    });
  };
  if (isWholeLine) item();
  else t.list(item);
}

function input(t: Translator): void {
  if (t.symbol === '#') return inputFromFile(t, false);
  t.emit((basic) => backToText(msxOf(basic)));
  INPUT_STATEMENTS.INPUT(t);
}

function lineOrLineInput(t: Translator): void {
  if (!t.accept('INPUT')) line(t);
  else if (t.symbol === '#') inputFromFile(t, true);
  else lineInput(t);
}

/** GET and PUT on a file need a disk. */
function randomAccess(t: Translator): void {
  if (t.symbol === 'SPRITE') fail('illegalCall');
  channelNumber(t);
  t.emit((basic) => openChannel(basic, basic.popByte()));
  fail(ERROR.sequentialOnly);
}

export const FILE_STATEMENTS = {
  OPEN: open,
  CLOSE: closeFiles,
  PRINT: print,
  INPUT: input,
  LINE: lineOrLineInput,
  GET: randomAccess,
  PUT: (t) => (t.accept('SPRITE') ? putSprite(t) : randomAccess(t)),
} satisfies Record<string, Rule>;

const needsDisk = (find: typeof channelOf): Rule =>
  unary((basic) => {
    find(basic, basic.popByte());
    return fail('illegalCall');
  });

export const FILE_FUNCTIONS = {
  EOF: unary((basic) =>
    integer(peekChannel(basic, openChannel(basic, basic.popByte())) === undefined ? -1 : 0),
  ),
  LOC: needsDisk(openChannel),
  LOF: needsDisk(openChannel),
  FPOS: needsDisk(channelOf),
  VARPTR(t) {
    t.expect('(');
    if (t.symbol !== '#') return variablePointer(t);
    channelNumber(t);
    t.expect(')');
    t.emit((basic) => basic.push(integer(channelOf(basic, basic.popByte()))));
  },
} satisfies Record<string, Rule>;
