import type { Token } from './lexer.ts';
import { parseStatements } from './statement.ts';
import { PRIVATE_MARK } from './symbols.ts';
import { directiveOf } from './vocabulary.ts';

export type Line = readonly Token[];

/** The body of a macro or a repeat. */
export interface Block {
  readonly lines: readonly Line[];
  readonly parameters: readonly string[];
  /** Labels that are new in each expansion: those named by LOCAL, and those that start with a dot. */
  readonly privateNames: ReadonlySet<string>;
  /** What one expansion counts towards the limit, without its arguments. */
  readonly size: number;
}

function sizeOf(tokens: Line): number {
  return tokens.reduce((size, token) => size + token.text.length, 1);
}

/** Reads from `start` to the ENDM that belongs to it; `end` is past the lines if there is none. */
export function readBlock(
  lines: readonly Line[],
  start: number,
): { body: Omit<Block, 'parameters'>; end: number } {
  const body: Line[] = [];
  const privateNames = new Set<string>();
  let depth = 0;
  let end = start;
  for (; end < lines.length; end++) {
    const [{ label, operation, rest } = { rest: [] }] = parseStatements(lines[end], () => false);
    const directive = directiveOf(operation?.word ?? '');
    if (depth === 0 && label?.word.startsWith('.')) privateNames.add(label.word);
    if (depth === 0 && directive === 'LOCAL') {
      for (const name of rest) if (name.kind === 'name') privateNames.add(name.word);
    }
    if (directive === 'MACRO' || directive === 'REPT' || directive === 'IRP') depth++;
    if (directive === 'ENDM' && depth-- === 0) {
      if (label) body.push(lines[end].slice(0, lines[end].indexOf(operation!)));
      break;
    }
    body.push(lines[end]);
  }
  return {
    body: { lines: body, privateNames, size: body.reduce((sum, line) => sum + sizeOf(line), 1) },
    end,
  };
}

/** How much the arguments add to an expansion, known before any of it is built. */
export function argumentsSize(block: Block, given: ReadonlyMap<string, Line>): number {
  const sizes = new Map([...given].map(([name, tokens]) => [name, sizeOf(tokens)]));
  return given.size === 0 ? 0 : block.lines.flat().reduce((sum, { word }) => sum + (sizes.get(word) ?? 0), 0);
}

export function expand(block: Block, given: ReadonlyMap<string, Line>, serial: number): Line[] {
  const replace = (token: Token): Line => {
    const argument = given.get(token.word);
    if (argument) return argument.map((part) => ({ ...part, handed: (part.handed ?? 0) + 1 }));
    return [
      block.privateNames.has(token.word) ? { ...token, word: token.word + PRIVATE_MARK + serial } : token,
    ];
  };
  return block.lines.map((line) => line.flatMap(replace));
}
