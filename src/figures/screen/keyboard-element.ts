import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { KeyboardDescription, KeyDescription } from '../../../core/machines/description.ts';
import { SCREEN_MESSAGES as MESSAGES } from '../../dutch/screen.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { rove } from '../parts/roving.ts';
import { keyButton, keyStyles } from './key-button.ts';
import type { Typist } from './typist.ts';

type Rows = KeyboardDescription['rows'];

/** Narrower than this, a row has room for about a dozen characters and no words. */
const NARROW_PX = 480;
const WIDEST_NARROW_KEY = 3;
const MOST_KEYS_IN_NARROW_ROW = 10;

/** Takes the keys with a word on them out of crowded rows, to rows of their own. */
function forNarrowScreen(rows: Rows): { rows: Rows; words: KeyDescription[] } {
  const moves = (key: KeyDescription, row: readonly KeyDescription[]): boolean =>
    key.label.length > 1 &&
    (row.length > MOST_KEYS_IN_NARROW_ROW || row.every(({ character }) => !character));
  const words = rows.flatMap((row) => row.filter((key) => moves(key, row)));
  return {
    rows: rows.map((row) => row.filter((key) => !moves(key, row))).filter((row) => row.length > 0),
    words: words.filter((key, at) => words.findIndex(({ label }) => label === key.label) === at),
  };
}

/** The machine's own keyboard, drawn from its description. It is one tab stop; the arrow keys walk over it. */
@customElement('acht-keyboard')
export class KeyboardElement extends LitElement {
  static override styles = [
    baseStyles,
    keyStyles,
    css`
      .block {
        display: grid;
        gap: 3px;
      }
      .keypad {
        width: min(100%, 190px);
        margin: 3px 0 0 auto;
      }
      .words {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(56px, 1fr));
        gap: 3px 2px;
      }
    `,
  ];

  @property({ attribute: false }) keyboard!: KeyboardDescription;
  @property({ attribute: false }) typist!: Typist;
  @property({ attribute: false }) latched: readonly number[] = [];

  protected override render(): TemplateResult {
    const { keypad, rows: allRows } = this.keyboard;
    const { rows, words } =
      this.clientWidth < NARROW_PX ? forNarrowScreen(allRows) : { rows: allRows, words: [] };
    const button = (key: KeyDescription): TemplateResult =>
      keyButton(
        {
          ...key,
          keys: [key.key],
          width: Math.min(key.width ?? 1, words.length > 0 ? WIDEST_NARROW_KEY : Infinity),
        },
        this.typist,
        key === rows[0][0],
      );
    const block = (lines: Rows): TemplateResult[] =>
      lines.map((row) => html`<div class="row">${row.map(button)}</div>`);
    return html`<div class="block" role="toolbar" aria-label=${MESSAGES.keyboard()} @keydown=${rove}>
      ${block(rows)} ${words.length > 0 ? html`<div class="words">${words.map(button)}</div>` : nothing}
      ${keypad ? html`<div class="block keypad">${block(keypad)}</div>` : nothing}
    </div>`;
  }
}
