import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ref } from 'lit/directives/ref.js';
import type { KeyboardDescription, KeyDescription } from '../../../core/machines/description.ts';
import { sharedStyles } from '../../site/shared-styles.ts';
import type { KeyHand } from './key-hand.ts';

/** The machine's own keyboard, drawn from its description. */
@customElement('acht-keyboard')
export class KeyboardElement extends LitElement {
  static override styles = [
    sharedStyles,
    css`
      :host,
      .block {
        display: grid;
        gap: 3px;
      }
      .keypad {
        width: min(100%, 170px);
        margin: 6px 0 0 auto;
      }
      .row {
        display: flex;
        gap: 2px;
      }
      button {
        display: grid;
        flex: 1 1 0;
        place-content: center;
        min-width: min-content;
        height: 40px;
        padding: 0 1px;
        border: 1px solid var(--line-strong);
        border-radius: 5px;
        background: var(--well);
        font-size: 12px;
        font-weight: 600;
        line-height: 1.15;
        user-select: none;
      }
      button.word {
        font-size: 9.5px;
      }
      small {
        color: var(--muted);
        font-size: 0.85em;
        font-weight: 400;
      }
      button:active,
      button[aria-pressed='true'] {
        background: var(--changed-soft);
      }
    `,
  ];

  @property({ attribute: false }) keyboard!: KeyboardDescription;
  @property({ attribute: false }) hand!: KeyHand;
  /** Shift keys that stay down for the next key. */
  @state() private latched: readonly number[] = [];

  protected override render(): TemplateResult {
    const block = (rows: KeyboardDescription['rows']): TemplateResult[] =>
      rows.map((row) => html`<div class="row">${row.map((key) => this.key(key))}</div>`);
    return html`<div class="block">${block(this.keyboard.rows)}</div>
      <div class="block keypad">${block(this.keyboard.keypad ?? [])}</div>`;
  }

  private key(description: KeyDescription): TemplateResult {
    const { key, label, shiftLabel, width = 1, modifier } = description;
    const release = (): void => this.hand.release(`screen ${key}`);
    const tapByKeyboard = (event: MouseEvent): void => {
      if (event.detail !== 0) return;
      this.press(description);
      release();
    };
    return html`<button
      ${ref((button) => (button as HTMLElement | undefined)?.style.setProperty('flex-grow', String(width)))}
      class=${label.length > 2 ? 'word' : ''}
      aria-label=${label.trim() || 'spatie'}
      .ariaPressed=${modifier ? String(this.latched.includes(key)) : null}
      @pointerdown=${() => this.press(description)}
      @pointerup=${release}
      @pointerleave=${release}
      @pointercancel=${release}
      @click=${tapByKeyboard}
    >
      <small>${shiftLabel}</small>${label}
    </button>`;
  }

  private press({ key, modifier }: KeyDescription): void {
    const { latched } = this;
    if (modifier) {
      this.latched = latched.includes(key) ? latched.filter((other) => other !== key) : [...latched, key];
      return;
    }
    this.hand.press(`screen ${key}`, [...latched, key]);
    this.latched = [];
  }
}
