import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { baseStyles } from '../../site/base-styles.ts';
import { marksOf, piecesOf, type CodeActions, type CodeState } from './code-state.ts';
import { codeStyles } from './code-styles.ts';
import type { Editor } from './editor.ts';
import { gutterOf } from './gutter.ts';

export function coloured(text: string, code: CodeState): (string | TemplateResult)[] {
  const parts: (string | TemplateResult)[] = [];
  let at = 0;
  for (const { kind, from, to, value } of piecesOf(text, code)) {
    parts.push(
      text.slice(at, from),
      html`<span class=${kind} data-value=${value ?? nothing}>${text.slice(from, to)}</span>`,
    );
    at = to;
  }
  return [...parts, text.slice(at)];
}

/** A program's text: a light listing, which the editor replaces when the reader first reaches for it. */
@customElement('acht-code')
export class CodeElement extends LitElement {
  static override styles = [baseStyles, codeStyles];

  @property({ attribute: false }) code!: CodeState;
  @property({ attribute: false }) actions!: CodeActions;
  @state() private editor: Editor | undefined;
  private opening: Promise<Editor> | undefined;

  protected override render(): TemplateResult {
    if (this.editor) return html`${this.editor.dom}`;
    const { code } = this;
    const assembled = new Map(code.assembled.map((line) => [line.line, line]));
    const rows = code.source.split('\n').map((text, index) => {
      const line = index + 1;
      const failed = code.diagnostics.some((diagnostic) => diagnostic.line === line);
      const parts = guard([text, code.scan, code.slotValues], () => coloured(text, code));
      return html`<div class="row ${marksOf(code, line).join(' ')} ${failed ? 'failed' : ''}">
        ${gutterOf(code, line, assembled.get(line))}<span class="text">${parts}</span>
      </div>`;
    });
    return html`<div
      class="listing ${code.language}"
      role="textbox"
      aria-multiline="true"
      aria-label="Programma"
      tabindex="0"
      @pointermove=${this.onPointerMove}
      @click=${this.onClick}
      @focus=${this.onFocus}
    >
      <div class="rows">${rows}</div>
    </div>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (this.editor) return this.editor.show(this.code);
    // After the frame, when measuring no longer makes the browser lay out the page an extra time.
    if (changed.get('code')?.marks.next !== this.code.marks.next) setTimeout(() => this.revealNext());
  }

  private revealNext(): void {
    const listing = this.renderRoot.querySelector('.listing');
    const next = this.renderRoot.querySelector('.next');
    if (!listing || !next) return;
    const offset = next.getBoundingClientRect().top - listing.getBoundingClientRect().top;
    if (offset < 0 || offset > listing.clientHeight - 30)
      listing.scrollTop += offset - listing.clientHeight / 2;
  }

  /** A mouse may come to point at an instruction, for which the editor has help. */
  private onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'mouse' && event.buttons === 0) void this.openEditor();
  }

  private async onClick(event: MouseEvent): Promise<void> {
    const line = (event.target as Element).closest<HTMLElement>('.gutter')?.dataset.line;
    if (line) this.actions.toggleBreakpoint(Number(line));
    else (await this.openEditor()).focus({ x: event.clientX, y: event.clientY });
  }

  private onFocus(event: FocusEvent): void {
    if ((event.target as Element).matches(':focus-visible')) void this.openEditor();
  }

  private openEditor(): Promise<Editor> {
    this.opening ??= import('./editor.ts').then(async ({ Editor }) => {
      const { scrollTop = 0, scrollLeft = 0 } = this.renderRoot.querySelector('.listing') ?? {};
      // The reader may have tabbed on while the editor loaded.
      const hasFocus = this.renderRoot.querySelector('.listing:focus-visible') !== null;
      const editor = new Editor(this.renderRoot as ShadowRoot, this.code, this.actions);
      this.editor = editor;
      await this.updateComplete;
      editor.scrollTo(scrollLeft, scrollTop);
      if (hasFocus) editor.focus();
      return editor;
    });
    return this.opening;
  }
}
