import type { Cell } from '../../../notebook/notebook.ts';
import { SavedWork, type CellWork, type Work } from '../../../notebook/saved-work.ts';
import { textOf, type Outline } from '../document/blocks.ts';
import { withBody, withTitle } from '../document/edits.ts';
import { fenceParts } from '../document/fences.ts';
import { excessInText } from '../document/limits.ts';
import { readOwn, type OwnNotebook } from '../document/read-own.ts';
import { inputBody } from '../share/write-cell.ts';
import { storageInMemory, type Shelf } from './shelf.ts';

const MOST_UNDO_STEPS = 100;

/**
 * A notebook on the screen, with its history. One from a link or file is not on the shelf until the reader keeps it or
 * works in it, and then it is a new one. To its live cells this is the saved work, so a program's edits land in the text.
 */
export class OpenNotebook implements Work {
  /** With what was typed in programs since `own` was read. */
  outline: Outline;
  /** Another tab changed the notebook, and this one went on as a copy. */
  wasCopied = false;
  /** The limit that the last change was past. */
  refusal: string | undefined;
  onChange = (): void => {};

  private answers: Work;
  private stored: string;
  private readonly past: string[] = [];
  private future: string[] = [];
  /** Typing in one program is one step back. */
  private typingIn: number | undefined;
  /** What was drawn since `own` was read. */
  private readonly drawings = new Map<string, CellWork['value']>();

  /** Without a shelf nothing is ever stored. */
  constructor(
    /** Its `notebook` is replaced when the cells have to be built anew. */
    public own: OwnNotebook,
    private readonly shelf?: Shelf,
    public id?: string,
  ) {
    const memory = storageInMemory();
    this.outline = own.outline;
    this.stored = this.text;
    this.answers = shelf && id ? shelf.workOf(id) : new SavedWork('', () => memory);
  }

  get text(): string {
    return textOf(this.outline);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  of(name: string): CellWork {
    const { cell, place } = this.writtenCell(name) ?? {};
    if (place === undefined) return this.answers.of(name);
    if (cell?.kind === 'input') return { value: this.drawings.get(name) };
    return { source: fenceParts(this.outline.blocks[place].text).body };
  }

  save(name: string, change: CellWork): void {
    const { cell, place } = this.writtenCell(name) ?? {};
    if (place === undefined) {
      // Trying an input is no work yet.
      if (!('value' in change) && !this.id) this.keep();
      return this.answers.save(name, change);
    }
    const { source, value } = change;
    if (cell?.kind === 'input') this.drawings.set(name, value);
    const edited = cell?.kind === 'input' && value ? inputBody({ ...cell, initial: value }) : source;
    this.writeBody(place, edited ?? fenceParts(this.own.outline.blocks[place].text).body);
  }

  /** False if the new text is past a limit. */
  change(outline: Outline): boolean {
    const [before, text] = [this.text, textOf(outline)];
    if (text === before) return true;
    if (!this.show(text)) return false;
    this.remember(before);
    this.store();
    return true;
  }

  /** Leaves the cells running: a title is done when the reader clicks elsewhere, and that click must still land. */
  rename(title: string): void {
    const outline = withTitle(this.outline, title);
    if (this.own.headProblems.length > 0) return void this.change(outline);
    this.remember(this.text);
    this.typingIn = undefined;
    this.outline = outline;
    this.own = { ...this.own, title };
    this.store();
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** Puts it on the shelf as a new notebook, with the answers given so far. */
  keep(): void {
    if (this.shelf) {
      this.stored = this.text;
      this.id = this.shelf.add(this.stored);
      const answers = this.shelf.workOf(this.id);
      for (const { name } of this.own.notebook.cells) answers.save(name, this.answers.of(name));
      this.answers = answers;
    }
    this.onChange();
  }

  /** Takes over what another tab stored. That can be undone like any change. */
  adoptStored(): void {
    const [before, text] = [this.text, this.storedElsewhere()];
    if (text === undefined || !this.show(text)) return;
    this.stored = text;
    this.remember(before);
    this.onChange();
  }

  private storedElsewhere(): string | undefined {
    const text = this.id && this.shelf?.read(this.id)?.text;
    return text === this.stored ? undefined : text;
  }

  /** A program or a drawing: what the reader does there is part of the text. */
  private writtenCell(name: string): { cell: Cell; place: number | undefined } | undefined {
    const cell = this.own.notebook.cells.find((each) => each.name === name);
    const isProgram = cell?.kind === 'program' && !cell.file;
    const isDrawing = cell?.kind === 'input' && Array.isArray(cell.initial);
    return isProgram || isDrawing ? { cell, place: this.own.places.get(name) } : undefined;
  }

  private writeBody(place: number, body: string): void {
    if (body === fenceParts(this.outline.blocks[place].text).body) return;
    const outline = withBody(this.outline, place, body);
    this.refusal = excessInText(textOf(outline));
    if (this.refusal) return this.onChange();
    if (this.typingIn !== place) this.remember(this.text);
    this.typingIn = place;
    this.outline = outline;
    this.store();
  }

  private remember(text: string): void {
    if (this.past.push(text) > MOST_UNDO_STEPS) this.past.shift();
    this.future = [];
  }

  private travel(from: string[], to: string[]): void {
    const [before, text] = [this.text, from.pop()];
    if (text === undefined || !this.show(text)) return;
    to.push(before);
    this.store();
  }

  private show(text: string): boolean {
    const read = readOwn(text);
    this.refusal = read.problem;
    if (read.problem === undefined) {
      this.own = read.own;
      this.outline = read.own.outline;
      this.typingIn = undefined;
      this.drawings.clear();
    } else this.onChange();
    return read.problem === undefined;
  }

  private store(): void {
    const isContested = this.storedElsewhere() !== undefined;
    this.wasCopied ||= isContested;
    if (!this.id || isContested) return this.keep();
    this.stored = this.text;
    this.shelf?.write(this.id, this.stored);
    this.onChange();
  }
}
