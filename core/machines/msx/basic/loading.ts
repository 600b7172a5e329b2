/** Saving and loading a program, in tokens or as text, and a stretch of memory. */
import type { Operation, Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { LINE_HEADER } from '../../../basic/microsoft/memory/program.ts';
import { NO_LINE } from '../../../basic/microsoft/memory/workspace.ts';
import { splitLineNumber } from '../../../basic/microsoft/scripts.ts';
import {
  COMMANDS,
  LAST_LISTED,
  eraseProgram,
  finishProgramChange,
  runFromStart,
  startList,
} from '../../../basic/microsoft/statements/commands.ts';
import { Cursor } from '../../../basic/microsoft/text/cursor.ts';
import { listPieces } from '../../../basic/microsoft/text/list.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { integer } from '../../../basic/microsoft/values.ts';
import { wordAt, wordBytes } from '../../../words.ts';
import { MOTOR, readTape, stopTape, switchMotor } from '../bios/cassette.ts';
import { DEVICE } from '../bios/channels.ts';
import { ADDRESSES_LENGTH, FILE_TYPE, NAME_LENGTH, PROGRAM_PADDING } from '../tape/cas.ts';
import { SYS } from '../work-area.ts';
import { FILE_MODE, channelOf, readTapeBytes, recordBlock, startBlock, tapeFailed } from './channels.ts';
import { KIND } from './constants.ts';
import { FileReader, openAs } from './files.ts';
import { msxOf } from './operations.ts';
import { tokeniseLine } from './prompt.ts';
import { tapeSpeed } from './screen.ts';
import { fileName, findFile, recordHeader, setFileName } from './tape-files.ts';
import { ERROR } from './vocabulary.ts';

/** The end of the last line, the link of zero and the padding. */
const ZEROS_AT_END = 3 + PROGRAM_PADDING;

function programName(t: Translator): void {
  t.string();
  t.emit((basic) => setFileName(basic, basic.popText().slice(0, NAME_LENGTH) || fail('illegalCall')));
}

/** With line numbers for the addresses that the original ROM leaves in a jump that it has made. */
export function programBytes(basic: Interpreter): Uint8Array {
  const start = basic.word('program');
  const { memory, program } = basic;
  const bytes = memory.peekBytes(start, Math.max(0, basic.word('variables') - start));
  for (const line of program.lines()) {
    for (const { role, address } of listPieces(basic.dialect.lexicon, basic.peek, line + LINE_HEADER)) {
      if (
        role !== 'number' ||
        memory.peek(address) !== KIND.lineAddress ||
        address - start + 3 > bytes.length
      )
        continue;
      const number = program.numberAt(memory.peekWord(address + 1) + 1);
      bytes.set([KIND.line, ...wordBytes(number)], address - start);
    }
  }
  return bytes;
}

function csave(t: Translator): void {
  programName(t);
  if (t.accept(',')) tapeSpeed(t);
  t.emit((basic) => {
    recordHeader(basic, FILE_TYPE.basic);
    recordBlock(basic, Uint8Array.from([...programBytes(basic), ...new Uint8Array(PROGRAM_PADDING)]));
  });
}

/** As in the original, one zero of the padding stays behind the program. */
function readProgram(basic: Interpreter): number[] {
  const bytes: number[] = [];
  startBlock(basic);
  for (let zeros = 0; zeros < ZEROS_AT_END && bytes.length <= 0xffff;) {
    const byte = readTape(msxOf(basic)) ?? (zeros >= 2 ? 0 : tapeFailed(basic));
    zeros = byte === 0 ? zeros + 1 : 0;
    bytes.push(byte);
  }
  stopTape(msxOf(basic));
  return bytes.slice(0, 1 - PROGRAM_PADDING);
}

function loadProgram(basic: Interpreter): void {
  const bytes = readProgram(basic);
  const start = basic.word('program');
  basic.checkRoom(start + bytes.length);
  eraseProgram(basic);
  basic.memory.writeBytes(start, bytes);
  basic.setWord('variables', start + bytes.length);
  basic.program.relink();
}

function verifyProgram(basic: Interpreter): void {
  const bytes = readProgram(basic);
  if (programBytes(basic).some((byte, index) => byte !== (bytes[index] ?? 0))) fail(ERROR.verify);
}

/** `CLOAD?` is stored as CLOAD PRINT. */
function cload(t: Translator): void {
  const verifies = t.accept('PRINT');
  if (t.atEnd) t.emit((basic) => setFileName(basic, ''));
  else programName(t);
  t.emit(findFile(FILE_TYPE.basic));
  t.emit(verifies ? verifyProgram : loadProgram);
  finishProgramChange(t);
}

function openForProgram(t: Translator, mode: number): void {
  t.emit((basic) => basic.push(integer(0)));
  openAs(t, mode);
}

function save(t: Translator): void {
  fileName(t);
  if (t.accept(',')) t.expect('A');
  t.expectEnd();
  openForProgram(t, FILE_MODE.output);
  t.emit((basic) => {
    basic.memory.writeWord(SYS.PTRFIL, channelOf(basic, 0));
    startList(basic, 0, LAST_LISTED);
  });
}

const mergeLine: Operation = (basic) => {
  const reader = new FileReader(basic, channelOf(basic, 0));
  if (reader.next === '') return;
  const text = reader.line().replaceAll('\n', '');
  const { number, rest } = splitLineNumber(Cursor.over(basic.dialect.lexicon, text), text);
  if (number !== undefined)
    basic.program.store(number, rest.trim() === '' ? undefined : tokeniseLine(basic, rest));
  else if (rest !== '') fail(ERROR.directStatement);
  for (const pointer of ['arrays', 'free'] as const) basic.setWord(pointer, basic.word('variables'));
  basic.again();
};

function loadText(how: 'merge' | 'load' | 'run'): Rule {
  return (t) => {
    fileName(t);
    const hasOption = how !== 'merge' && t.accept(',');
    if (hasOption) t.expect('R');
    openForProgram(t, FILE_MODE.input);
    t.emit((basic) => {
      basic.setWord('line', NO_LINE);
      basic.frames.reset();
      if (how === 'merge') return;
      basic.setByte('trace', 0);
      basic.program.erase();
    });
    t.emit(mergeLine);
    t.emit((basic) => basic.clear());
    t.emit(how === 'run' || hasOption ? runFromStart : (basic) => basic.start('end'));
  };
}

const needTape: Operation = (basic) => basic.take<number>() === DEVICE.CAS || fail(ERROR.badFileName);

function bsave(t: Translator): void {
  fileName(t);
  let count = 0;
  while (count < 2 || (count < 3 && !t.atEnd)) {
    t.expect(',');
    t.address();
    count++;
  }
  t.emit((basic) => {
    const [start, end, run = start] = Array.from({ length: count }, () => basic.popAddress()).reverse();
    const addresses = [start, end, run].flatMap(wordBytes);
    needTape(basic);
    recordHeader(basic, FILE_TYPE.binary);
    recordBlock(
      basic,
      Uint8Array.from([...addresses, ...basic.memory.peekBytes(start, Math.max(0, end - start) + 1)]),
    );
  });
}

function loadBinary(basic: Interpreter): void {
  const offset = basic.popAddress();
  basic.take<number>();
  startBlock(basic);
  const addresses = readTapeBytes(basic, ADDRESSES_LENGTH);
  const [start, end, run] = [0, 2, 4].map((at) => wordAt(addresses, at));
  const bytes = readTapeBytes(basic, ((end - start) & 0xffff) + 1);
  stopTape(msxOf(basic));
  basic.memory.writeWord(SYS.SAVENT, run);
  basic.memory.writeBytes(start + offset, bytes);
}

function bload(t: Translator): void {
  fileName(t);
  t.emit((basic) => basic.top<number>() === DEVICE.CAS || fail(ERROR.badFileName));
  const hasMore = t.accept(',');
  const runs = hasMore && t.accept('R');
  if (runs ? t.accept(',') : hasMore) t.address();
  else t.emit((basic) => basic.push(integer(0)));
  t.emit(findFile(FILE_TYPE.binary));
  t.emit(loadBinary);
  if (runs) t.emit((basic) => basic.call(basic.memory.readWord(SYS.SAVENT)));
}

function motor(t: Translator): void {
  let how: number = MOTOR.other;
  if (t.accept('ON')) how = MOTOR.on;
  else if (t.accept('OFF')) how = MOTOR.off;
  else t.expectEnd();
  t.emit((basic) => switchMotor(msxOf(basic), how));
}

export const LOADING_STATEMENTS = {
  CSAVE: csave,
  CLOAD: cload,
  SAVE: save,
  LOAD: loadText('load'),
  MERGE: loadText('merge'),
  RUN: (t) => (t.atEnd || t.atLineNumber ? COMMANDS.RUN(t) : loadText('run')(t)),
  BSAVE: bsave,
  BLOAD: bload,
  MOTOR: motor,
} satisfies Record<string, Rule>;
