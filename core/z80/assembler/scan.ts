/** For the editor: what each piece of a line is, by the assembler's own reading of it. */
import { CONDITIONS } from '../instructions.ts';
import { tokenize, type Token } from './lexer.ts';
import { parseStatements } from './statement.ts';
import { directiveOf, isRegister, mnemonicOf, REGISTER_ALIASES } from './vocabulary.ts';

export { DIRECTIVES, MNEMONICS, REGISTERS } from './vocabulary.ts';

export interface AssemblyPiece {
  /** A condition counts as a register. */
  readonly kind:
    'label' | 'mnemonic' | 'directive' | 'register' | 'number' | 'string' | 'comment' | 'name' | 'other';
  readonly from: number;
  readonly to: number;
}

function operandKind({ kind, word }: Token): AssemblyPiece['kind'] {
  if (kind === 'sign') return 'other';
  return isRegister(word) || REGISTER_ALIASES.has(word) || CONDITIONS.includes(word) ? 'register' : kind;
}

export function scanAssembly(line: string): AssemblyPiece[] {
  const tokens = tokenize(line, 1);
  const code = tokens.filter((token) => token.kind !== 'comment');
  const kinds = new Map<Token, AssemblyPiece['kind']>();
  for (const { label, operation } of parseStatements(code, () => false)) {
    if (label) kinds.set(label, 'label');
    if (operation && mnemonicOf(operation.word)) kinds.set(operation, 'mnemonic');
    if (operation && directiveOf(operation.word)) kinds.set(operation, 'directive');
  }
  return tokens.map((token) => ({
    kind: kinds.get(token) ?? operandKind(token),
    from: token.from,
    to: token.to,
  }));
}
