import type { Emitter, Meanings } from '../emitter.ts';
import { C, kept } from '../flags.ts';
import {
  addressOf,
  byteOf,
  fetchDisplacement,
  fetchWord,
  halvesOf,
  isMemory,
  isPair,
  loadWord,
  plus,
  pop,
  push,
  setRegister,
  setWord,
  wordOf,
} from '../operands.ts';

const SPECIAL_REGISTERS = ['I', 'R'];
const ACCUMULATOR_ADDRESSES = ['(BC)', '(DE)', '(nn)'];

function loadSpecial(code: Emitter, to: string, from: string): void {
  code.idleAfterFetch(1);
  if (to === 'I') return code.emit('cpu.i = $a;');
  if (to === 'R') return code.emit('$r = $a;', 'cpu.r = $a;');
  code.emit(from === 'I' ? '$a = cpu.i;' : '$a = (cpu.r & 0x80) | ($r & 0x7f);');
  code.setFlags(kept(C), 'RESULT_FLAGS[$a]', '(cpu.iff2 << 2)');
  code.noteLoadAir();
}

function loadPair(code: Emitter, to: string, from: string): void {
  if (from === 'nn') return fetchWord(code, to);
  if (to === 'SP' && isPair(from)) {
    code.idleAfterFetch(2);
    return setWord(code, 'SP', wordOf(from));
  }
  code.fetchByte('const addressLow');
  code.fetchByte('const addressHigh');
  code.emit('const address = (addressHigh << 8) | addressLow;', `$wz = ${plus('address', 1)};`);
  if (from === '(nn)')
    return loadWord(code, to, (half, offset) => code.read(half, offset ? '$wz' : 'address'));
  const [high, low] = halvesOf(from);
  code.write('address', low);
  code.write('$wz', high);
}

function loadAccumulator(code: Emitter, operand: string, stores: boolean): void {
  if (operand === '(nn)') fetchWord(code, '$wz');
  else code.emit(`$wz = ${wordOf(operand.slice(1, -1))};`);
  if (stores) code.write('$wz', '$a');
  else code.read('$a', '$wz');
  code.emit(stores ? '$wz = ($a << 8) | (($wz + 1) & 0xff);' : `$wz = ${plus('$wz', 1)};`);
}

function loadByte(code: Emitter, to: string, from: string): void {
  if (to === from) return;
  if (!isMemory(to)) return setRegister(code, to, byteOf(code, from));
  if (to === '(IX+d)' && from === 'n') {
    // The CPU adds the displacement while it fetches the byte.
    fetchDisplacement(code);
    code.fetchByte('const value');
    code.idleAfterOperand(2);
    return code.write('$wz', 'value');
  }
  code.write(addressOf(code, to), byteOf(code, from));
}

function exchangeWithShadow(code: Emitter, pair: string): void {
  const name = pair.toLowerCase();
  code.emit(`const ${name} = cpu.${name}_;`, `cpu.${name}_ = ${wordOf(pair)};`);
  setWord(code, pair, name);
}

function exchangeWithStack(code: Emitter, pair: string): void {
  const [high, low] = halvesOf(pair);
  code.emit(`const above = ${plus('$sp', 1)};`);
  loadWord(code, '$wz', (half, offset) => code.read(half, offset ? 'above' : '$sp'));
  code.idle('above', 1);
  code.write('above', high);
  code.write('$sp', low);
  code.idle('$sp', 2);
  setWord(code, pair, '$wz');
}

export const LOADS: Meanings = {
  LD(code, operands) {
    const [to, from] = operands;
    if (operands.some((operand) => SPECIAL_REGISTERS.includes(operand))) loadSpecial(code, to, from);
    else if (operands.some(isPair)) loadPair(code, to, from);
    else if (ACCUMULATOR_ADDRESSES.includes(to)) loadAccumulator(code, to, true);
    else if (ACCUMULATOR_ADDRESSES.includes(from)) loadAccumulator(code, from, false);
    else loadByte(code, to, from);
  },
  PUSH(code, [pair]) {
    code.idleAfterFetch(1);
    push(code, halvesOf(pair));
  },
  POP: (code, [pair]) => pop(code, pair),
  EX(code, [first, second]) {
    if (first === 'AF') return exchangeWithShadow(code, 'AF');
    if (first === '(SP)') return exchangeWithStack(code, second);
    code.emit('const high = $d, low = $e;', '$d = $h;', '$e = $l;', '$h = high;', '$l = low;');
  },
  EXX(code) {
    for (const pair of ['BC', 'DE', 'HL']) exchangeWithShadow(code, pair);
  },
};
