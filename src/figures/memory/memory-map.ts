import { range, select } from 'd3';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import { WORDS } from '../../dutch/figures/common.ts';
import { MEMORY_MAP } from '../../dutch/figures/memory-map.ts';
import type { Moment } from '../../notebook/moment.ts';
import {
  ADDRESS_WIDTH,
  ARROW_WIDTH,
  addressScale,
  arrowsOf,
  columnStyles,
  drawArrows,
  drawBlocks,
  type AddressScale,
  type Arrow,
} from '../parts/column.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp, numbersIn } from '../parts/numbers.ts';
import { areasOf, contains, MEMORY_SIZE, type Area } from '../parts/places.ts';
import { rove } from '../parts/roving.ts';
import { figureStyles } from '../parts/styles.ts';
import { CLOSEST_LEVEL, glowsOf, holdsData, lensAt, type Glow, type Lens } from './magnifier.ts';
import { memoryMapStyles } from './styles.ts';

const HEIGHT = 382;
const SIDE_BY_SIDE_WIDTH = 700;
const FINE_GRID_WIDTH = 480;
const BEAM_WIDTH = 24;

@customElement('figure-memory-map')
export class MemoryMapFigure extends MachineFigure {
  static override styles = [figureStyles, columnStyles, memoryMapStyles];

  override readonly restMs = 60;
  @state() private level = 0;
  @state() private focusAddress: number | undefined;
  private askedAddress: number | undefined;

  private get stacked(): boolean {
    return this.width < SIDE_BY_SIDE_WIDTH;
  }

  private get columns(): number {
    return this.width < FINE_GRID_WIDTH ? 8 : 16;
  }

  private get blockWidth(): number {
    return this.stacked ? this.width - ADDRESS_WIDTH - ARROW_WIDTH : clamp(this.width * 0.28, 190, 260);
  }

  private get lens(): Lens {
    return lensAt(this.level, this.focusAddress ?? 0, this.columns);
  }

  protected override willUpdate(): void {
    const [address] = numbersIn(this.args);
    if (address !== undefined && address !== this.askedAddress) this.zoom(CLOSEST_LEVEL, address);
    this.askedAddress = address;
  }

  private zoom(level: number, address: number): void {
    this.level = level;
    this.focusAddress = address & 0xffff;
  }

  protected draw(moment: Moment): TemplateResult {
    const width = ADDRESS_WIDTH + this.blockWidth + ARROW_WIDTH + (this.stacked ? 0 : BEAM_WIDTH);
    return html`<div class="map ${this.stacked ? 'stacked' : ''} ${this.animates ? 'calm' : ''}">
      <div class="whole">
        <div class="top"><p class="heading">${MEMORY_MAP.heading}</p></div>
        <svg width=${width} height=${HEIGHT} role="group" aria-label=${MEMORY_MAP.heading} @keydown=${rove}>
          <path class="beam"></path>
          <g class="blocks"></g>
          <text class="address mono" x=${ADDRESS_WIDTH - 4} y=${HEIGHT + 7} aria-hidden="true">FFFF</text>
          <g class="ticks" pointer-events="none"></g>
          <rect class="range" rx="2" pointer-events="none"></rect>
          <g class="arrows" aria-hidden="true"></g>
        </svg>
        <p class="for-readers">
          ${arrowsOf(moment.registers).map(({ name, address }) => WORDS.pointsAt(name, address))}
        </p>
      </div>
      <div>${this.zoomButtons(moment)} ${this.grid(moment)} ${this.key()}</div>
    </div>`;
  }

  private zoomButtons({ registers }: Moment): TemplateResult {
    const { start, end } = this.lens;
    const focus = this.focusAddress ?? registers.pc;
    return html`<div class="top" role="group" aria-label=${MEMORY_MAP.zoom}>
      <p class="heading mono">${hex(start, 4)}–${hex(end - 1, 4)}</p>
      ${MEMORY_MAP.levels.map(
        (name, level) =>
          html`<button
            class="button"
            aria-pressed=${level === this.level}
            @click=${() => this.zoom(level, focus)}
          >
            ${name}
          </button>`,
      )}
    </div>`;
  }

  private grid(moment: Moment): TemplateResult {
    const { columns, lens } = this;
    const areas = areasOf(moment);
    const cellOf = (address: number): number => address - (address % lens.cellSize);
    const glows = new Map(
      glowsOf(moment.trace, moment.machine.memory).map((glow) => [cellOf(glow.address), glow]),
    );
    const arrows = arrowsOf(moment.registers);
    const cell = (address: number): TemplateResult => {
      const here = arrows.filter((arrow) => cellOf(arrow.address) === address);
      return this.cell(moment, address, mainArea(areas, address, lens.cellSize), glows.get(address), here);
    };
    return html`<div
      class="grid ${columns === 8 ? 'coarse' : ''} ${lens.cellSize === 1 ? 'bytes' : ''}"
      role="group"
      aria-label=${MEMORY_MAP.cellSize(lens.cellSize)}
      @keydown=${rove}
      @click=${this.openCell}
    >
      ${range(lens.start, lens.end, columns * lens.cellSize).map(
        (rowStart) =>
          html`<span class="small mono" aria-hidden="true">${hex(rowStart, 4)}</span>
            ${range(columns).map((column) => cell(rowStart + column * lens.cellSize))}`,
      )}
    </div>`;
  }

