import { css } from 'lit';

export const screenStyles = css`
  .frame {
    max-width: 640px;
    margin: 0 auto;
    padding: 8px;
    border-radius: var(--radius);
    background: #000;
    box-shadow: 0 0 0 1px var(--line);
  }
  .frame:focus-within {
    outline: 3px solid var(--link);
    outline-offset: 1px;
  }
  .picture {
    position: relative;
    aspect-ratio: 4 / 3;
  }
  canvas,
  svg,
  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  canvas.enlarged {
    image-rendering: pixelated;
  }
  rect {
    fill: none;
    stroke: #ffd84a;
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  /* Unseen, but a real text field, so that a phone brings up its keyboard. 16 px keeps it from zooming in. */
  textarea {
    padding: 0;
    border: 0;
    opacity: 0;
    font-size: 16px;
    resize: none;
    cursor: crosshair;
  }
  .under {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    max-width: 640px;
    margin: 2px auto 0;
  }
  .under .note {
    flex: 1 1 9em;
  }
  .under code {
    color: var(--ink);
  }
  .under .button {
    padding: 0 6px;
    font-size: 13px;
  }
  @media print {
    .under,
    acht-special-keys {
      display: none;
    }
  }
  acht-keyboard,
  acht-special-keys {
    max-width: 640px;
    margin: 7px auto 0;
  }
`;
