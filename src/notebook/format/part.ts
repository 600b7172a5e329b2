import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, Scalar, type ErrorCode } from 'yaml';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Problem } from '../notebook.ts';
import { revealSigns, strictYaml } from './lenient-yaml.ts';

const YAML_MESSAGES: Partial<Record<ErrorCode, () => string>> = {
  DUPLICATE_KEY: MESSAGES.doubleKey,
  TAB_AS_INDENT: MESSAGES.tabAsIndent,
};

interface Source {
  readonly problems: Problem[];
  lineAt(offset: number): number;
}

/** A value in a YAML text or a fence, which knows its key and its line. A wrong one is noted, and a default stands in. */
export class Part {
  private constructor(
    private readonly node: unknown,
    readonly key: string,
    readonly line: number,
    private readonly source: Source,
  ) {}

  /** `line` is the line before the first of `text`. Undefined, with a problem, if the text is no YAML. */
  static fromYaml(text: string, line: number, problems: Problem[]): Part | undefined {
    const lineCounter = new LineCounter();
    const options = { schema: 'failsafe', lineCounter, prettyErrors: false };
    const { contents, errors } = parseDocument(strictYaml(text), options);
    const lineAt = (offset: number): number => line + lineCounter.linePos(offset).line;
    if (errors.length === 0) return new Part(contents, '', line, { problems, lineAt });
    const [{ code, pos }] = errors;
    problems.push({ line: lineAt(pos[0]), message: (YAML_MESSAGES[code] ?? MESSAGES.badYaml)() });
    return undefined;
  }

  static fromText(key: string, text: string, line: number, problems: Problem[]): Part {
    return new Part(new Scalar(text), key, line, { problems, lineAt: () => line });
  }

  get problems(): Problem[] {
    return this.source.problems;
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isQuoted(): boolean {
    return isScalar(this.node) && this.node.type !== 'PLAIN';
  }

  complain(message: string): void {
    this.problems.push({ line: this.line, message });
  }

  text(): string {
    if (isScalar(this.node)) return revealSigns(String(this.node.value ?? ''));
    this.complain(MESSAGES.needsText(this.key));
    return '';
  }

  /** The number that it reads as. Between quotes `&B101` stays the row of digits that it shows. */
  asNumber(): number | undefined {
    const text = isScalar(this.node) ? this.text() : '';
    if (/^&h[\da-f]+$/i.test(text)) return parseInt(text.slice(2), 16);
    if (/^&b[01]+$/i.test(text) && !this.isQuoted) return parseInt(text.slice(2), 2);
    return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
  }

  number(from: number, to: number): number {
    const value = this.asNumber();
    if (value === undefined) this.complain(MESSAGES.needsNumber(this.key));
    else if (value < from || value > to) this.complain(MESSAGES.outOfRange(this.key, from, to));
    else return value;
    return from;
  }

  /** A number if it reads as one, else the text. */
  value(): number | string {
    return this.asNumber() ?? this.text();
  }

  /** In any letter case. */
  oneOf<Word extends string>(words: readonly Word[]): Word {
    const given = this.text().trim().toLowerCase();
    const word = words.find((each) => each.toLowerCase() === given);
    if (word === undefined) this.complain(MESSAGES.needsOneOf(this.key, words));
    return word ?? words[0];
  }

  meaningIn<Meaning>(meanings: Readonly<Record<string, Meaning>>): Meaning {
    return meanings[this.oneOf(Object.keys(meanings))];
  }

  /** A single value is a list of one. */
  items(): Part[] {
    return isSeq(this.node) ? this.node.items.map((item) => this.child(item, this.key, item)) : [this];
  }

  entries(): Part[] {
    if (!isMap(this.node)) {
      this.complain(MESSAGES.notAMap());
      return [];
    }
    return this.node.items.map(({ key, value }) => this.child(value, this.child(key, '', key).text(), key));
  }

  private child(node: unknown, key: string, placed: unknown): Part {
    const line = isNode(placed) && placed.range ? this.source.lineAt(placed.range[0]) : this.line;
    return new Part(node, key, line, this.source);
  }
}
