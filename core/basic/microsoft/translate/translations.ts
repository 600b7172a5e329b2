import type { Dialect, Operation, Rule } from '../dialect.ts';
import { BasicError, fail } from '../errors.ts';
import type { Reader } from '../text/lexicon.ts';
import { definition } from './definition.ts';
import { Translator, type Detour } from './translator.ts';

export type TextKind = 'statement' | 'definition' | 'expression';

interface Stretch {
  readonly address: number;
  readonly bytes: readonly number[];
}

/** Plain data from which the same operations can be made again, whatever has become of memory. */
export interface Source {
  readonly kind: TextKind;
  readonly address: number;
  readonly detours: readonly Detour[];
  readonly stretches: readonly Stretch[];
}

export interface Translation {
  readonly source: Source;
  readonly operations: readonly Operation[];
  readonly cost: number;
  /** Where the reading stopped. */
  readonly end: number;
}

function statement(t: Translator): void {
  const { statements, costs } = t.dialect;
  t.cost += costs.statement;
  if (t.atLetter) statements.LET?.(t);
  else if (!t.atEnd) {
    const rule = statements[t.symbol] ?? fail('syntax');
    t.cost += costs.keywords[t.symbol] ?? 0;
    t.advance();
    rule(t);
  }
  const end = t.position;
  t.emit((basic) => basic.continueAt(end));
}

function loneExpression(t: Translator): void {
  t.expression();
  const end = t.position;
  t.emit((basic) => (basic.cpu.hl = end));
}

const RULES: Readonly<Record<TextKind, Rule>> = { statement, definition, expression: loneExpression };

function translate(dialect: Dialect, read: Reader, start: Omit<Source, 'stretches'>): Translation {
  const seen = new Map<number, number>();
  const readAndNote: Reader = (address) => {
    const byte = read(address);
    seen.set(address, byte);
    return byte;
  };
  const t = new Translator(dialect, readAndNote, start.address, start.detours);
  try {
    RULES[start.kind](t.skipBlanks());
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    t.emit(() => fail(error.reason));
    t.skipStatement();
  }
  return {
    source: { ...start, stretches: stretchesOf(seen) },
    operations: t.operations,
    cost: t.cost,
    end: t.position,
  };
}

function stretchesOf(seen: ReadonlyMap<number, number>): Stretch[] {
  const stretches: { address: number; bytes: number[] }[] = [];
  for (const [address, byte] of [...seen].sort(([one], [other]) => one - other)) {
    const last = stretches.at(-1);
    if (last && last.address + last.bytes.length === address) last.bytes.push(byte);
    else stretches.push({ address, bytes: [byte] });
  }
  return stretches;
}

/** A translation serves for as long as the bytes that were read for it are unchanged, so this is no state. */
export class Translations {
  private readonly known = new Map<number, Translation>();

  constructor(
    private readonly dialect: Dialect,
    private readonly read: Reader,
  ) {}

  at(kind: TextKind, address: number): Translation {
    const known = this.known.get(address);
    if (known?.source.kind === kind && this.isCurrent(known.source)) return known;
    const translation = translate(this.dialect, this.read, { kind, address, detours: [] });
    this.known.set(address, translation);
    return translation;
  }

  /** The same operations up to the detour and others from there; undefined if the text has changed meanwhile. */
  withDetour(source: Source, detour: Detour): Translation | undefined {
    if (!this.isCurrent(source)) return undefined;
    return translate(this.dialect, this.read, { ...source, detours: [...source.detours, detour] });
  }

  rebuild(source: Source): Translation {
    const read: Reader = (address) => {
      const stretch = source.stretches.find((one) => address < one.address + one.bytes.length);
      return stretch?.bytes[address - stretch.address] ?? 0;
    };
    return translate(this.dialect, read, source);
  }

  private isCurrent({ stretches }: Source): boolean {
    for (const { address, bytes } of stretches) {
      for (let index = 0; index < bytes.length; index++) {
        if (this.read(address + index) !== bytes[index]) return false;
      }
    }
    return true;
  }
}
