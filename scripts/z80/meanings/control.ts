import { CONDITIONS } from '../../../core/z80/instructions.ts';
import type { Emitter, Meanings } from '../emitter.ts';
import { C, kept, P, S, Z } from '../flags.ts';
import {
  fetchWord,
  forRegister,
  plus,
  pop,
  push,
  selectRegister,
  setRegister,
  signed,
  wordOf,
} from '../operands.ts';

/** Conditions come in pairs: the flag clear, then the flag set. */
const CONDITION_FLAGS = [Z, C, P, S];

function conditionOf(operands: readonly string[]): string | undefined {
  if (operands[0] === 'cc') {
    const packed = CONDITION_FLAGS.reduce((all, flag, pair) => all | (flag << (8 * pair)), 0);
    return `(($f & (${packed} >> ((opcode >> 1) & 0x18))) !== 0) === ((opcode & 0x08) !== 0)`;
  }
  const index = CONDITIONS.indexOf(operands[0]);
  if (index < 0) return undefined;
  return `${kept(CONDITION_FLAGS[index >> 1])} ${index & 1 ? '!==' : '==='} 0`;
}

function jumpRelative(code: Emitter, condition: string | undefined): void {
  code.fetchByte('const distance');
  code.when(condition, () => {
    code.idleAfterOperand(5);
    code.emit(`$pc = $wz = ($pc + ${signed('distance')}) & 0xffff;`);
  });
}

function callWz(code: Emitter): void {
  push(code, ['$pc >> 8', '$pc & 0xff']);
  code.emit('$pc = $wz;');
}

function ret(code: Emitter): void {
  pop(code, '$wz');
  code.emit('$pc = $wz;');
}

function returnFromInterrupt(code: Emitter): void {
  code.emit('cpu.iff1 = cpu.iff2;');
  ret(code);
  code.endRun();
}

export const CONTROL: Meanings = {
  NOP() {},
  JP(code, operands) {
    if (!operands.includes('nn')) return code.emit(`$pc = ${wordOf(operands[0].slice(1, -1))};`);
    fetchWord(code, '$wz');
    code.when(conditionOf(operands), () => code.emit('$pc = $wz;'));
  },
  JR: (code, operands) => jumpRelative(code, conditionOf(operands)),
  DJNZ(code) {
    code.idleAfterFetch(1);
    code.emit('$b = ($b - 1) & 0xff;');
    jumpRelative(code, '$b !== 0');
  },
  CALL(code, operands) {
    fetchWord(code, '$wz');
    code.when(conditionOf(operands), () => {
      code.idleAfterOperand(1);
      callWz(code);
    });
  },
  RST(code) {
    code.idleAfterFetch(1);
    code.emit('$wz = opcode & 0x38;');
    callWz(code);
  },
  RET(code, operands) {
    if (operands.length > 0) code.idleAfterFetch(1);
    code.when(conditionOf(operands), () => ret(code));
  },
  RETI: returnFromInterrupt,
  RETN: returnFromInterrupt,
  HALT(code) {
    code.emit('cpu.halted = true;');
    code.endRun();
  },
  DI: (code) => code.emit('cpu.iff1 = cpu.iff2 = 0;'),
  EI(code) {
    code.emit('cpu.iff1 = cpu.iff2 = 1;', 'cpu.afterEi = true;');
    code.endRun();
  },
  IM: (code, [mode]) => code.emit(`cpu.im = ${mode};`),
  IN(code, [, port]) {
    if (port === '(n)') code.fetchByte('const low');
    code.emit(
      `const port = ${port === '(n)' ? '($a << 8) | low' : wordOf('BC')};`,
      `$wz = ${plus('port', 1)};`,
    );
    code.input('const value', 'port');
    if (port === '(n)') return setRegister(code, 'A', 'value');
    forRegister(code, '(extended >> 3)', (register) => setRegister(code, register, 'value'));
    code.setFlags(kept(C), 'LOGIC_FLAGS[value]');
  },
  OUT(code, [port]) {
    if (port === '(C)') {
      code.emit(`$wz = ${plus(wordOf('BC'), 1)};`);
      selectRegister(code, '(extended >> 3)');
      return code.output(wordOf('BC'), 'value');
    }
    code.fetchByte('const low');
    code.emit('$wz = ($a << 8) | ((low + 1) & 0xff);');
    code.output('($a << 8) | low', '$a');
  },
};
