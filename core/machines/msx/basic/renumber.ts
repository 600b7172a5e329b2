import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { LINE_HEADER } from '../../../basic/microsoft/memory/program.ts';
import { lineChoice } from '../../../basic/microsoft/statements/commands.ts';
import { NEW_LINE } from '../../../basic/microsoft/statements/print.ts';
import { HIGHEST_LINE } from '../../../basic/microsoft/text/lexicon.ts';
import { listPieces } from '../../../basic/microsoft/text/list.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { KIND } from './constants.ts';
import { startLine } from './console.ts';

const USUAL = 10;

/** The new number for each old one. */
function newNumbers(basic: Interpreter, first: number, from: number, step: number): Map<number, number> {
  const old = [...basic.program.lines()].map((line) => basic.program.numberAt(line));
  const kept = old.filter((number) => number < from);
  const changed = old.filter((number) => number >= from);
  if (kept.some((number) => number >= first) || first + (changed.length - 1) * step > HIGHEST_LINE)
    fail('illegalCall');
  return new Map([
    ...kept.map((number) => [number, number] as const),
    ...changed.map((number, index) => [number, first + index * step] as const),
  ]);
}

/** Gives the complaints about lines that do not exist. The 0 of ON ERROR GOTO 0 is no line. */
function renumberLine(basic: Interpreter, line: number, numbers: ReadonlyMap<number, number>): string {
  const { memory } = basic;
  const own = basic.program.numberAt(line);
  let complaints = '';
  let before = '';
  for (const { role, address, text } of listPieces(basic.dialect.lexicon, basic.peek, line + LINE_HEADER)) {
    const isLine =
      role === 'number' &&
      memory.peek(address) === KIND.line &&
      !(text === '0' && /ERROR *GOTO *$/.test(before));
    const number = numbers.get(Number(text));
    if (isLine && number !== undefined) memory.writeWord(address + 1, number);
    else if (isLine) complaints += `${NEW_LINE}Undefined line ${text} in ${own}`;
    before += text;
  }
  memory.writeWord(line + 2, numbers.get(own) ?? own);
  basic.spend(before.length * 2 * basic.dialect.costs.skipCharacter);
  return complaints;
}

export function renumber(t: Translator): void {
  const first = t.atEnd || t.symbol === ',' ? () => USUAL : lineChoice(t);
  if (!t.atEnd) t.expect(',');
  const from = lineChoice(t);
  const step = t.accept(',') ? t.lineNumber() : USUAL;
  t.expectEnd();
  t.emit((basic) => {
    const numbers = newNumbers(basic, first(basic), from(basic), step || fail('illegalCall'));
    const complaints = [...basic.program.lines()].map((line) => renumberLine(basic, line, numbers)).join('');
    if (complaints !== '') startLine(basic);
    basic.print(complaints.slice(NEW_LINE.length));
  });
  t.emit((basic) => {
    basic.cpu.pop();
    basic.start('ready');
  });
}
