import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { MOVE_WORDS, PATTERN_WORDS as WORDS } from '../../dutch/editors.ts';
import { rove } from '../../figures/parts/roving.ts';
import {
  byteIndex,
  isSet,
  moved,
  patternFrom,
  withDot,
  type Move,
  type Pattern,
} from '../../notebook/drawings/pattern.ts';
import type { LiveInput } from '../../notebook/live/live-input.ts';
import { BytesEditor } from './bytes-editor.ts';
import { followStroke } from './stroke.ts';
import { editorStyles } from './styles.ts';

const MOVES = Object.keys(MOVE_WORDS) as Move[];

/** A character of 8 × 8 dots or a sprite of 16 × 16, with each row's bytes beside it. */
@customElement('acht-pattern-editor')
export class PatternEditor extends BytesEditor {
  static override styles = [
    editorStyles,
    css`
      .sheet {
        display: flex;
        flex: 0 1 calc(var(--side) * 14px + 240px);
        gap: 8px;
      }
      .dots {
        display: grid;
        flex: 1;
        grid-template: repeat(var(--side), 1fr) / repeat(var(--side), 1fr);
        aspect-ratio: 1;
        border: 1px solid var(--line-strong);
        touch-action: none;
      }
      .dots button {
        min-width: 0;
        padding: 0;
        border: solid var(--line);
        border-width: 0 1px 1px 0;
        background: var(--card);
        touch-action: none;
      }
      .dots button[aria-pressed='true'] {
        background: var(--ink);
      }
      .dots button:focus-visible {
        z-index: 1;
        outline: 3px solid var(--pc);
        outline-offset: -1px;
      }
      .dots .last-column {
        border-right-color: var(--line-strong);
      }
      .dots .last-row {
        border-bottom-color: var(--line-strong);
      }
      .values {
        display: grid;
        grid-auto-rows: 1fr;
        align-items: center;
        color: var(--muted);
        font: 12px/1 var(--mono);
        white-space: pre;
      }
      /* On a phone a sprite's dots need all the width. */
      @container (max-width: 420px) {
        .values.double {
          display: none;
        }
      }
    `,
  ];

  /** The one dot that is a tab stop. */
  @state() private current = 0;

  constructor(
    input: LiveInput,
    private readonly side: number,
  ) {
    super(input);
    this.style.setProperty('--side', String(side));
  }

  protected blank(): Pattern {
    return patternFrom(this.side, () => false);
  }

  protected drawing(): TemplateResult {
    const { side, bytes } = this;
    const rows = Array.from({ length: side }, (_, y) => y);
    const valuesOf = (y: number): string =>
      (side > 8 ? [0, 8] : [0]).map((x) => String(bytes[byteIndex(side, x, y)]).padStart(3)).join(' ');
    const move = (each: Move): TemplateResult =>
      this.moveButton(each, () => this.change(moved(bytes, side, each)));
    return html`<div class="table">
      <div class="sheet">
        <div class="dots" @keydown=${rove} @pointerdown=${this.paint}>
          ${rows.flatMap((y) => rows.map((x) => this.dot(x, y)))}
        </div>
        <div class="values ${side > 8 ? 'double' : ''}">
          ${rows.map((y) => html`<span>${valuesOf(y)}</span>`)}
        </div>
      </div>
      <div class="tools">
        <div class="buttons">
          ${MOVES.slice(0, 3).map(move)}
          <button class="button" @click=${() => this.change(bytes.map((byte) => byte ^ 0xff))}>
            ${WORDS.invert}
          </button>
        </div>
        <div class="buttons">${MOVES.slice(3).map(move)}</div>
        <p class="note">${WORDS.help}</p>
      </div>
    </div>`;
  }

  private dot(x: number, y: number): TemplateResult {
    const { side, bytes } = this;
    const on = isSet(bytes, side, x, y);
    // A pointer has painted already; a key or a screen reader clicks without one.
    const toggle = (event: MouseEvent): void => {
      if (event.detail === 0) this.change(withDot(bytes, side, x, y, !on));
    };
    return html`<button
      class="${x % 8 === 7 ? 'last-column' : ''} ${y % 8 === 7 ? 'last-row' : ''}"
      aria-label=${WORDS.dot(x, y)}
      aria-pressed=${on}
      tabindex=${y * side + x === this.current ? 0 : -1}
      @focus=${() => (this.current = y * side + x)}
      @click=${toggle}
    ></button>`;
  }

  /** A stroke that starts on a dot rubs out. */
  private paint(event: PointerEvent): void {
    const { side } = this;
    let ink: boolean | undefined;
    this.beginStroke();
    const visit = (across: number, down: number): void => {
      const [x, y] = [Math.floor(across * side), Math.floor(down * side)];
      ink ??= !isSet(this.bytes, side, x, y);
      this.change(withDot(this.bytes, side, x, y, ink));
    };
    followStroke(event, visit, () => this.endStroke());
  }
}
