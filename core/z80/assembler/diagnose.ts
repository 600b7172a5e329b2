/** Says why operands fit no instruction, and where it can, which lines do what was meant. */
import type { AssemblyErrorCode } from '../assembly.ts';
import type { Details } from './errors.ts';
import { parseExpression } from './expression.ts';
import { ARITHMETIC, operandCounts, respelled, rowsFor } from './forms.ts';
import { textOf, type Token } from './lexer.ts';
import type { Operand } from './operand.ts';
import { inCaseOf } from './suggest.ts';
import type { Values } from './values.ts';
import { isRegister } from './vocabulary.ts';

type Finding = [code: AssemblyErrorCode, details?: Details];

interface Attempt {
  readonly mnemonic: string;
  readonly operands: readonly Operand[];
  readonly shapes: readonly string[];
  /** The operands as they were typed. */
  readonly texts: readonly string[];
  /** A fixed word in the reader's letter case. */
  cased(word: string): string;
}

const isByte = (shape: string): boolean => /^([ABCDEHL]|I[XY][HL])$/.test(shape);
const isPair = (shape: string): boolean => /^(BC|DE|HL|SP|IX|IY|AF)$/.test(shape);
const isMemory = (shape: string): boolean => shape.startsWith('(');
const PAIR_OF: Readonly<Record<string, string>> = {
  A: 'AF',
  B: 'BC',
  C: 'BC',
  D: 'DE',
  E: 'DE',
  H: 'HL',
  L: 'HL',
};

function exists(mnemonic: string, operands: readonly Operand[]): boolean {
  const shapes = respelled(mnemonic, operands).map(({ shape }) => shape);
  return !!rowsFor(mnemonic, shapes);
}

function wrongCount({ mnemonic, operands }: Attempt): Finding | undefined {
  const counts = operandCounts(mnemonic);
  const isArithmetic = ARITHMETIC.includes(mnemonic);
  if (operands.length < (isArithmetic ? 1 : Math.min(...counts))) return ['missingOperand', { mnemonic }];
  if (Math.max(...counts) === 0) return ['takesNoOperands', { mnemonic }];
  const most = isArithmetic ? 2 : Math.max(...counts);
  return operands.length > most ? ['surplusOperand', { mnemonic }] : undefined;
}

function wrongLoad({ shapes: [to, from], texts, cased }: Attempt): Finding | undefined {
  const advice = (...lines: string[][]): Details =>
    Object.fromEntries(lines.map(([word, ...rest], index) => [`step${index + 1}`, `${cased(word)} ${rest}`]));
  const isPlainPair = (shape: string): boolean => /^(BC|DE|HL)$/.test(shape);
  const halves = (pair: string): string[] => [...cased(pair)];

  if (to === 'n') return ['loadIntoNumber', { meant: `(${texts[0]})` }];
  if (isPlainPair(to) && isPlainPair(from)) {
    const [[high, low], [fromHigh, fromLow]] = [halves(to), halves(from)];
    return ['loadPairFromPair', advice(['LD', high, fromHigh], ['LD', low, fromLow])];
  }
  if (isPair(to) && isPair(from) && to !== 'SP' && from !== 'SP') {
    return ['loadPairFromPair', advice(['PUSH', texts[1]], ['POP', texts[0]])];
  }
  if (isPlainPair(to) && isByte(from)) {
    const [high, low] = halves(to);
    return ['loadPairFromByte', advice(['LD', low, texts[1]], ['LD', high, '0'])];
  }
  if (isByte(to) && isPair(from)) return ['loadByteFromPair', { pair: from }];
  if (isMemory(to) && isPair(from)) return ['pairThroughPointer'];
  if (isPair(to) && isMemory(from)) return ['pairThroughPointer'];
  if (!rowsFor('LD', ['A', from]) || !rowsFor('LD', [to, 'A'])) return undefined;
  const viaA = advice(['LD', cased('A'), texts[1]], ['LD', texts[0], cased('A')]);
  return [isMemory(to) && isMemory(from) ? 'memoryToMemory' : 'onlyThroughA', viaA];
}

function wrongArithmetic({ mnemonic, shapes: [to, from], texts, cased }: Attempt): Finding | undefined {
  const operation = cased(mnemonic);
  if (mnemonic === 'SUB' && to === 'HL' && isPair(from)) {
    return ['subtractPair', { step1: cased('OR A'), step2: `${cased('SBC')} ${texts}` }];
  }
  if (mnemonic === 'ADD' && to === 'HL' && from === 'n') {
    return ['addNumberToPair', { step1: `${cased('LD DE')},${texts[1]}`, step2: cased('ADD HL,DE') }];
  }
  if (isPair(to) || isPair(from)) return ['pairArithmetic', { mnemonic }];
  if ((from ?? to) === '(n)') {
    const address = (texts.at(-1) ?? '').slice(1, -1);
    return ['onlyThroughHl', { step1: `${cased('LD HL')},${address}`, step2: cased(`${mnemonic} (HL)`) }];
  }
  if (!from || to === 'A') return undefined;
  const step2 = `${operation} ${mnemonic.startsWith('AD') || mnemonic === 'SBC' ? cased('A,') : ''}${texts[1]}`;
  return ['arithmeticOutsideA', { mnemonic, step1: `${cased('LD A')},${texts[0]}`, step2 }];
}

