/** The CPU's 64K as a column, address 0 at the top: the one picture of memory that the figures share. */
import { select, type Selection } from 'd3';
import { css } from 'lit';
import { hex } from '../../../core/hex.ts';
import type { Registers } from '../../../core/z80/registers.ts';
import { changedIn } from './changed.ts';
import { shareOut, spread, wrapLabel } from './layout.ts';
import { MEMORY_SIZE, type Area } from './places.ts';
import { readRegister, shownName } from './register-names.ts';

/** Room for the addresses at the left, and for the arrows at the right. */
export const ADDRESS_WIDTH = 32;
export const ARROW_WIDTH = 36;
const SMALLEST_BLOCK = 20;
const LINE_HEIGHT = 13;
const ARROW_HEIGHT = 16;
const LETTER_WIDTH = 6.1;

export interface Block extends Area {
  /** Quiet text at its right. */
  readonly remark?: string;
  /** Pixels at the left that the label leaves free. */
  readonly indent?: number;
  readonly smallest?: number;
  readonly classes?: string;
}

export interface Arrow {
  readonly name: string;
  readonly tone: string;
  readonly address: number;
  readonly warns?: boolean;
}

/** From an address to a height. */
export interface AddressScale {
  (address: number): number;
  /** The top and bottom of the block that holds the address. */
  blockAround(address: number): [top: number, bottom: number];
}

type BlockSelection = Selection<SVGGElement, Block, SVGGElement, unknown>;

export function arrowsOf(registers: Registers): Arrow[] {
  return Object.entries({ pc: 'pc', sp: 'stack', hl: 'none' }).map(([name, tone]) => ({
    name: shownName(name),
    tone,
    address: readRegister(registers, name),
  }));
}

/**
 * Small blocks are drawn larger than they are, so that each can have its label.
 * Not d3's `scaleLinear`, which brings 8 kB of colours and number formats to the page.
 */
export function addressScale(blocks: readonly Block[], height: number): AddressScale {
  const heights = shareOut(
    blocks.map(({ start, end }) => end - start),
    blocks.map(({ smallest }) => smallest ?? SMALLEST_BLOCK),
    height,
  );
  const tops = [0];
  for (const blockHeight of heights) tops.push(tops[tops.length - 1] + blockHeight);
  const starts = [...blocks.map(({ start }) => start), MEMORY_SIZE];
  const indexOf = (address: number): number =>
    Math.max(
      0,
      blocks.findLastIndex(({ start }) => start <= address),
    );
  const y = (address: number): number => {
    const index = indexOf(address);
    return tops[index] + (heights[index] * (address - starts[index])) / (starts[index + 1] - starts[index]);
  };
  const blockAround = (address: number): [number, number] => [
    tops[indexOf(address)],
    tops[indexOf(address) + 1],
  ];
  return Object.assign(y, { blockAround });
}

export function drawBlocks(
  layer: SVGGElement,
  blocks: readonly Block[],
  y: AddressScale,
  width: number,
): BlockSelection {
  const heightOf = ({ start, end }: Block): number => Math.max(1, y(end) - y(start) - 2);
  const groups = select(layer)
    .selectAll<SVGGElement, Block>('.block')
    .data(blocks)
    .join((enter) => {
      const group = enter.append('g');
      group.append('rect').attr('rx', 4);
      group.append('text').attr('class', 'address mono').attr('x', -4).attr('y', 9);
      group.append('text').attr('class', 'label');
      group.append('text').attr('class', 'remark');
      return group;
    })
    .attr('class', ({ tone, classes }) => `block tone-${tone} ${classes ?? ''}`);
  const stale = groups.filter(changedIn<Block>((block) => [block, y(block.start), y(block.end), width]));
  stale.style('transform', ({ start }) => `translate(${ADDRESS_WIDTH}px, ${y(start)}px)`);
  stale.select('rect').attr('width', width).attr('height', heightOf);
  stale.select('.address').text((block) => (heightOf(block) >= 10 ? hex(block.start, 4) : ''));
  stale
    .select('.remark')
    .attr('x', width - 6)
    .attr('y', (block) => heightOf(block) / 2 + 4)
    .text((block) => (heightOf(block) >= 10 ? (block.remark ?? '') : ''));
  stale.select<SVGTextElement>('.label').each(function (block) {
    drawLabel(this, block, width, heightOf(block));
  });
  return groups;
}

