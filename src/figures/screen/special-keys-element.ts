import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { KeyboardDescription } from '../../../core/machines/description.ts';
import { SCREEN_MESSAGES as MESSAGES } from '../../dutch/screen.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { rove } from '../parts/roving.ts';
import { keyButton, keyStyles, type DrawnKey } from './key-button.ts';
import type { Typist } from './typist.ts';

const ARROWS = { ArrowLeft: '◀', ArrowUp: '▲', ArrowDown: '▼', ArrowRight: '▶' };

/** What a phone's keyboard lacks. The first row also serves as a game pad, since a phone cannot hold a key. */
@customElement('acht-special-keys')
export class SpecialKeysElement extends LitElement {
  static override styles = [
    baseStyles,
    keyStyles,
    css`
      [role='toolbar'] {
        display: grid;
        grid-template-columns: repeat(6, minmax(0, 1fr));
        gap: 3px;
      }
      button {
        height: 40px;
      }
      button:nth-child(-n + 6) {
        height: 46px;
        touch-action: none;
      }
    `,
  ];

  @property({ attribute: false }) keyboard!: KeyboardDescription;
  @property({ attribute: false }) typist!: Typist;
  @property({ attribute: false }) latched: readonly number[] = [];

  protected override render(): TemplateResult {
    const { specialKeys, namedKeys, keysFor } = this.keyboard;
    const keys: DrawnKey[] = [
      specialKeys[0],
      ...Object.entries(ARROWS).map(([name, label]) => ({ label, keys: namedKeys[name] })),
      { label: MESSAGES.space(), keys: keysFor(' ') ?? [] },
      ...specialKeys.slice(1),
    ];
    return html`<div role="toolbar" aria-label=${MESSAGES.specialKeys()} @keydown=${rove}>
      ${keys.map((key, index) => keyButton(key, this.typist, index === 0))}
    </div>`;
  }
}
