import type { Rule } from '../dialect.ts';
import type { Interpreter } from '../interpreter.ts';
import { formatNumber } from '../numbers/printing.ts';
import type { Translator } from '../translate/translator.ts';
import { STRING, type Value } from '../values.ts';
import { printUsing } from './print-using.ts';

export const NEW_LINE = '\r\n';
const ZONE_WIDTH = 14;

function printValue(basic: Interpreter): void {
  if (basic.top<Value>().type === STRING) return basic.print(basic.popText());
  const { numbers, costs, console } = basic.dialect;
  const value = basic.popNumber();
  const text = `${formatNumber(numbers, value)} `;
  basic.spend(costs.print[value.type]);
  basic.print(console.fitsNumber(basic, text.length) ? text : NEW_LINE + text);
}

function nextZone(basic: Interpreter): void {
  const { console } = basic.dialect;
  basic.print(
    console.hasNextZone(basic) ? ' '.repeat(ZONE_WIDTH - (console.column(basic) % ZONE_WIDTH)) : NEW_LINE,
  );
}

function blanks(t: Translator, upToColumn: boolean): void {
  t.byte();
  t.expect(')');
  t.emit((basic) => {
    const count = basic.popByte() - (upToColumn ? basic.dialect.console.column(basic) : 0);
    basic.print(' '.repeat(Math.max(0, count)));
  });
}

/** What follows PRINT, to whichever device output goes. */
export function printItems(t: Translator): void {
  let endsLine = true;
  while (!t.skipBlanks().atEnd) {
    endsLine = false;
    if (t.accept('USING')) {
      endsLine = printUsing(t);
    } else if (t.accept('TAB(')) blanks(t, true);
    else if (t.accept('SPC(')) blanks(t, false);
    else if (t.accept(',')) t.emit(nextZone);
    else if (!t.accept(';')) {
      t.expression();
      t.emit(printValue);
      endsLine = true;
    }
  }
  if (endsLine) t.emit((basic) => basic.print(NEW_LINE));
  t.emit((basic) => {
    if (basic.byte('toPrinter') !== 0) basic.setByte('toPrinter', 0);
  });
}

export function toPrinter(rule: Rule): Rule {
  return (t) => {
    t.emit((basic) => basic.setByte('toPrinter', 1));
    rule(t);
  };
}

export const PRINT_STATEMENTS = { PRINT: printItems, LPRINT: toPrinter(printItems) } satisfies Record<
  string,
  Rule
>;
