import { css, html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { SpecialKey } from '../../../core/machines/description.ts';
import { KEY_NAMES } from '../../dutch/screen.ts';
import type { Typist } from './typist.ts';

export interface DrawnKey extends SpecialKey {
  readonly shiftLabel?: string;
  /** In key widths. */
  readonly width?: number;
}

export const keyStyles = css`
  .row {
    display: flex;
    gap: 2px;
  }
  button {
    display: grid;
    flex: 1 1 0;
    place-content: center;
    min-width: min-content;
    height: 44px;
    padding: 0 1px;
    border: 1px solid var(--line-strong);
    border-radius: 5px;
    background: var(--well);
    font-size: 15px;
    font-weight: 600;
    line-height: 1.15;
    touch-action: pan-y;
    user-select: none;
    -webkit-touch-callout: none;
  }
  button.word {
    font-size: 12px;
  }
  small {
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
    letter-spacing: -0.04em;
  }
  button:active,
  button[aria-pressed='true'] {
    background: var(--changed-soft);
  }
`;

/** A key that is down for as long as a finger is on it. It leaves the focus, and so a phone's keyboard, where it is. */
export function keyButton(key: DrawnKey, typist: Typist, isTabStop: boolean): TemplateResult {
  const { keys, label, shiftLabel, width = 1, modifier } = key;
  const id = `drawn ${keys.join()}`;
  const press = (): void => (modifier ? typist.toggleLatch(keys[0]) : typist.press(id, keys));
  const release = (): void => typist.release(id);
  const tapWithoutPointer = (event: MouseEvent): void => {
    if (event.detail !== 0) return;
    press();
    release();
  };
  const keepFocus = (event: Event): void => event.preventDefault();
  return html`<button
    ${ref((button) => (button as HTMLElement | undefined)?.style.setProperty('flex-grow', String(width)))}
    class=${label.length > 2 ? 'word' : ''}
    tabindex=${isTabStop ? 0 : -1}
    aria-label=${KEY_NAMES[label] ?? nothing}
    .ariaPressed=${modifier ? String(typist.latched.includes(keys[0])) : null}
    @pointerdown=${press}
    @pointerup=${release}
    @pointerleave=${release}
    @pointercancel=${release}
    @mousedown=${keepFocus}
    @contextmenu=${keepFocus}
    @click=${tapWithoutPointer}
  >
    ${shiftLabel ? html`<small>${shiftLabel}</small>` : nothing} ${label}
  </button>`;
}
