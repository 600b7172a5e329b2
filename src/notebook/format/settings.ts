import { parseDocument } from 'yaml';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { InputValue, Problem } from '../notebook.ts';
import { quoteHex, quoteSentences } from './lenient-yaml.ts';

const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map;

function numberOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return undefined;
  if (/^&h[\da-f]+$/i.test(value)) return parseInt(value.slice(2), 16);
  return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}

/** The keys of a front matter, a fence or a YAML body. A wrong or missing one is noted, and a default stands in. */
export class Settings {
  private readonly entries = new Map<string, unknown>();
  private readonly asked = new Set<string>();

  constructor(
    entries: Iterable<[unknown, unknown]>,
    readonly line: number,
    private readonly problems: Problem[],
  ) {
    for (const [key, value] of entries) this.entries.set(String(key).toLowerCase(), value);
  }

  /** `line` is the line before the first of `text`. */
  static fromYaml(text: string, line: number, problems: Problem[]): Settings {
    const document = parseDocument(quoteHex(quoteSentences(text)), { schema: 'failsafe' });
    const [error] = document.errors;
    if (error) {
      problems.push({ line: line + (error.linePos?.[0].line ?? 0), message: MESSAGES.badYaml() });
      // Whatever else seems wrong follows from this.
      return new Settings([], line, []);
    }
    let content: unknown;
    try {
      content = document.toJS({ mapAsMap: true, maxAliasCount: 0 });
    } catch {
      content = undefined;
    }
    if (!isMap(content)) problems.push({ line, message: MESSAGES.notAMap() });
    return new Settings(isMap(content) ? content : [], line, isMap(content) ? problems : []);
  }

  all(): [string, unknown][] {
    return [...this.entries];
  }

  /** Adds the keys that are not here yet; of a key that is given twice, the last. */
  fallBackOn(entries: readonly [string, unknown][]): void {
    for (const [key, value] of new Map(entries)) if (!this.entries.has(key)) this.entries.set(key, value);
  }

  complain(message: string): void {
    this.problems.push({ line: this.line, message });
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  private get(key: string): unknown {
    this.asked.add(key);
    return this.entries.get(key.toLowerCase());
  }

  /** Required if there is no fallback. */
  text(key: string, fallback?: string): string {
    const value = this.get(key) ?? fallback;
    if (typeof value === 'string') return value;
    this.complain(value === undefined ? MESSAGES.missing(key) : MESSAGES.needsText(key));
    return '';
  }

  optionalText(key: string): string | undefined {
    return this.has(key) ? this.text(key) : undefined;
  }

  number(key: string, from: number, to: number, fallback?: number): number {
    const value = this.has(key) ? numberOf(this.get(key)) : fallback;
    if (value === undefined) this.complain(this.has(key) ? MESSAGES.needsNumber(key) : MESSAGES.missing(key));
    else if (value < from || value > to) this.complain(MESSAGES.outOfRange(key, from, to));
    else return value;
    return from;
  }

  /** A number if it reads as one, else the text. */
  value(key: string): number | string {
    return numberOf(this.get(key)) ?? this.text(key);
  }

  flag(key: string): boolean {
    return ['true', 'ja'].includes(this.oneOf(key, ['true', 'false', 'ja', 'nee'], 'false'));
  }

  oneOf<Word extends string>(key: string, words: readonly Word[], fallback?: Word): Word {
    const given = this.text(key, fallback).toLowerCase();
    const word = words.find((each) => each.toLowerCase() === given);
    if (word === undefined && this.has(key)) this.complain(MESSAGES.needsOneOf(key, words));
    return word ?? words[0];
  }

  list(key: string): Settings[] {
    const value = this.get(key) ?? [];
    if (Array.isArray(value) && value.every(isMap)) {
      return value.map((item) => new Settings(item, this.line, this.problems));
    }
    this.complain(MESSAGES.needsList(key));
    return [];
  }

  /** A map whose keys are the writer's own words. */
  labelled(key: string): { label: string; value: InputValue }[] {
    const map = this.get(key);
    if (!isMap(map) || map.size === 0) {
      this.complain(map === undefined ? MESSAGES.missing(key) : MESSAGES.notAMap());
      return [];
    }
    return [...map].map(([label, value]) => ({
      label: String(label),
      value: numberOf(value) ?? String(value),
    }));
  }

  /** Notes the keys that nobody asked for. */
  finish(): void {
    const known = [...this.asked];
    for (const key of this.entries.keys()) {
      if (!known.some((each) => each.toLowerCase() === key)) this.complain(MESSAGES.unknownKey(key, known));
    }
  }
}