function wrongJump({ mnemonic, shapes, texts, operands }: Attempt): Finding | undefined {
  if (shapes.at(-1) === '(n)')
    return ['jumpInBrackets', { meant: textOf(operands[operands.length - 1].value) }];
  if (mnemonic === 'JR' && /^(PO|PE|P|M)$/.test(shapes[0]))
    return ['conditionNotForJr', { condition: shapes[0] }];
  const hasCondition = mnemonic === 'RET' || (shapes.length === 2 && shapes[1] === 'n');
  if (hasCondition) return ['unknownCondition', { condition: texts[0] }];
  return shapes.join() === 'C' ? ['missingTarget'] : undefined;
}

function wrongPort({ mnemonic, shapes, texts }: Attempt): Finding {
  const port = mnemonic === 'IN' ? 1 : 0;
  if (shapes[port] === 'n' || shapes[port] === 'C')
    return ['portNeedsBrackets', { meant: `(${texts[port]})` }];
  return [shapes[port] === '(n)' ? 'portOnlyA' : 'badOperands', { mnemonic }];
}

function wrongOperands(attempt: Attempt): Finding | undefined {
  const { mnemonic, shapes, cased } = attempt;
  if (mnemonic === 'LD') return wrongLoad(attempt);
  if (ARITHMETIC.includes(mnemonic)) return wrongArithmetic(attempt);
  if (['JP', 'JR', 'CALL', 'RET', 'DJNZ'].includes(mnemonic)) return wrongJump(attempt);
  if (mnemonic === 'IN' || mnemonic === 'OUT') return wrongPort(attempt);
  if ((mnemonic === 'PUSH' || mnemonic === 'POP') && shapes[0] in PAIR_OF) {
    return ['stackTakesPairs', { meant: cased(`${mnemonic} ${PAIR_OF[shapes[0]]}`) }];
  }
  return (mnemonic === 'INC' || mnemonic === 'DEC') && shapes[0] === '(n)'
    ? wrongArithmetic(attempt)
    : undefined;
}

/** `ld a 5`, `jr nz lus`, `ld (hl) a`, `ld a.5`: the operands with the comma put in. */
export function withComma(mnemonic: string, tokens: readonly Token[]): string | undefined {
  const [first, second] = tokens;
  const dotted = /^([a-z]{1,2})\.(.*)$/i.exec(first.text);
  if (dotted && isRegister(dotted[1].toUpperCase()) && mnemonic === 'LD')
    return textOf(tokens).replace('.', ',');
  if (!/^(LD|ADD|ADC|SBC|EX|IN|OUT|BIT|RES|SET|JP|JR|CALL)$/.test(mnemonic) || !second) return undefined;
  const isJump = /^(JP|JR|CALL)$/.test(mnemonic);
  const startsWell = isJump
    ? /^(N?[ZC]|P[OE]?|M)$/.test(first.word)
    : isRegister(first.word) || first.kind !== 'name';
  const length = first.word === '(' ? tokens.findIndex(({ word }) => word === ')') + 1 : 1;
  const next = tokens[length];
  if (!startsWell || !next || length === 0 || first.word === '-') return undefined;
  const isOperand =
    next.kind === 'sign' ? next.word === '(' : !/^(AND|OR|XOR|MOD|SHL|SHR|[&%].*)$/.test(next.word);
  const endsInValue = first.kind !== 'name' && /^(ADD|ADC|SBC)$/.test(mnemonic);
  if (!isOperand || endsInValue || (first.kind === 'sign' && length === 1)) return undefined;
  return `${textOf(tokens.slice(0, length))},${textOf(tokens.slice(length))}`;
}

export function diagnose(
  mnemonic: string,
  operation: Token,
  operands: readonly Operand[],
  values: Values,
): undefined {
  const attempt: Attempt = {
    mnemonic,
    operands,
    shapes: operands.map(({ shape }) => shape),
    texts: operands.map(({ tokens }) => textOf(tokens)),
    cased: (word) => inCaseOf(operation.text, word),
  };
  const tokens = operands.flatMap((operand) => operand.tokens);
  const at = tokens.length > 0 ? tokens : [operation];
  const text = `${operation.text} ${attempt.texts}`.trim();
  const miscount = wrongCount(attempt);
  if (miscount?.[0] !== 'takesNoOperands') {
    const isMalformed = ({ value }: Operand): boolean => value.length > 0 && !parseExpression(value, values);
    if (operands.some(isMalformed)) return undefined;
  }
  const swapped = operands.toReversed();
  if (
    mnemonic !== 'LD' &&
    !ARITHMETIC.includes(mnemonic) &&
    operands.length === 2 &&
    exists(mnemonic, swapped)
  ) {
    return values.fail('swappedOperands', at, { meant: `${operation.text} ${attempt.texts.toReversed()}` });
  }
  const [code, details] = miscount ?? wrongOperands(attempt) ?? ['badOperands', { mnemonic }];
  return values.fail(code, at, { ...details, text });
}
