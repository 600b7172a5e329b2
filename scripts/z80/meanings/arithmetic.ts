import type { Emitter, Meaning, Meanings } from '../emitter.ts';
import { C, H, kept, N, P, S, XY, Z } from '../flags.ts';
import { addToPair, byteOf, isPair, modify, plus, setWord, wordOf } from '../operands.ts';

type Sign = '+' | '-';

/** Declares `sum`. Bit n of `carries` is the carry or borrow into bit n of it. */
function calculate(code: Emitter, left: string, sign: Sign, right: string, withCarry: boolean): void {
  const carry = withCarry ? ` ${sign} ${kept(C)}` : '';
  code.emit(`const sum = ${left} ${sign} ${right}${carry};`, `const carries = ${left} ^ ${right} ^ sum;`);
}

/** H, V, N and C for a sum of bytes. */
function carryFlags(sign: Sign): string[] {
  return ['CARRY_FLAGS[(carries >> 4) & 31]', ...(sign === '-' ? [`${N}`] : [])];
}

function addWords(code: Emitter, [to, from]: readonly string[], sign: Sign, withCarry: boolean): void {
  code.idleAfterFetch(7);
  code.emit(`const left = ${wordOf(to)}, right = ${wordOf(from)};`, `$wz = ${plus('left', 1)};`);
  calculate(code, 'left', sign, 'right', withCarry);
  code.emit('const result = sum & 0xffff;');
  setWord(code, to, 'result');
  const carries = 'CARRY_FLAGS[(carries >> 12) & 31]';
  if (!withCarry) return code.setFlags(kept(S | Z | P), `((result >> 8) & ${XY})`, `(${carries} & ${H | C})`);
  const zero = `(result === 0 ? ${Z} : 0)`;
  code.setFlags(`((result >> 8) & ${S | XY})`, zero, carries, `${sign === '-' ? N : 0}`);
}

function addBytes(code: Emitter, left: string, sign: Sign, right: string, withCarry: boolean): void {
  calculate(code, left, sign, right, withCarry);
  code.emit('$a = sum & 0xff;');
  code.setFlags('RESULT_FLAGS[$a]', ...carryFlags(sign));
}

function add(sign: Sign, withCarry: boolean): Meaning {
  return (code, operands) => {
    if (isPair(operands[0])) addWords(code, operands, sign, withCarry);
    else addBytes(code, '$a', sign, byteOf(code, operands[operands.length - 1]), withCarry);
  };
}

function logic(operator: string, ...fixedFlags: string[]): Meaning {
  return (code, [operand]) => {
    code.emit(`$a ${operator}= ${byteOf(code, operand)};`);
    code.setFlags('LOGIC_FLAGS[$a]', ...fixedFlags);
  };
}

function count(sign: Sign, table: string): Meaning {
  return (code, [operand]) => {
    if (isPair(operand)) {
      code.idleAfterFetch(2);
      return addToPair(code, operand, sign === '+' ? 1 : -1);
    }
    modify(code, operand, (byte) => {
      code.emit(`const result = (${byte} ${sign} 1) & 0xff;`);
      code.setFlags(kept(C), `${table}[result]`);
    });
  };
}

/** SCF and CCF keep bits 5 and 3 of F only if the instruction before them left the flags alone. */
const UNDOCUMENTED_AFTER_CARRY = `(((lastQ ^ $f) | $a) & ${XY})`;

export const ARITHMETIC: Meanings = {
  ADD: add('+', false),
  ADC: add('+', true),
  SUB: add('-', false),
  SBC: add('-', true),
  NEG: (code) => addBytes(code, '0', '-', '$a', false),
  AND: logic('&', `${H}`),
  XOR: logic('^'),
  OR: logic('|'),
  CP(code, [operand]) {
    const byte = byteOf(code, operand);
    calculate(code, '$a', '-', byte, false);
    code.setFlags(`(RESULT_FLAGS[sum & 0xff] & ${S | Z})`, `(${byte} & ${XY})`, ...carryFlags('-'));
  },
  INC: count('+', 'INC_FLAGS'),
  DEC: count('-', 'DEC_FLAGS'),
  DAA(code) {
    code.emit(
      `const carry = $a > 0x99 ? ${C} : ${kept(C)};`,
      `const correction = (carry ? 0x60 : 0) | (${kept(H)} || ($a & 0x0f) > 9 ? 6 : 0);`,
      `const result = (${kept(N)} ? $a - correction : $a + correction) & 0xff;`,
    );
    code.setFlags('LOGIC_FLAGS[result]', `(($a ^ result) & ${H})`, kept(N), 'carry');
    code.emit('$a = result;');
  },
  CPL(code) {
    code.emit('$a ^= 0xff;');
    code.setFlags(kept(S | Z | P | C), `($a & ${XY})`, `${H | N}`);
  },
  SCF: (code) => code.setFlags(kept(S | Z | P), UNDOCUMENTED_AFTER_CARRY, `${C}`),
  CCF: (code) => code.setFlags(kept(S | Z | P), UNDOCUMENTED_AFTER_CARRY, `(${kept(C)} ? ${H} : ${C})`),
};
