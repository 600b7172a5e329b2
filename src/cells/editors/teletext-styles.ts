import { css, unsafeCSS } from 'lit';
import { TELETEXT_PALETTE } from '../../../core/chips/saa5050.ts';
import { hex } from '../../../core/hex.ts';

const inks = unsafeCSS(
  TELETEXT_PALETTE.map((rgb, colour) => `.ink-${colour} { --colour: #${hex(rgb, 6)}; }`).join(''),
);

export const teletextStyles = css`
  ${inks}
  .sheet {
    flex: 1 1 560px;
    min-width: 0;
    max-width: 680px;
  }
  .frame {
    margin-bottom: 6px;
    padding: 6px;
    border-radius: var(--radius);
    background: #000;
    box-shadow: 0 0 0 1px var(--line-strong);
  }
  .frame:focus-within {
    outline: 3px solid var(--link);
    outline-offset: 1px;
  }
  /* A cell is 0.8 times as wide as high, as on a screen of 4 by 3. */
  .picture {
    position: relative;
    aspect-ratio: calc(32 / var(--rows));
  }
  .picture > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  /* Unseen, but a real text field, so that a phone brings up its keyboard. */
  .picture textarea {
    padding: 0;
    border: 0;
    opacity: 0;
    font-size: 16px;
    resize: none;
    cursor: cell;
  }
  .picture.drawing {
    cursor: crosshair;
    touch-action: none;
  }
  .picture.drawing textarea {
    pointer-events: none;
  }
  rect {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .code {
    stroke: #999;
    stroke-dasharray: 2 2;
  }
  .cursor {
    stroke: #ff8c1a;
    stroke-width: 3;
  }
  .sheet .note {
    min-height: 2.8em;
  }
  .note.fault {
    color: var(--bad);
  }
  .heading {
    margin: 0 0 4px;
  }
  .colours {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 48px));
    gap: 3px;
  }
  .colours .button,
  .colours .button:hover:enabled {
    min-width: 0;
    padding: 0;
    background: #000;
    color: var(--colour);
    font-size: 18px;
  }
  /* Blue on black is too dark to read. */
  .colours.colours .button.ink-4 {
    background: #ccc;
  }
  .colours i {
    display: block;
    width: 16px;
    height: 20px;
    margin: auto;
    background: conic-gradient(transparent 25%, var(--colour) 0);
  }
  .here {
    display: flex;
    align-items: start;
    gap: 16px;
  }
  .blocks {
    display: grid;
    grid-template-columns: 46px 46px;
    gap: 2px;
  }
  .blocks .button {
    border-radius: 4px;
  }
  .here .buttons {
    max-width: 190px;
  }
`;
