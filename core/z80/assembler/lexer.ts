import { parseNumber } from './numbers.ts';

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'sign' | 'comment';
  /** As it was typed. */
  readonly text: string;
  /** What it is compared by: a name in capitals, a sign in ASCII. Empty for the other kinds. */
  readonly word: string;
  /** What a string holds; missing if it is not closed. */
  readonly content?: string;
  readonly line: number;
  readonly from: number;
  readonly to: number;
  /** How many macros it was handed to as an argument. */
  readonly handed?: number;
}

const BLANK = /[\s\u200b-\u200d\u2060\u00ad]+/y;
const COMMENT = /(?:;|\/\/)[^]*/y;
const STAR_COMMENT = /\*[^]*/y;
const SHADOW_PAIR = /af['‘’′´`]/iy;
const NAME = /[\p{L}_.@?][\p{L}\p{M}\d_.@?$]*/uy;
const NUMBER = /[\d$#&%][\p{L}\d_]+(?:\.\d+)?|\d(?:\.\d+)?/uy;
const SIGN = /<<|>>|<=|>=|<>|==|!=|:=|\|\||&&(?!h[\da-f]+\b)|[^]/iuy;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-3][0-7]{2}|[nrtabe0\\"'])/y;
const ODD_CHARACTER = /'''(?!')|"""(?!")|"\\"(?=\s*(?:[,;]|$))/y;
const ESCAPED_CHARACTER = /'\\[nrt0\\']'/y;

const SINGLE_QUOTES = "'‘’‚′´`";
const DOUBLE_QUOTES = '"“”„″';
const PLAIN_SIGNS: Readonly<Record<string, string>> = { '–': '-', '—': '-', '−': '-', '×': '*', ':=': '=' };
const ESCAPED_CODES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, a: 7, b: 8, e: 27, 0: 0 };

/** A byte that an escape gave is kept as this plus its value, out of reach of the machine's character set. */
export const RAW_BYTE = 0xf700;

function match(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function unescaped(escape: string): string {
  const letter = escape[1];
  if (escape.length === 2) return String.fromCharCode(ESCAPED_CODES[letter] ?? letter.charCodeAt(0));
  const code = letter === 'x' ? parseInt(escape.slice(2), 16) : parseInt(escape.slice(1), 8);
  return String.fromCharCode(RAW_BYTE + code);
}

function readString(text: string, from: number): { to: number; content?: string } {
  const odd = match(ODD_CHARACTER, text, from);
  if (odd) return { to: from + odd.length, content: odd[1] };
  const escaped = match(ESCAPED_CHARACTER, text, from);
  if (escaped) return { to: from + escaped.length, content: unescaped(escaped.slice(1, -1)) };

  const isDouble = DOUBLE_QUOTES.includes(text[from]);
  const closers = isDouble ? DOUBLE_QUOTES : SINGLE_QUOTES;
  // A string in straight quotes may hold curly ones.
  const isStraight = text[from] === closers[0] && text.includes(closers[0], from + 1);
  let content = '';
  for (let at = from + 1; at < text.length; at++) {
    const character = text[at];
    const escape = isDouble && character === '\\' ? match(ESCAPE, text, at) : undefined;
    if (escape) {
      content += unescaped(escape);
      at += escape.length - 1;
    } else if (isStraight ? character !== closers[0] : !closers.includes(character)) content += character;
    else if (text[at + 1] === character) content += text[at++];
    else return { to: at + 1, content: straightened(content) };
  }
  return { to: text.trimEnd().length };
}

function straightened(content: string): string {
  return content
    .normalize()
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"');
}

function readToken(text: string, from: number, line: number, previous: Token | undefined): Token {
  const token = (kind: Token['kind'], typed: string, word = ''): Token => {
    return { kind, text: typed, word, line, from, to: from + typed.length };
  };
  const comment = match(COMMENT, text, from) ?? (previous ? undefined : match(STAR_COMMENT, text, from));
  if (comment) return token('comment', comment);
  const shadowPair = match(SHADOW_PAIR, text, from);
  if (shadowPair) return token('name', shadowPair, "AF'");
  const name = match(NAME, text, from);
  if (name) return token('name', name, name.normalize().toUpperCase());
  const number = match(NUMBER, text, from);
  if (number && !startsWithOperator(number, previous)) return token('number', number);
  if (SINGLE_QUOTES.includes(text[from]) || DOUBLE_QUOTES.includes(text[from])) {
    const { to, content } = readString(text, from);
    return { ...token('string', text.slice(from, to)), content };
  }
  const sign = match(SIGN, text, from)!;
  return token('sign', sign, PLAIN_SIGNS[sign] ?? sign);
}

/** `&` and `%` after a value. After a name only the expression parser can tell: `and &15`, `mask &15`. */
function startsWithOperator(number: string, previous: Token | undefined): boolean {
  if (!previous || !'&%'.includes(number[0])) return false;
  if (previous.kind === 'sign') return [')', ']', '$'].includes(previous.word);
  return previous.kind !== 'name' || (parseNumber(number) === undefined && !/^&h/i.test(number));
}

export function tokenize(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  let at = match(BLANK, text, 0)?.length ?? 0;
  while (at < text.length) {
    const token = readToken(text, at, line, tokens.at(-1));
    tokens.push(token);
    at = token.to + (match(BLANK, text, token.to)?.length ?? 0);
  }
  return tokens;
}

/** The tokens as text again, with a space where there was room between them. */
export function textOf(tokens: readonly Token[]): string {
  return tokens
    .map((token, index) => {
      const previous = tokens[index - 1];
      const isApart = previous?.line === token.line && previous.to < token.from;
      return isApart ? ` ${token.text}` : token.text;
    })
    .join('');
}
