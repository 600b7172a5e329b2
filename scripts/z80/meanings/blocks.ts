/** The block instructions. One that repeats is run again from its first byte, so an interrupt can come between. */
import type { Emitter, Meaning, Meanings } from '../emitter.ts';
import { C, H, kept, N, P, S, X, XY, Y, Z } from '../flags.ts';
import { addToPair, plus, wordOf } from '../operands.ts';

/** Emits one pass, and says how the instruction goes on. */
type Pass = (code: Emitter, direction: number) => Repetition;

interface Repetition {
  readonly condition: string;
  /** What is on the bus during the five extra T-states. */
  readonly address: string;
  changeFlags?(): void;
}

const COUNT_LEFT = `(($b | $c) !== 0 ? ${P} : 0)`;

/** Bits 5 and 3 of F come from bits 1 and 3 of an inner sum. */
function leakedFlags(sum: string): string[] {
  return [`(${sum} & ${X})`, `((${sum} << 4) & ${Y})`];
}

const load: Pass = (code, direction) => {
  code.read('const value', wordOf('HL'));
  code.emit(`const address = ${wordOf('DE')};`);
  code.write('address', 'value');
  code.idle('address', 2);
  addToPair(code, 'HL', direction);
  addToPair(code, 'DE', direction);
  addToPair(code, 'BC', -1);
  code.emit('const sum = ($a + value) | 0;');
  code.setFlags(kept(S | Z | C), COUNT_LEFT, ...leakedFlags('sum'));
  return { condition: `${kept(P)} !== 0`, address: 'address' };
};

const compare: Pass = (code, direction) => {
  code.emit(`const address = ${wordOf('HL')};`, `$wz = ${plus('$wz', direction)};`);
  code.read('const value', 'address');
  code.idle('address', 5);
  addToPair(code, 'HL', direction);
  addToPair(code, 'BC', -1);
  code.emit(
    'const result = ($a - value) & 0xff;',
    `const half = ($a ^ value ^ result) & ${H};`,
    'const sum = result - (half >> 4);',
  );
  code.setFlags(
    kept(C),
    `(RESULT_FLAGS[result] & ${S | Z})`,
    'half',
    COUNT_LEFT,
    `${N}`,
    ...leakedFlags('sum'),
  );
  return { condition: `${kept(P | Z)} === ${P}`, address: 'address' };
};

function finishTransfer(code: Emitter, addend: string, address: string): Repetition {
  code.emit(`const sum = value + ${addend};`);
  const parity = `(LOGIC_FLAGS[(sum & 7) ^ $b] & ${P})`;
  code.setFlags('RESULT_FLAGS[$b]', `((value >> 6) & ${N})`, `(sum > 0xff ? ${H | C} : 0)`, parity);
  // In the extra T-states a carry is counted on B, up or down as N says; only H and P show it.
  const changeFlags = (): void => {
    code.emit(`const counted = ${kept(N)} ? $b - ${kept(C)} : $b + ${kept(C)};`);
    code.emit(`$f = (${kept(0xff & ~H)} | ((counted ^ $b) & ${H})) ^ (~LOGIC_FLAGS[counted & 7] & ${P});`);
  };
  return { condition: '$b !== 0', address, changeFlags };
}

const input: Pass = (code, direction) => {
  code.idleAfterFetch(1);
  code.emit(`const address = ${wordOf('HL')};`, `$wz = ${plus(wordOf('BC'), direction)};`);
  code.input('const value', wordOf('BC'));
  code.write('address', 'value');
  code.emit('$b = ($b - 1) & 0xff;');
  addToPair(code, 'HL', direction);
  return finishTransfer(code, '($wz & 0xff)', 'address');
};

const output: Pass = (code, direction) => {
  code.idleAfterFetch(1);
  code.read('const value', wordOf('HL'));
  code.emit('$b = ($b - 1) & 0xff;', `$wz = ${plus(wordOf('BC'), direction)};`);
  code.output(wordOf('BC'), 'value');
  addToPair(code, 'HL', direction);
  return finishTransfer(code, '$l', wordOf('BC'));
};

function once(pass: Pass, direction: number): Meaning {
  return (code) => void pass(code, direction);
}

function repeated(pass: Pass, direction: number): Meaning {
  return (code) => {
    const { condition, address, changeFlags } = pass(code, direction);
    code.when(condition, () => {
      code.idle(address, 5);
      code.emit(`$pc = ${plus('$pc', -2)};`, `$wz = ${plus('$pc', 1)};`);
      changeFlags?.();
      code.setFlags(kept(0xff & ~XY), `(($pc >> 8) & ${XY})`);
    });
  };
}

export const BLOCKS: Meanings = {
  LDI: once(load, 1),
  LDD: once(load, -1),
  LDIR: repeated(load, 1),
  LDDR: repeated(load, -1),
  CPI: once(compare, 1),
  CPD: once(compare, -1),
  CPIR: repeated(compare, 1),
  CPDR: repeated(compare, -1),
  INI: once(input, 1),
  IND: once(input, -1),
  INIR: repeated(input, 1),
  INDR: repeated(input, -1),
  OUTI: once(output, 1),
  OUTD: once(output, -1),
  OTIR: repeated(output, 1),
  OTDR: repeated(output, -1),
};
