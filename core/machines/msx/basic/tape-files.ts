/** The names of files, and finding one on the tape. */
import type { Operation } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { NEW_LINE } from '../../../basic/microsoft/statements/print.ts';
import { codesOf, textOf } from '../../../basic/microsoft/text/lexicon.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { readTape } from '../bios/cassette.ts';
import { DEVICE } from '../bios/channels.ts';
import { NAME_LENGTH, TYPE_LENGTH, headerBlock } from '../tape/cas.ts';
import { SYS } from '../work-area.ts';
import { readTapeBytes, recordBlock, startBlock } from './channels.ts';
import { msxOf } from './operations.ts';
import { ERROR } from './vocabulary.ts';

const LONGEST_NAME = 11;
/** Where the extension behind a full stop goes. */
const STEM_LENGTH = 8;

export function setFileName({ memory }: Interpreter, name: string): void {
  memory.writeBytes(SYS.FILNAM, codesOf(name.padEnd(LONGEST_NAME).slice(0, LONGEST_NAME)));
}

/** Puts the name in FILNAM and leaves the device, which is the tape if none is named. */
export function fileName(t: Translator): void {
  t.string();
  t.emit((basic) => {
    const text = basic.popText();
    const colon = text.indexOf(':');
    const devices: Readonly<Partial<Record<string, number>>> = DEVICE;
    const device = colon < 0 ? DEVICE.CAS : devices[text.slice(0, colon).toUpperCase()];
    const name = text.slice(colon + 1);
    const stop = name.indexOf('.');
    if (!device || !(text[0] >= ':') || stop === 0 || stop > STEM_LENGTH) fail(ERROR.badFileName);
    if (codesOf(name).some((code) => code < 0x20)) fail(ERROR.badFileName);
    setFileName(basic, stop < 0 ? name : name.slice(0, stop).padEnd(STEM_LENGTH) + name.slice(stop + 1));
    basic.keep(device);
  });
}

export function recordHeader(basic: Interpreter, type: number): void {
  recordBlock(basic, headerBlock(type, basic.memory.peekBytes(SYS.FILNAM, NAME_LENGTH)));
}

/** Passes blocks up to the header of this type with the name in FILNAM, or with any name if that is blank. */
export function findFile(type: number): Operation {
  return (basic) => {
    const { memory } = basic;
    startBlock(basic);
    const isHeader = Array.from({ length: TYPE_LENGTH }, () => readTape(msxOf(basic))).every(
      (byte) => byte === type,
    );
    if (!isHeader) return basic.again();
    const found = readTapeBytes(basic, NAME_LENGTH);
    const wanted = textOf(memory.peekBytes(SYS.FILNAM, NAME_LENGTH));
    const isWanted = wanted.trim() === '' || wanted === textOf(found);
    memory.writeBytes(SYS.FILNM2, found);
    if (basic.line === undefined) basic.print(`${isWanted ? 'Found' : 'Skip '}:${textOf(found)}${NEW_LINE}`);
    if (!isWanted) basic.again();
  };
}
