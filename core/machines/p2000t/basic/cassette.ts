import type { Operation, Rule } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import { popFirstCode } from '../../../basic/microsoft/functions/strings.ts';
import { eraseProgram, finishProgramChange } from '../../../basic/microsoft/statements/commands.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { STRING, type Value } from '../../../basic/microsoft/values.ts';
import { HOOK } from '../addresses.ts';
import { prepareHeader, setFileName } from '../philips/index.ts';
import { bytesOf } from '../rom.ts';
import { machineOf } from './layout.ts';

const LOAD_FILE = 0x1059;
const SAVE_FILE = 0x105c;

/** Finds the file's letter on the value stack; 0 takes any. The old program is gone even if there is no such file. */
export const LOAD_PROGRAM: readonly Operation[] = [
  (basic) => {
    const { cpu } = basic;
    eraseProgram(basic);
    cpu.a = basic.take<number>();
    cpu.hl = basic.word('program');
    cpu.de = basic.word('stackTop');
    basic.call(LOAD_FILE);
  },
  (basic) => {
    basic.setWord('variables', basic.cpu.hl);
    basic.program.relink();
  },
];

/** From behind the star. The file is named after the array's first letter, unless `@` gives a name. */
function transferArray(t: Translator, hook: number): void {
  const name = t.name();
  t.emit((basic) => {
    const { variables } = basic;
    const array = variables.findArray(name) ?? fail('illegalCall');
    prepareHeader(
      machineOf(basic),
      variables.elementsOf(array),
      variables.endOf(array),
      variables.typeOf(name),
    );
    setFileName(machineOf(basic), [name.first]);
  });
  if (t.accept('@')) {
    t.string();
    t.emit((basic) => setFileName(machineOf(basic), bytesOf(basic.popText())) || fail('illegalCall'));
  }
  t.emit((basic) => basic.call(basic.variables.typeOf(name) === STRING ? HOOK.stringArray : hook));
}

function load(t: Translator): void {
  if (t.accept('*')) return transferArray(t, HOOK.load);
  if (t.atEnd) t.emit((basic) => basic.keep(0));
  else {
    t.expression();
    t.emit((basic) => basic.keep(popFirstCode(basic)));
  }
  LOAD_PROGRAM.forEach((operation) => t.emit(operation));
  finishProgramChange(t);
}

function save(t: Translator): void {
  if (t.accept('*')) return transferArray(t, HOOK.save);
  t.expression();
  t.emit((basic) => {
    const { cpu } = basic;
    basic.accumulator = basic.top<Value>();
    cpu.a = popFirstCode(basic);
    cpu.hl = basic.word('program');
    cpu.de = basic.word('variables');
    basic.call(SAVE_FILE);
  });
}

export const CASSETTE_STATEMENTS = { CLOAD: load, CSAVE: save } satisfies Record<string, Rule>;
