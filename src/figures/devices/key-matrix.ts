import { range } from 'd3';
import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import { KEY_MATRIX } from '../../dutch/figures/devices.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { rove } from '../parts/roving.ts';
import { figureStyles } from '../parts/styles.ts';

const KEYS_IN_ROW = 8;
const LETTER_WIDTH = 8;
const LABELS_WIDTH = 42;
const WIDEST = 620;

const styles = css`
  .matrix {
    display: grid;
    gap: 3px;
    max-width: 620px;
  }
  .line {
    position: relative;
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .line > * {
    flex: 1 1 0;
    min-width: 0;
    text-align: center;
  }
  .line > :first-child {
    flex: 0 0 14px;
    text-align: left;
  }
  .line > :last-child {
    flex: 0 0 24px;
    text-align: right;
  }
  .key {
    height: 32px;
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: 5px;
    background: var(--card);
    font-size: 12px;
    font-weight: 600;
    line-height: 11px;
    overflow-wrap: normal;
  }
  .key.long {
    font-size: 11px;
    font-weight: 500;
    letter-spacing: -0.5px;
    text-transform: lowercase;
  }
  .key.unused {
    border-color: var(--line);
  }
  .key.keypad {
    border-style: dashed;
  }
  .key.crossed {
    background: var(--changed-soft);
  }
  .key[aria-pressed='true'] {
    border-color: var(--changed);
    background: var(--changed);
    color: var(--card);
  }
  .active {
    color: var(--changed);
    font-weight: 700;
  }
  .says {
    min-height: 38px;
    margin-top: 8px;
  }
`;

/** A key here stays down until it is chosen again, so that several can be down and the machine can be stepped. */
@customElement('figure-key-matrix')
export class KeyMatrixFigure extends MachineFigure {
  static override styles = [figureStyles, styles];

  protected draw({ machine }: Moment): TemplateResult {
    const { keyboard } = machine.description;
    if (!keyboard) return html`<p class="note">${KEY_MATRIX.none}</p>`;
    const keys = [...keyboard.rows, ...(keyboard.keypad ?? [])].flat();
    const labelOf = (key: number): string => KEY_MATRIX.label(keys.find((one) => one.key === key)?.label);
    const isOnKeypad = (key: number): boolean =>
      keyboard.keypad?.flat().some((one) => one.key === key) ?? false;
    const pressed = machine.pressedKeys?.() ?? [];
    const bits = range(keyboard.matrix.bits).reverse();
    const fitting = (Math.min(this.width, WIDEST) - LABELS_WIDTH) / bits.length / LETTER_WIDTH - 1;
    const isRowDown = (row: number): boolean => pressed.some((key) => Math.floor(key / KEYS_IN_ROW) === row);
    const isBitDown = (bit: number): boolean => pressed.some((key) => key % KEYS_IN_ROW === bit);
    const button = (row: number, bit: number): TemplateResult => {
      const key = row * KEYS_IN_ROW + bit;
      const label = labelOf(key);
      const marks = [
        !label && 'unused',
        isOnKeypad(key) && 'keypad',
        label.length > fitting && 'long',
        (isRowDown(row) || isBitDown(bit)) && 'crossed',
      ];
      return html`<button
        class="key ${marks.filter(Boolean).join(' ')}"
        tabindex=${row === 0 && bit === bits[0] ? 0 : -1}
        aria-label=${KEY_MATRIX.key(label, row, bit)}
        aria-pressed=${pressed.includes(key)}
        @click=${() => this.actions?.change((live) => live.setKey(key, !pressed.includes(key)))}
      >
        ${label}
      </button>`;
    };
    const reading = (row: number): number =>
      bits.reduce(
        (byte, bit) => (pressed.includes(row * KEYS_IN_ROW + bit) ? byte & ~(1 << bit) : byte),
        0xff,
      );
    return html`<p class="heading">${KEY_MATRIX.heading}</p>
      <div class="matrix" @keydown=${rove}>
        <div class="line small" aria-hidden="true">
          <span>${KEY_MATRIX.row}</span>
          ${bits.map((bit) => html`<span class=${isBitDown(bit) ? 'active' : ''}>${KEY_MATRIX.bit(bit)}</span>`)}
          <span>${KEY_MATRIX.byte}</span>
        </div>
        ${range(keyboard.matrix.rows).map(
          (row) =>
            html`<div class="line">
              <span class="mono ${isRowDown(row) ? 'active' : 'small'}">${row}</span>
              ${bits.map((bit) => button(row, bit))}
              <span class="mono ${isRowDown(row) ? 'active' : 'note'}">${hex(reading(row), 2)}</span>
            </div>`,
        )}
      </div>
      <p class="says">
        ${
          pressed.length === 0
            ? KEY_MATRIX.hint(keyboard.keypad !== undefined)
            : KEY_MATRIX.down(
                pressed.map((key) =>
                  KEY_MATRIX.key(labelOf(key), Math.floor(key / KEYS_IN_ROW), key % KEYS_IN_ROW),
                ),
              )
        }
      </p>`;
  }
}
