import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Problem } from '../notebook.ts';
import { Part } from './part.ts';

/** Of the front matter, and of the body of a cell that must have a name. YAML is slow to read. */
export const LONGEST_YAML = 20_000;

type Texts = readonly (readonly [key: string, text: string])[];

/** The keys of a front matter, a fence or a YAML map, in any letter case. A missing one is noted, and a default stands in. */
export class Settings {
  private readonly parts = new Map<string, Part>();
  private readonly asked = new Set<string>();

  private constructor(
    parts: readonly Part[],
    readonly line: number,
    private readonly problems: Problem[],
  ) {
    for (const part of parts) this.parts.set(part.key.toLowerCase(), part);
  }

  static fromTexts(texts: Texts, line: number, problems: Problem[]): Settings {
    const settings = new Settings([], line, problems);
    settings.fallBackOn(texts);
    return settings;
  }

  /** Of what is no map only that is noted: whatever else seems wrong follows from it. */
  static of(map: Part): Settings {
    return new Settings(map.entries(), map.line, map.isMap ? map.problems : []);
  }

  /** `line` is the line before the first of `text`. */
  static fromYaml(text: string, line: number, problems: Problem[]): Settings {
    const map = Part.fromYaml(text, line, problems);
    return map ? Settings.of(map) : new Settings([], line, []);
  }

  texts(): Texts {
    return [...this.parts].map(([key, part]) => [key, part.text()]);
  }

  /** Adds the keys that are not here yet; of a key that is given twice, the last. */
  fallBackOn(texts: Texts): void {
    const own = new Set(this.parts.keys());
    for (const [written, text] of texts) {
      const key = written.toLowerCase();
      if (!own.has(key)) this.parts.set(key, Part.fromText(written, text, this.line, this.problems));
    }
  }

  complain(message: string): void {
    this.problems.push({ line: this.line, message });
  }

  optional(key: string): Part | undefined {
    this.asked.add(key);
    return this.parts.get(key.toLowerCase());
  }

  required(key: string): Part | undefined {
    if (!this.has(key)) this.complain(MESSAGES.missing(key));
    return this.optional(key);
  }

  has(key: string): boolean {
    return this.optional(key) !== undefined;
  }

  /** Required if there is no fallback, like `number` and `oneOf`. */
  text(key: string, fallback?: string): string {
    return this.part(key, fallback)?.text() ?? fallback ?? '';
  }

  number(key: string, from: number, to: number, fallback?: number): number {
    return this.part(key, fallback)?.number(from, to) ?? fallback ?? from;
  }

  oneOf<Word extends string>(key: string, words: readonly Word[], fallback?: Word): Word {
    return this.part(key, fallback)?.oneOf(words) ?? fallback ?? words[0];
  }

  flag(key: string): boolean {
    return this.optional(key)?.meaningIn({ true: true, false: false, ja: true, nee: false }) ?? false;
  }

  /** A list of maps. */
  list(key: string): Settings[] {
    const list = this.optional(key);
    const items = list?.items() ?? [];
    if (items.every((item) => item.isMap)) return items.map(Settings.of);
    list?.complain(MESSAGES.needsList(key));
    return [];
  }

  /** All keys at once. No others may be there. */
  fields<Key extends string>(required: readonly Key[], optional: readonly Key[]): Partial<Record<Key, Part>> {
    const fields: Partial<Record<Key, Part>> = {};
    for (const key of required) fields[key] = this.required(key);
    for (const key of optional) fields[key] = this.optional(key);
    this.finish();
    return fields;
  }

  /** Notes the keys that nobody asked for. */
  finish(): void {
    const known = [...this.asked];
    for (const [key, part] of this.parts) {
      if (!known.some((each) => each.toLowerCase() === key))
        part.complain(MESSAGES.unknownKey(part.key, known));
    }
  }

  private part(key: string, fallback: unknown): Part | undefined {
    return fallback === undefined ? this.required(key) : this.optional(key);
  }
}
