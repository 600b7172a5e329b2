import { css, unsafeCSS } from 'lit';
import { baseStyles } from '../../site/base-styles.ts';

const TONES = 'rom video system program variables free stack absent bank pc changed'.split(' ');

/** `tone-x` gives an element and all in it the two shades of one colour of the theme. */
const tones = unsafeCSS(
  TONES.map((tone) => `.tone-${tone} { --strong: var(--${tone}); --soft: var(--${tone}-soft); }`).join(''),
);

const common = css`
  :host {
    --strong: var(--ink);
    --soft: var(--well);
    position: relative;
    font-size: 13px;
  }
  ${tones}
  p, ol, ul, dl, dd {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  :where(button) {
    padding: 0;
    border: 0;
    background: none;
    text-align: inherit;
  }
  svg {
    display: block;
    overflow: visible;
  }
  :where(svg text) {
    fill: currentColor;
    font-size: 11px;
  }
  .small {
    color: var(--muted);
    font-size: 11px;
  }
  .heading .small {
    font-weight: 400;
  }
  .clipped {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .button {
    min-height: 34px;
    padding: 0 10px;
    border-radius: 8px;
  }
  @media (pointer: coarse) {
    .button {
      min-height: 44px;
    }
  }
  .button.quiet {
    font-size: inherit;
  }
  .link {
    color: var(--link);
    text-decoration: underline;
    text-underline-offset: 2px;
  }
  .fault {
    color: var(--bad);
  }
  .lit {
    box-shadow: 0 0 0 2px var(--link);
  }
  .tag {
    padding: 0 5px;
    border-radius: 4px;
    background: var(--strong);
    color: var(--card);
    font: 650 11px/16px var(--sans);
  }
  .bits {
    display: flex;
    gap: 3px;
  }
  .bit {
    display: grid;
    flex: 0 1 var(--bit, 30px);
    place-items: center;
    width: var(--bit, 30px);
    min-width: 0;
    height: var(--bit-height, 32px);
    border: 1px solid var(--strong);
    border-radius: 6px;
    background: var(--card);
    color: var(--strong);
    font: 600 14px var(--mono);
  }
  .bit.on {
    background: var(--strong);
    color: var(--card);
  }
`;

export const figureStyles = [baseStyles, common];
