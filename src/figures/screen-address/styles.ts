import { css } from 'lit';

export const addressStyles = css`
  .frame {
    container-type: inline-size;
  }
  .halves {
    display: grid;
    gap: 16px 28px;
    align-items: start;
  }
  .numbers,
  .bytes {
    display: grid;
    gap: 12px 16px;
  }
  .bytes {
    row-gap: 6px;
  }
  @container (min-width: 440px) {
    .bytes {
      grid-template-columns: 1fr 1fr;
    }
  }
  @container (min-width: 800px) {
    .halves {
      grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
    }
  }
  .heading {
    margin-bottom: 4px;
  }
  .heading .mono {
    margin-left: 6px;
    font-weight: 500;
  }
  .byte {
    display: flex;
    gap: 3px;
    --bit-height: 34px;
  }
  .group {
    flex: 1 1 0;
    min-width: 0;
    color: var(--strong);
  }
  .bit {
    flex: 1 1 0;
  }
  span.bit {
    border-style: dashed;
    font-weight: 400;
  }
  .name {
    margin-top: 3px;
    border-radius: 4px;
    background: var(--soft);
    font-size: 12px;
    text-align: center;
    white-space: nowrap;
  }
  @media (pointer: coarse) {
    .byte {
      --bit-height: 44px;
    }
  }
  .view {
    max-width: 440px;
  }
  .screen {
    position: relative;
    margin: 20px 0 10px 26px;
    outline: 1px solid var(--line-strong);
    cursor: crosshair;
  }
  .screen:focus-visible {
    outline: 2px solid var(--link);
  }
  canvas {
    display: block;
    width: 100%;
    image-rendering: pixelated;
  }
  .screen svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .ruler {
    fill: var(--soft);
  }
  .ruler.chosen {
    fill: var(--strong);
  }
  /* The screen keeps its own colours, so a mark on it is black on white in both themes. */
  .halo,
  .mark {
    fill: none;
    stroke: #fff;
    stroke-width: 3;
    vector-effect: non-scaling-stroke;
  }
  .mark {
    stroke: #000;
    stroke-width: 1;
  }
  .detail {
    display: flex;
    gap: 12px;
    min-height: 92px;
  }
  .magnifier {
    flex: none;
    width: 80px;
    height: 80px;
    margin-left: 26px;
    outline: 1px solid var(--line-strong);
  }
`;
