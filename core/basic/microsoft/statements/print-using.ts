import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { formatField, type NumberField } from '../numbers/printing.ts';
import type { Translator } from '../translate/translator.ts';
import type { StringValue } from '../values.ts';

/** A field for a string has a width, or takes the whole string. */
type Field = NumberField | { readonly width: number | undefined };

/** The text up to the next field, and that field. It lies on the value stack, on top of the picture. */
interface Scan {
  readonly text: string;
  readonly field: Field | undefined;
  readonly end: number;
}

const NUMBER_FIELD = /^(\+?)(?:(\*\*\$|\*\*|\$\$|#)([#,]*)(\.#*)?|(\.#+))(\^{4})?/;
const WIDEST_FIELD = 24;

function numberField(picture: string): { field: NumberField; length: number } | undefined {
  const match = NUMBER_FIELD.exec(picture);
  if (!match) return undefined;
  const [whole, plus, lead = '', places = '', fraction = match[5], , carets] = match;
  const behind = plus ? '' : (/^[+-]?/.exec(picture.slice(whole.length))?.[0] ?? '');
  const field = {
    before: plus.length + lead.length + places.length,
    after: fraction ? fraction.length - 1 : undefined,
    showsPlus: plus !== '' || behind === '+',
    signBehind: behind !== '',
    dollar: lead.includes('$'),
    stars: lead.includes('*'),
    commas: places.includes(','),
    exponent: carets !== undefined,
  };
  return { field, length: whole.length + behind.length };
}

function fieldAt(basic: Interpreter, picture: string): { field: Field; length: number } | undefined {
  const length = /^(!|\\ *\\)/.exec(picture)?.[0].length;
  if (length) return { field: { width: length }, length };
  if (picture[0] === '&' && basic.dialect.hasWholeStringField)
    return { field: { width: undefined }, length: 1 };
  return numberField(picture);
}

function scan(basic: Interpreter, from: number): Scan {
  const picture = basic.strings.textOf(basic.top<StringValue>());
  for (let at = from; at < picture.length; at++) {
    const found = fieldAt(basic, picture.slice(at));
    if (found) return { text: picture.slice(from, at), field: found.field, end: at + found.length };
  }
  return { text: picture.slice(from), field: undefined, end: picture.length };
}

/** Starts the picture again if it has no more fields. */
function printUpToField(basic: Interpreter): void {
  const { end } = basic.take<Scan>();
  let next = scan(basic, end);
  basic.print(next.text);
  if (!next.field && end > 0) {
    next = scan(basic, 0);
    basic.print(next.text);
  }
  basic.keep(next);
}

/** The part that fits is made in string space first, as LEFT$ makes it. */
function printString(basic: Interpreter, width: number | undefined): void {
  const source = basic.popString();
  basic.push(basic.strings.create(basic.strings.textOf(source).slice(0, width), source));
  basic.print(basic.popText().padEnd(width ?? 0));
}

function printField(basic: Interpreter): void {
  const { numbers, costs } = basic.dialect;
  const field = basic.top<Scan>(1).field ?? fail('illegalCall');
  if ('width' in field) return printString(basic, field.width);
  if (field.before + (field.after === undefined ? 0 : field.after + 1) > WIDEST_FIELD) fail('illegalCall');
  const value = basic.popNumber();
  basic.spend(costs.print[value.type] + (costs.keywords.USING ?? 0));
  basic.print(formatField(numbers, value, field));
}

/** From behind USING to the end of the statement. Gives whether a new line must follow. */
export function printUsing(t: Translator): boolean {
  t.string();
  t.expect(';');
  t.emit((basic) => basic.keep<Scan>({ text: '', field: undefined, end: 0 }));
  let endsLine: boolean;
  do {
    t.emit(printUpToField);
    t.emit((basic) => basic.top<Scan>().field ?? fail('illegalCall'));
    t.expression(6);
    t.emit(printField);
    endsLine = t.skipBlanks().atEnd;
    if (!endsLine && !t.accept(';')) t.expect(',');
  } while (!t.atEnd);
  t.emit((basic) => {
    basic.print(scan(basic, basic.take<Scan>().end).text);
    basic.strings.release(basic.popString());
  });
  return endsLine;
}
