import type { Keyword } from '../../system.ts';
import type { Constants, Vocabulary } from './vocabulary.ts';

/** Gives the byte at an address. */
export type Reader = (address: number) => number;

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
const FIRST_TOKEN = 0x80;
export const HIGHEST_LINE = 65529;

export function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}

export function textOf(codes: Iterable<number>): string {
  let text = '';
  for (const code of codes) text += String.fromCharCode(code);
  return text;
}

/** A dialect's tokens and constants, for reading a stored line. */
export class Lexicon {
  private readonly byToken = new Map<number, Keyword>();
  private readonly byName = new Map<string, Keyword>();
  private readonly prefixes = new Set<number>();

  constructor(
    readonly vocabulary: Vocabulary,
    readonly constants?: Constants,
  ) {
    for (const keyword of vocabulary.keywords) {
      const [first, second] = keyword.token;
      if (second !== undefined) this.prefixes.add(first);
      this.byToken.set(second === undefined ? first : (first << 8) | second, keyword);
      this.byName.set(keyword.name, keyword);
    }
  }

  keywordAt(read: Reader, address: number): Keyword | undefined {
    const first = read(address);
    if (first < FIRST_TOKEN) return undefined;
    return this.byToken.get(this.prefixes.has(first) ? (first << 8) | read(address + 1) : first);
  }

  token(name: string): readonly number[] {
    const keyword = this.byName.get(name);
    if (!keyword) throw new Error(`${this.vocabulary.name} has no keyword ${name}`);
    return keyword.token;
  }

  /** The bytes of the token, constant or character that starts with this one. */
  sizeOf(first: number): number {
    if (first >= FIRST_TOKEN) return this.prefixes.has(first) ? 2 : 1;
    return this.constants?.sizeOf(first) || 1;
  }
}
