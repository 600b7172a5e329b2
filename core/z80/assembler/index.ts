/**
 * lexer → statement → pass, which hands instructions to `encode`, data to `data` and blocks to `macros`.
 * Passes repeat until every name that was used before its definition had the right value.
 */
import type { AssembleOptions, Assembly, AssemblyError } from '../assembly.ts';
import { errorAt } from './errors.ts';
import { tokenize } from './lexer.ts';
import { LIMITS } from './limits.ts';
import type { Line } from './macros.ts';
import { Pass } from './pass.ts';
import { startsWithLineNumber } from './statement.ts';
import { Symbols } from './symbols.ts';
import { explainUnknownName } from './unknown-words.ts';

/** CP/M and MSX-DOS end a text file with Ctrl+Z, and leave whatever was there behind it. */
const END_OF_FILE = '\x1a';

function readLines(source: string): Line[] {
  const [text] = source.split(END_OF_FILE, 1);
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => {
      // A byte order mark does not indent the first line.
      const tokens = tokenize(index === 0 ? line.replace(/^\ufeff/, '') : line, index + 1);
      return tokens.filter((token) => token.kind !== 'comment');
    })
    .filter((tokens) => tokens.length > 0);
  // In a numbered listing, a line with only its number is empty.
  const isNumbered = lines.every(([{ text }]) => /^\d+$/.test(text)) && lines.some(startsWithLineNumber);
  return isNumbered ? lines.filter((tokens) => tokens.length > 1) : lines;
}

function errorsOf(pass: Pass): AssemblyError[] {
  if (pass.refusal) {
    // The names further on were never reached.
    const certain = pass.errors
      .inOrder()
      .filter(({ code }) => code !== 'unknownName' && code !== pass.refusal?.code);
    return [...certain, pass.refusal].sort((a, b) => a.line - b.line);
  }
  const unsettled = pass.symbols.wrongGuess();
  if (unsettled) return [errorAt('unsettledName', [unsettled])];
  const names = pass.symbols.names();
  return pass.errors
    .inOrder()
    .map((error) => (error.code === 'unknownName' ? explainUnknownName(error, names) : error));
}

export function assemble(source: string, options: AssembleOptions = {}): Assembly {
  let pass = new Pass(Symbols.from(options.constants ?? {}), options);
  if (source.length > LIMITS.sourceCharacters) {
    pass.refusal = {
      code: 'sourceTooBig',
      line: 1,
      from: 0,
      to: 1,
      details: { limit: LIMITS.sourceCharacters },
    };
  } else {
    const sourceLines = readLines(source);
    pass.run(sourceLines);
    for (let count = 1; count < LIMITS.passes && !pass.refusal && pass.symbols.wrongGuess(); count++) {
      pass = new Pass(pass.symbols.nextPass(), options);
      pass.run(sourceLines);
    }
  }
  const { origin, bytes } = pass.output.image();
  const lines = pass.output.lines();
  const entry = pass.entry ?? lines[0]?.address ?? origin;
  return { origin, bytes, entry, lines, symbols: pass.symbols.list(), errors: errorsOf(pass) };
}
