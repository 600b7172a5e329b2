/** The block instructions. One that repeats is run again from its first byte, so an interrupt can come between. */
import type { Emitter, Meaning, Meanings } from '../emitter.ts';
import { C, H, kept, N, P, S, X, XY, Y, Z } from '../flags.ts';
import { addToPair, plus, setWord, wordOf } from '../operands.ts';

/** Emits one pass, and says how the instruction goes on. */
type Pass = (code: Emitter) => Repetition;

interface Repetition {
  readonly condition: string;
  /** What is on the bus during the five extra T-states. */
  readonly address: string;
  changeFlags?(): void;
}

const COUNT_LEFT = `(($b | $c) !== 0 ? ${P} : 0)`;

const stepped = (word: string): string => `(${word} + direction) & 0xffff`;

/** Bits 5 and 3 of F come from bits 1 and 3 of an inner sum. */
function leakedFlags(sum: string): string[] {
  return [`(${sum} & ${X})`, `((${sum} << 4) & ${Y})`];
}

const load: Pass = (code) => {
  code.read('const value', wordOf('HL'));
  code.emit(`const address = ${wordOf('DE')};`);
  code.write('address', 'value');
  code.idle('address', 2);
  advance(code, 'HL');
  advance(code, 'DE');
  addToPair(code, 'BC', -1);
  code.emit('const sum = $a + value;');
  code.setFlags(kept(S | Z | C), COUNT_LEFT, ...leakedFlags('sum'));
  return { condition: `${kept(P)} !== 0`, address: 'address' };
};

const compare: Pass = (code) => {
  code.emit(`const address = ${wordOf('HL')};`, `$wz = ${stepped('$wz')};`);
  code.read('const value', 'address');
  code.idle('address', 5);
  advance(code, 'HL');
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

const input: Pass = (code) => {
  code.idleAfterFetch(1);
  code.emit(`const address = ${wordOf('HL')};`, `$wz = ${stepped(wordOf('BC'))};`);
  code.input('const value', wordOf('BC'));
  code.write('address', 'value');
  code.emit('$b = ($b - 1) & 0xff;');
  advance(code, 'HL');
  return finishTransfer(code, '($wz & 0xff)', 'address');
};

const output: Pass = (code) => {
  code.idleAfterFetch(1);
  code.read('const value', wordOf('HL'));
  code.emit('$b = ($b - 1) & 0xff;', `$wz = ${stepped(wordOf('BC'))};`);
  code.output(wordOf('BC'), 'value');
  advance(code, 'HL');
  return finishTransfer(code, '$l', wordOf('BC'));
};

function advance(code: Emitter, pair: string): void {
  const name = `next${pair}`;
  code.emit(`const ${name} = ${stepped(wordOf(pair))};`);
  setWord(code, pair, name);
}

/** Four instructions share their code: bit 3 of the opcode says down, and bit 4 says repeat. */
function family(pass: Pass, mnemonics: readonly string[]): Meanings {
  const meaning: Meaning = (code) => {
    code.emit('const direction = extended & 0x08 ? -1 : 1;');
    const { condition, address, changeFlags } = pass(code);
    code.when(`(extended & 0x10) !== 0 && ${condition}`, () => {
      code.idle(address, 5);
      code.emit(`$pc = ${plus('$pc', -2)};`, `$wz = ${plus('$pc', 1)};`);
      changeFlags?.();
      code.setFlags(kept(0xff & ~XY), `(($pc >> 8) & ${XY})`);
    });
  };
  return Object.fromEntries(mnemonics.map((mnemonic) => [mnemonic, meaning]));
}

export const BLOCKS: Meanings = {
  ...family(load, ['LDI', 'LDD', 'LDIR', 'LDDR']),
  ...family(compare, ['CPI', 'CPD', 'CPIR', 'CPDR']),
  ...family(input, ['INI', 'IND', 'INIR', 'INDR']),
  ...family(output, ['OUTI', 'OUTD', 'OTIR', 'OTDR']),
};