function drawLabel(text: SVGTextElement, block: Block, width: number, height: number): void {
  const x = 6 + (block.indent ?? 0);
  const columns = Math.floor((width - x - 2) / LETTER_WIDTH) - (block.remark ? block.remark.length + 1 : 0);
  const mostLines = Math.floor(height / LINE_HEIGHT);
  const parts = block.label.split('\n');
  const lines = parts
    .flatMap((part) => wrapLabel(part, columns, Math.max(1, mostLines - parts.length + 1)))
    .slice(0, mostLines);
  select(text)
    .selectAll('tspan')
    .data(lines)
    .join('tspan')
    .attr('x', x)
    .attr('y', (_, index) => height / 2 + 4 + (index - (lines.length - 1) / 2) * LINE_HEIGHT)
    .text((line) => line);
}

/** Arrows that would cover each other move apart, and keep their tips on the true place. */
export function drawArrows(layer: SVGGElement, arrows: readonly Arrow[], y: AddressScale, x: number): void {
  const sorted = [...arrows].sort((one, other) => one.address - other.address);
  const tips = sorted.map(({ address }) => insideBlock(y, address));
  const middles = spread(tips, ARROW_HEIGHT + 1, y(MEMORY_SIZE));
  const placed = sorted.map((arrow, index) => ({ ...arrow, tip: tips[index], middle: middles[index] }));
  const half = ARROW_HEIGHT / 2;
  const groups = select(layer)
    .selectAll<SVGGElement, (typeof placed)[number]>('.arrow')
    .data(placed, ({ name }) => name)
    .join((enter) => {
      const group = enter.append('g');
      group.append('path');
      group.append('text').attr('x', 21).attr('y', 4);
      return group;
    })
    .filter(
      changedIn<(typeof placed)[number]>(({ warns, tip, middle }) => [
        warns,
        Math.round(tip),
        Math.round(middle),
        x,
      ]),
    )
    .attr('class', ({ tone }) => `arrow tone-${tone}`)
    .style('transform', ({ middle }) => `translate(${x}px, ${middle}px)`);
  groups.select('path').attr('d', ({ tip, middle }) => `M0,${tip - middle}L8,${-half}H34V${half}H8Z`);
  groups.select('text').text(({ name, warns }) => (warns ? `${name}!` : name));
}

/** The first address of a block lies on its edge, where an arrow could mean either side. */
function insideBlock(y: AddressScale, address: number): number {
  const [top, bottom] = y.blockAround(address);
  return Math.min(Math.max(y(address), top + 4), bottom - 6);
}

export const columnStyles = css`
  .block rect {
    fill: var(--soft);
  }
  .block .label {
    fill: var(--strong);
    font-weight: 600;
  }
  .block .remark {
    fill: var(--strong);
    text-anchor: end;
  }
  .address {
    fill: var(--muted);
    text-anchor: end;
  }
  .block.pointed rect {
    stroke: var(--link);
    stroke-width: 2;
  }
  .arrow path {
    fill: var(--strong);
    stroke: var(--card);
    stroke-linejoin: round;
    paint-order: stroke;
    stroke-width: 2;
  }
  .arrow text {
    fill: var(--card);
    font-weight: 700;
    text-anchor: middle;
  }
  .calm :is(.block, .block rect, .arrow) {
    transition:
      transform 0.2s,
      height 0.2s;
  }
`;