  private cell(
    { machine: { memory } }: Moment,
    address: number,
    area: Area | undefined,
    glow: Glow | undefined,
    arrows: readonly Arrow[],
  ): TemplateResult {
    const { cellSize, start } = this.lens;
    const isByte = cellSize === 1;
    const digits = isByte ? hex(memory.peek(address), 2) : '';
    const names = arrows.map(({ name }) => name).join(' ');
    const tag = names ? html`<span class="tag">${names}</span>` : nothing;
    const marks = [
      names && 'target',
      !isByte && holdsData(memory, address, cellSize) && 'data',
      glow?.kind,
      glow && glow.strength < 0.9 && 'old',
      this.isPointed(address, cellSize) && 'lit',
    ];
    return html`<button
      class="cell tone-${arrows[0]?.tone ?? area?.tone} ${marks.filter(Boolean).join(' ')}"
      tabindex=${address === start ? 0 : -1}
      data-address=${address}
      data-length=${cellSize}
      aria-expanded=${isByte ? this.isSelected({ kind: 'byte', space: 'memory', address }) : nothing}
    >
      <span class="for-readers">${hex(address, 4)} ${area?.label}</span> ${digits}${tag}
    </button>`;
  }

  private key(): TemplateResult {
    const { cellSize } = this.lens;
    return html`<p class="row key small">
      <span>${MEMORY_MAP.cellSize(cellSize)}</span>
      <span ?hidden=${cellSize === 1}><i class="cell data"></i>${MEMORY_MAP.holdsData}</span>
      <span><i class="cell write"></i>${MEMORY_MAP.written}</span>
      <span><i class="cell read"></i>${MEMORY_MAP.read}</span>
    </p>`;
  }

  private openCell(event: Event): void {
    const address = Number((event.target as HTMLElement).dataset.address);
    if (Number.isNaN(address)) return;
    if (this.level < CLOSEST_LEVEL) this.zoom(this.level + 1, address);
    else this.select({ kind: 'byte', space: 'memory', address });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const svg = this.renderRoot.querySelector('svg');
    const { moment, blockWidth } = this;
    if (!svg || !moment) return;
    const blocks = areasOf(moment).map((area) => ({
      ...area,
      remark: WORDS.size(area.end - area.start),
      classes: this.isPointed(area.start, area.end - area.start) ? 'pointed' : '',
    }));
    const y = addressScale(blocks, HEIGHT);
    drawBlocks(svg.querySelector('.blocks')!, blocks, y, blockWidth)
      .attr('role', 'button')
      .attr('tabindex', (_, index) => (index === 0 ? 0 : -1))
      .on('click', (_, { start }) => this.zoom(CLOSEST_LEVEL, start))
      .on('keydown', (event: KeyboardEvent, { start }) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        this.zoom(CLOSEST_LEVEL, start);
      });
    drawArrows(svg.querySelector('.arrows')!, arrowsOf(moment.registers), y, ADDRESS_WIDTH + blockWidth);
    this.drawGlows(svg, moment, y);
    this.drawBeam(svg, y);
  }

  private drawGlows(svg: SVGSVGElement, { trace, machine }: Moment, y: AddressScale): void {
    select(svg)
      .select('.ticks')
      .selectAll('rect')
      .data(glowsOf(trace, machine.memory))
      .join('rect')
      .attr('class', ({ kind }) => `tick ${kind}`)
      .attr('x', ADDRESS_WIDTH)
      .attr('y', ({ address }) => y(address))
      .attr('width', 4)
      .attr('height', 3)
      .attr('opacity', ({ strength }) => strength);
  }

  /** Shows which part of the column the grid enlarges. */
  private drawBeam(svg: SVGSVGElement, y: AddressScale): void {
    const { start, end } = this.lens;
    const left = ADDRESS_WIDTH + this.blockWidth;
    const right = left + ARROW_WIDTH + BEAM_WIDTH;
    select(svg)
      .select('.beam')
      .attr('d', this.stacked ? null : `M${left},${y(start)}L${right},0V${HEIGHT}L${left},${y(end)}Z`);
    select(svg)
      .select('.range')
      .attr('display', end - start === MEMORY_SIZE ? 'none' : null)
      .attr('x', ADDRESS_WIDTH - 1)
      .attr('y', y(start) - 1)
      .attr('width', this.blockWidth + 2)
      .attr('height', Math.max(2, y(end) - y(start)));
  }
}

/** Free memory gives way, so that a small program or stack still colours its cell. */
function mainArea(areas: readonly Area[], address: number, length: number): Area | undefined {
  const inside = areas.filter(({ start, end }) => start < address + length && end > address);
  return inside.find(({ tone }) => tone !== 'free') ?? inside.find((area) => contains(area, address));
}
