import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { EDITOR_WORDS as WORDS, MOVE_WORDS } from '../../dutch/editors.ts';
import type { Move } from '../../notebook/drawings/pattern.ts';
import { sameValue } from '../../notebook/expressions/value.ts';
import type { LiveInput } from '../../notebook/live/live-input.ts';
import { dataLines, defbLines } from '../../notebook/template.ts';

/** The programs that read the drawing start anew once the hand has rested this long. */
const REST_MS = 250;
const MOST_UNDOS = 200;
const FIRST_DATA_LINE = 1000;

type Bytes = readonly number[];

/** An input whose value is a list of bytes. It has the undo, and gives the bytes as lines of a program. */
export abstract class BytesEditor extends LitElement {
  @state() private linesKind: 'DATA' | 'DEFB' | undefined;
  @state() private copyNotice = '';
  private readonly history: Bytes[] = [];
  private resting: ReturnType<typeof setTimeout> | undefined;
  /** The drawing as it was when the pointer went down. */
  private beforeStroke: Bytes | undefined;

  constructor(private readonly input: LiveInput) {
    super();
  }

  protected abstract blank(): Bytes;
  protected abstract drawing(): TemplateResult;

  protected get bytes(): Bytes {
    return this.input.value as Bytes;
  }

  /** All changes until `endStroke` are undone as one. */
  protected beginStroke(): void {
    this.beforeStroke = this.bytes;
  }

  protected endStroke(): void {
    this.beforeStroke = undefined;
  }

  protected change(bytes: Bytes): void {
    if (sameValue(bytes, this.bytes)) return;
    if ((this.beforeStroke ?? this.bytes) === this.bytes) this.history.push(this.bytes);
    if (this.history.length > MOST_UNDOS) this.history.shift();
    this.show(bytes);
  }

  protected moveButton(move: Move, action: () => void): TemplateResult {
    const [label, name] = MOVE_WORDS[move];
    return html`<button class="button" aria-label=${name ?? nothing} @click=${action}>${label}</button>`;
  }

  private show(bytes: Bytes): void {
    this.input.keep(bytes);
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.input.publish(), REST_MS);
    this.copyNotice = '';
    this.requestUpdate();
  }

  private undo(): void {
    const before = this.history.pop();
    if (before) this.show(before);
  }

  private onShortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key !== 'z') return;
    event.preventDefault();
    this.undo();
  }

  protected override render(): TemplateResult {
    const { label, initial } = this.input.cell;
    return html`<div class="editor" role="group" aria-labelledby="label" @keydown=${this.onShortcut}>
      <div class="buttons">
        <span id="label">${label}</span>
        <button class="button quiet" aria-disabled=${this.history.length === 0} @click=${this.undo}>
          ${WORDS.undo}
        </button>
        <button class="button quiet" @click=${() => this.change(this.blank())}>${WORDS.clear}</button>
        <button class="button quiet" @click=${() => this.change(initial as Bytes)}>${WORDS.reset}</button>
      </div>
      ${this.drawing()} ${this.lines()}
    </div>`;
  }

  private lines(): TemplateResult {
    const { linesKind, bytes } = this;
    const choices = (['DATA', 'DEFB'] as const).map(
      (kind) =>
        html`<button
          class="button"
          aria-pressed=${kind === linesKind}
          @click=${() => (this.linesKind = kind === linesKind ? undefined : kind)}
        >
          ${WORDS.linesOf(kind)}
        </button>`,
    );
    const lines = linesKind && (linesKind === 'DATA' ? dataLines(FIRST_DATA_LINE, bytes) : defbLines(bytes));
    return html`<div class="buttons">
        ${choices}
        ${lines ? html`<button class="button" @click=${this.copy}>${WORDS.copy}</button>` : nothing}
        <span class="note" role="status">${this.copyNotice}</span>
      </div>
      ${
        lines
          ? html`<textarea
              class="lines"
              readonly
              wrap="off"
              rows=${Math.min(lines.length, 8)}
              aria-label=${WORDS.lines}
              .value=${lines.join('\n')}
            ></textarea>`
          : nothing
      }`;
  }

  /** A page without HTTPS has no clipboard, and a browser may refuse it. */
  private async copy(): Promise<void> {
    const field = this.renderRoot.querySelector('.lines') as HTMLTextAreaElement;
    try {
      await navigator.clipboard.writeText(field.value);
      this.copyNotice = WORDS.copied;
    } catch {
      field.select();
      this.copyNotice = WORDS.copyYourself;
    }
  }
}
