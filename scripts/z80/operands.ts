/** Operands by their names in the instruction table. IX and IY share their code, as the local `index`. */
import type { Emitter } from './emitter.ts';

const HALVES: Record<string, [high: string, low: string]> = {
  AF: ['$a', '$f'],
  BC: ['$b', '$c'],
  DE: ['$d', '$e'],
  HL: ['$h', '$l'],
  IX: ['(index >> 8)', '(index & 0xff)'],
  SP: ['($sp >> 8)', '($sp & 0xff)'],
};
const REGISTER_FIELDS = { 0: 'B', 1: 'C', 2: 'D', 3: 'E', 4: 'H', 5: 'L', 7: 'A' };
const WHOLE_WORDS: Record<string, string> = { IX: 'index', SP: '$sp' };

export const isPair = (operand: string): boolean => operand in HALVES;
export const isMemory = (operand: string): boolean => operand.startsWith('(');
export const halvesOf = (pair: string): [high: string, low: string] => HALVES[pair];
export const signed = (byte: string): string => `((${byte} << 24) >> 24)`;
export const plus = (word: string, change: number): string =>
  `(${word} ${change < 0 ? '-' : '+'} ${Math.abs(change)}) & 0xffff`;

export function wordOf(pair: string): string {
  if (pair === 'ss') {
    const [bc, de, hl, sp] = ['BC', 'DE', 'HL', 'SP'].map(wordOf);
    return `(extended & 0x20 ? (extended & 0x10 ? ${sp} : ${hl}) : extended & 0x10 ? ${de} : ${bc})`;
  }
  return WHOLE_WORDS[pair] ?? `((${HALVES[pair][0]} << 8) | ${HALVES[pair][1]})`;
}

/** `word` is a name, and within 16 bits. */
export function setWord(code: Emitter, pair: string, word: string): void {
  if (pair in WHOLE_WORDS) code.emit(`${WHOLE_WORDS[pair]} = ${word};`);
  else code.emit(`${HALVES[pair][0]} = ${word} >> 8;`, `${HALVES[pair][1]} = ${word} & 0xff;`);
}

/** Fills a pair from two machine cycles, low byte first. */
export function loadWord(code: Emitter, pair: string, load: (target: string, offset: number) => void): void {
  const whole = WHOLE_WORDS[pair] ?? (isPair(pair) ? undefined : pair);
  load(whole ? 'const low' : HALVES[pair][1], 0);
  load(whole ? 'const high' : HALVES[pair][0], 1);
  if (whole) code.emit(`${whole} = (high << 8) | low;`);
}

export function addToPair(code: Emitter, pair: string, change: number): void {
  const whole = WHOLE_WORDS[pair];
  if (whole) return code.emit(`${whole} = ${plus(whole, change)};`);
  const [high, low] = HALVES[pair];
  const sign = change < 0 ? '-' : '+';
  code.emit(
    `${low} = (${low} ${sign} 1) & 0xff;`,
    `if (${low} === ${change < 0 ? '0xff' : 0}) ${high} = (${high} ${sign} 1) & 0xff;`,
  );
}

/** `target` is a pair, or a variable such as `$wz`. */
export function fetchWord(code: Emitter, target: string): void {
  loadWord(code, target, (half) => code.fetchByte(half));
}

export function pop(code: Emitter, target: string): void {
  loadWord(code, target, (half) => {
    code.read(half, '$sp');
    addToPair(code, 'SP', 1);
  });
}

export function push(code: Emitter, halves: readonly string[]): void {
  for (const half of halves) {
    addToPair(code, 'SP', -1);
    code.write('$sp', half);
  }
}

/** Leaves IX+d in WZ. */
export function fetchDisplacement(code: Emitter): void {
  code.fetchByte('const displacement');
  code.emit(`$wz = (index + ${signed('displacement')}) & 0xffff;`);
}

/** Runs the cycles that find the address of (HL) or (IX+d), and gives an expression for it. */
export function addressOf(code: Emitter, operand: string): string {
  if (operand === '(HL)') return wordOf('HL');
  fetchDisplacement(code);
  code.idleAfterOperand(5);
  return '$wz';
}

/** Runs the cycles that get a byte, and gives an expression for it. */
export function byteOf(code: Emitter, operand: string): string {
  if (operand === 'IXH/IXL') return `(indexed & 1 ? ${HALVES.IX[1]} : ${HALVES.IX[0]})`;
  if (operand === 'IXH') return HALVES.IX[0];
  if (operand === 'IXL') return HALVES.IX[1];
  if (operand === 'n') code.fetchByte('const value');
  else if (isMemory(operand)) code.read('const value', addressOf(code, operand));
  else return `$${operand.toLowerCase()}`;
  return 'value';
}

export function setRegister(code: Emitter, register: string, byte: string): void {
  if (register === 'IXH') code.emit(`index = (${byte} << 8) | (index & 0xff);`);
  else if (register === 'IXL') code.emit(`index = (index & 0xff00) | ${byte};`);
  else code.emit(`$${register.toLowerCase()} = ${byte};`);
}

/** A switch on a register field of an opcode, which takes no time. Field 6 names no register. */
export function forRegister(code: Emitter, field: string, use: (register: string) => void): void {
  code.emit(`switch (${field} & 7) {`);
  for (const [value, register] of Object.entries(REGISTER_FIELDS)) {
    code.emit(`case ${value}:`);
    use(register);
    code.emit('break;');
  }
  code.emit('}');
}

/** Declares `value` as the register that a field names, or as 0. */
export function selectRegister(code: Emitter, field: string): void {
  code.emit('let value = 0;');
  forRegister(code, field, (register) => code.emit(`value = ${byteOf(code, register)};`));
}

/** Reads an operand and writes it back. `change` gets an expression for the byte and declares `result`. */
export function modify(code: Emitter, operand: string, change: (byte: string) => void): void {
  if (!isMemory(operand)) {
    change(byteOf(code, operand));
    return setRegister(code, operand, 'result');
  }
  code.emit(`const address = ${addressOf(code, operand)};`);
  code.read('const value', 'address');
  code.idle('address', 1);
  change('value');
  code.write('address', 'result');
}
