import { css } from 'lit';

export const addressStyles = css`
  .frame {
    container-type: inline-size;
  }
  .parts {
    display: grid;
    gap: 14px 28px;
    align-items: start;
  }
  .bytes {
    display: grid;
    gap: 6px 16px;
  }
  @container (min-width: 440px) {
    .bytes {
      grid-template-columns: 1fr 1fr;
    }
  }
  @container (min-width: 800px) {
    .parts {
      grid-template: auto auto auto 1fr / minmax(0, 4fr) minmax(0, 3fr);
    }
    .view {
      grid-area: 1 / 2 / -1;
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
    padding: 12px 0 0 32px;
  }
  .screen {
    position: relative;
    margin-bottom: 10px;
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
  .leads .mark {
    stroke-dasharray: 3 3;
  }
  .detail {
    display: flex;
    gap: 12px;
    min-height: 80px;
  }
  .magnifier {
    flex: none;
    width: 80px;
    height: 80px;
    margin-left: 14px;
    outline: 1px solid var(--line-strong);
  }
`;
