import { html, type TemplateResult } from 'lit';
import { WORDS } from '../../dutch/figures/common.ts';
import { bitsOf } from './numbers.ts';

/** Eight switches, bit 7 first. `lowest` is the number of the last one, for the high byte of a word. */
export function bitSwitches(value: number, flip: (bit: number) => void, lowest = 0): TemplateResult {
  return html`<div class="bits">
    ${bitsOf(value >> lowest, 8).map((level, index) => {
      const bit = lowest + 7 - index;
      return html`<button
        class="bit ${level ? 'on' : ''}"
        aria-label="${WORDS.bit(bit)}: ${level}"
        aria-pressed=${level === 1}
        @click=${() => flip(bit)}
      >
        ${level}
      </button>`;
    })}
  </div>`;
}
