import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { NOTEBOOK_MESSAGES } from '../../dutch/notebook.ts';
import type { Problem } from '../notebook.ts';
import { lenientBody } from './lenient-body.ts';

/**
 * YAML takes `&H41` for an anchor, and splits `[bytes(a, 4)]` at the comma. Both signs are hidden from it behind
 * characters for private use, and brought back in every text.
 */
const HIDDEN_AMPERSAND = '\ue000';
const HIDDEN_COMMA = '\ue001';
const ARGUMENTS = /(?<=\w)\((?:[^()\n]|\([^()\n]*\)){0,200}\)/g;

const hide = (text: string): string =>
  text.replaceAll('&', HIDDEN_AMPERSAND).replace(ARGUMENTS, (part) => part.replaceAll(',', HIDDEN_COMMA));
const reveal = (text: string): string => text.replaceAll(HIDDEN_AMPERSAND, '&').replaceAll(HIDDEN_COMMA, ',');

interface Document {
  readonly lines: LineCounter;
  readonly problems: Problem[];
}

/** A value in a YAML text that knows its key and its line. A wrong one is noted, and a default stands in. */
export class Part {
  private constructor(
    private readonly node: unknown,
    readonly key: string,
    readonly line: number,
    private readonly document: Document,
  ) {}

  /** Undefined, with a problem, if the text is no YAML. */
  static parse(text: string, problems: Problem[]): Part | undefined {
    const lines = new LineCounter();
    const options = { schema: 'failsafe', lineCounter: lines, prettyErrors: false };
    const { contents, errors } = parseDocument(hide(lenientBody(text)), options);
    if (errors.length === 0) return new Part(contents, '', 1, { lines, problems });
    problems.push({ line: lines.linePos(errors[0].pos[0]).line, message: NOTEBOOK_MESSAGES.badYaml() });
    return undefined;
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isQuoted(): boolean {
    return isScalar(this.node) && this.node.type !== 'PLAIN';
  }

  complain(message: string): void {
    this.document.problems.push({ line: this.line, message });
  }

  text(): string {
    if (isScalar(this.node)) return reveal(String(this.node.value ?? ''));
    this.complain(NOTEBOOK_MESSAGES.needsText(this.key));
    return '';
  }

  /** The number that it reads as, unless it stands between quotes. */
  asNumber(): number | undefined {
    const text = isScalar(this.node) && !this.isQuoted ? this.text() : '';
    if (/^&h[\da-f]+$/i.test(text)) return parseInt(text.slice(2), 16);
    if (/^&b[01]+$/i.test(text)) return parseInt(text.slice(2), 2);
    return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
  }

  number(from: number, to: number): number {
    const value = this.asNumber();
    if (value === undefined) this.complain(NOTEBOOK_MESSAGES.needsNumber(this.key));
    else if (value < from || value > to) this.complain(NOTEBOOK_MESSAGES.outOfRange(this.key, from, to));
    else return value;
    return from;
  }

  oneOf<Meaning>(words: Readonly<Record<string, Meaning>>): Meaning {
    const word = this.text().trim().toLowerCase();
    if (Object.hasOwn(words, word)) return words[word];
    this.complain(NOTEBOOK_MESSAGES.needsOneOf(this.key, Object.keys(words)));
    return Object.values(words)[0];
  }

  /** A single value is a list of one. */
  items(): Part[] {
    return isSeq(this.node) ? this.node.items.map((item) => this.child(item, this.key, item)) : [this];
  }

  entries(): Part[] {
    if (!isMap(this.node)) {
      this.complain(NOTEBOOK_MESSAGES.notAMap());
      return [];
    }
    return this.node.items.map(({ key, value }) => this.child(value, this.child(key, '', key).text(), key));
  }

  /** A map with these keys, in any letter case. */
  fields<Key extends string>(
    known: readonly Key[],
    required: readonly Key[] = [],
  ): Partial<Record<Key, Part>> {
    const fields: Partial<Record<Key, Part>> = {};
    for (const entry of this.entries()) {
      const key = known.find((each) => each === entry.key.toLowerCase());
      if (key) fields[key] = entry;
      else entry.complain(NOTEBOOK_MESSAGES.unknownKey(entry.key, known));
    }
    const missing = this.isMap ? required.filter((key) => !fields[key]) : [];
    for (const key of missing) this.complain(NOTEBOOK_MESSAGES.missing(key));
    return fields;
  }

  private child(node: unknown, key: string, placed: unknown): Part {
    const line =
      isNode(placed) && placed.range ? this.document.lines.linePos(placed.range[0]).line : this.line;
    return new Part(node, key, line, this.document);
  }
}
