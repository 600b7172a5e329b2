import { range, select } from 'd3';
import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { ADDRESS_LINES } from '../../dutch/figures/numbers.ts';
import { clamp } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import { ValueFigure } from './value-figure.ts';

const MOST_LINES = 16;
const SIDE = 256;
const PITCH = SIDE / MOST_LINES;
const CHIP_WIDTH = 62;
/** Up to this many bytes each can carry its address, and up to that many each can be seen. */
const MOST_NUMBERED = 64;
const MOST_DRAWN = 4096;

const styles = css`
  svg {
    margin: 0 auto;
  }
  .chip {
    fill: var(--rom-soft);
  }
  .chip-name {
    fill: var(--rom);
    font-size: 13px;
    font-weight: 700;
  }
  .pin {
    fill: var(--rom);
    font-family: var(--mono);
    text-anchor: end;
  }
  .wire {
    stroke: var(--line-strong);
    stroke-dasharray: 5 1000;
    stroke-width: 2;
    transition: stroke-dasharray 0.3s;
  }
  .wire.joined {
    stroke: var(--program);
    stroke-dasharray: 200 1000;
  }
  .wire.newest {
    stroke: var(--changed);
    stroke-width: 3;
  }
  .old {
    fill: var(--program-soft);
    stroke: var(--program);
  }
  .new {
    fill: var(--changed-soft);
    stroke: var(--changed);
  }
  .mesh {
    stroke: var(--line-strong);
    stroke-width: 0.5;
    opacity: 0.7;
  }
  .numbers {
    font-family: var(--mono);
    text-anchor: middle;
  }
  .controls {
    justify-content: center;
    margin: 14px 0 8px;
  }
  .says {
    max-width: 460px;
    min-height: 74px;
    margin: 0 auto;
    text-align: center;
  }
  .says b {
    display: block;
    font-size: 15px;
  }
`;

/** Each address line doubles the memory: the half that the newest line adds has the colour of what just changed. */
@customElement('figure-address-lines')
export class AddressLinesFigure extends ValueFigure {
  static override styles = [figureStyles, styles];

  protected readonly usualValue = 2;

  private get lines(): number {
    return clamp(this.value, 1, MOST_LINES);
  }

  protected picture(): TemplateResult {
    const { lines } = this;
    const button = (by: number, label: string): TemplateResult =>
      html`<button
        class="button ${by > 0 ? 'primary' : ''}"
        aria-disabled=${clamp(lines + by, 1, MOST_LINES) === lines}
        @click=${() => (this.value = lines + by)}
      >
        ${label}
      </button>`;
    return html`<svg width=${Math.min(this.width, 520)} height=${SIDE} aria-hidden="true">
        <g class="wires"></g>
        <rect class="chip" width=${CHIP_WIDTH} height=${SIDE} rx="6"></rect>
        <text class="chip-name" x="5" y=${SIDE / 2 + 4}>Z80</text>
        <g class="pins"></g>
        <g class="memory">
          <rect class="old"></rect>
          <rect class="new"></rect>
          <path class="mesh"></path>
          <g class="numbers"></g>
        </g>
      </svg>
      <div class="row controls">${button(-1, ADDRESS_LINES.fewer)} ${button(1, ADDRESS_LINES.more)}</div>
      <p class="says" aria-live="polite">
        <b>${ADDRESS_LINES.reach(lines)}</b> ${ADDRESS_LINES.explain(lines)}
      </p>`;
  }

  protected override updated(): void {
    const element = this.renderRoot.querySelector('svg');
    if (!element) return;
    const svg = select(element);
    const { lines } = this;
    const width = Number(svg.attr('width'));
    const memoryWidth = Math.min(SIDE, width - CHIP_WIDTH - 36);
    const left = width - memoryWidth - 1;
    const y = (line: number): number => (line + 0.5) * PITCH;
    svg
      .select('.wires')
      .selectAll('path')
      .data(range(MOST_LINES))
      .join('path')
      .attr('class', (line) => `wire ${line < lines ? 'joined' : ''} ${line === lines - 1 ? 'newest' : ''}`)
      .attr('d', (line) => `M${CHIP_WIDTH},${y(line)}H${left}`);
    svg
      .select('.pins')
      .selectAll('text')
      .data(range(MOST_LINES))
      .join('text')
      .attr('class', 'pin')
      .attr('x', CHIP_WIDTH - 4)
      .attr('y', (line) => y(line) + 4)
      .text((line) => `A${line}`);

    const count = 2 ** lines;
    const columns = 2 ** Math.floor(Math.min(lines, Math.log2(MOST_DRAWN)) / 2);
    const rows = Math.min(count, MOST_DRAWN) / columns;
    const [cellWidth, cellHeight] = [memoryWidth / columns, SIDE / rows];
    const memory = svg.select('.memory').attr('transform', `translate(${left},0)`);
    memory
      .selectAll('rect')
      .attr('y', (_, half) => (half * SIDE) / 2)
      .attr('width', memoryWidth)
      .attr('height', SIDE / 2);
    const across = range(1, rows).map((row) => `M0,${row * cellHeight}h${memoryWidth}`);
    const down = range(1, columns).map((column) => `M${column * cellWidth},0v${SIDE}`);
    memory.select('.mesh').attr('d', [...across, ...down].join(''));
    // The addresses are written in binary for as long as they fit.
    const inBinary = lines * 7 < cellWidth;
    memory
      .select('.numbers')
      .selectAll('text')
      .data(count <= MOST_NUMBERED ? range(count) : [])
      .join('text')
      .attr('x', (address) => ((address % columns) + 0.5) * cellWidth)
      .attr('y', (address) => (Math.floor(address / columns) + 0.5) * cellHeight + 4)
      .text((address) => (inBinary ? address.toString(2).padStart(lines, '0') : address));
  }
}
