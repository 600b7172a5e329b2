import { ENTER } from '../../characters.ts';
import type { Ram } from '../../firmware/ram.ts';
import type { Operation } from '../operations/index.ts';
import { Cursor, SyntaxFault, type ByteSource } from './cursor.ts';
import { expression, typed, type Type } from './expression.ts';
import { statement } from './statements.ts';

/** What a text is to be read as. A typed value has no hidden numbers, and must be all there is before ENTER. */
export type Reading = 'statement' | 'value' | 'typed number' | 'typed string';

interface Translation {
  readonly reading: Reading;
  /** The text that it was made from. */
  readonly bytes: readonly number[];
  /** How far the reading got. */
  readonly length: number;
  readonly operations: readonly Operation[];
  readonly type?: Type;
  readonly fault?: SyntaxFault;
}

const MOST_TRANSLATIONS = 4096;

/** Saves the host work and nothing else: a machine behaves the same whatever it holds. */
export class TranslationCache {
  private readonly byAddress = new Map<number, Translation>();

  constructor(private readonly ram: Ram) {}

  at(address: number, reading: Reading): Translation {
    const { ram, byAddress } = this;
    const known = byAddress.get(address);
    if (
      known?.reading === reading &&
      known.bytes.every((byte, offset) => ram.peek(address + offset) === byte)
    ) {
      return known;
    }
    const translation = translate((offset) => ram.peek(address + offset), reading);
    if (byAddress.size >= MOST_TRANSLATIONS) byAddress.clear();
    byAddress.set(address, translation);
    return translation;
  }
}

export function faultOf(read: () => void): SyntaxFault | undefined {
  try {
    read();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof SyntaxFault) return thrown;
    throw thrown;
  }
}

/** Stored text that is not BASIC runs up to the fault, as in the original; typed text does not run at all. */
function translate(source: ByteSource, reading: Reading): Translation {
  const cursor = new Cursor(source, reading === 'typed number' || reading === 'typed string');
  let type: Type | undefined;
  const fault = faultOf(() => {
    if (reading === 'statement') return storedStatement(cursor);
    if (reading === 'value') type = expression(cursor);
    else typedValue(cursor, reading === 'typed number' ? 'number' : 'string');
    cursor.emitPointer();
  });
  const operations = fault && cursor.typed ? [] : cursor.operations;
  if (fault) operations.push(['report', REPORTS[fault.code] ?? 'nonsense']);
  const bytes = Array.from({ length: cursor.extent }, (_, offset) => source(offset));
  return { reading, bytes, length: cursor.position, operations, type, fault };
}

const REPORTS: Readonly<Record<string, 'numberTooBig' | 'outOfMemory'>> = {
  numberTooBig: 'numberTooBig',
  nestedTooDeep: 'outOfMemory',
};

function storedStatement(cursor: Cursor): void {
  const keyword = statement(cursor);
  if (keyword === 'IF' || keyword === 'REM') return;
  cursor.emitPointer();
  cursor.emit('endStatement');
}

function typedValue(cursor: Cursor, type: Type): void {
  typed(cursor, type);
  if (!cursor.sees(ENTER)) cursor.fail('expectedEnd');
}
