import { css, html, type TemplateResult } from 'lit';
import type { NumberParts } from '../../../core/basic/system.ts';
import { hex } from '../../../core/hex.ts';
import { NUMBER } from '../../dutch/figures/basic.ts';
import { bitsOf } from '../parts/numbers.ts';

const TONES: Readonly<Record<string, string>> = { s: 'rom', e: 'system', m: 'variables', '-': 'absent' };

/** A number's bytes bit by bit, coloured by what each bit is for. */
export function openedNumber(text: string, bytes: Uint8Array, parts: NumberParts): TemplateResult {
  const { negative, scale, layout } = parts;
  const meanings = [
    ['s', NUMBER.sign, NUMBER.signValue(negative)],
    ['e', NUMBER.exponent, scale && NUMBER.power(storedExponent(bytes, layout), scale.exponent)],
    ['m', scale ? NUMBER.mantissa : NUMBER.whole, scale ? NUMBER.fraction(scale.digits) : text],
  ].filter(([role, , value]) => value !== undefined && layout.some((roles) => roles.includes(role!)));
  return html`<section class="number">
    <p class="heading">${NUMBER.heading(text.trim())}</p>
    <div class="number-bytes">
      ${layout.map(
        (roles, index) =>
          html`<div>
            <span class="small mono">${hex(bytes[index], 2)}</span>
            <div class="bits">
              ${bitsOf(bytes[index], 8).map(
                (level, bit) =>
                  html`<span class="bit tone-${TONES[roles[bit]]} ${level ? 'on' : ''}">${level}</span>`,
              )}
            </div>
          </div>`,
      )}
    </div>
    <dl class="row">
      ${meanings.map(
        ([role, name, value]) =>
          html`<div class="tone-${TONES[role!]}">
            <dt class="tag">${name}</dt>
            <dd class="mono">${value}</dd>
          </div>`,
      )}
    </dl>
    <p class="note">${NUMBER.formula(parts)}</p>
  </section>`;
}

function storedExponent(bytes: Uint8Array, layout: readonly string[]): number {
  const bits = layout.flatMap((roles, index) =>
    bitsOf(bytes[index], 8).filter((_, bit) => roles[bit] === 'e'),
  );
  return bits.reduce((value, bit) => 2 * value + bit, 0);
}

export const numberStyles = css`
  .number {
    --bit: 15px;
    --bit-height: 24px;
    display: grid;
    gap: 8px;
    margin-top: 12px;
    padding: 10px;
    border-radius: var(--radius);
    background: var(--well);
    overflow-wrap: anywhere;
  }
  .number .heading {
    margin: 0;
  }
  .number-bytes {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 10px;
  }
  .number .bits {
    gap: 1px;
  }
  .number .bit {
    border-radius: 3px;
    font-size: 11px;
  }
  .number dl {
    gap: 4px 18px;
  }
  .number dl div {
    display: flex;
    align-items: baseline;
    gap: 6px;
  }
  .number dt {
    white-space: nowrap;
  }
`;
