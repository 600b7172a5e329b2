import { curveStepAfter, line, scaleLinear, select, type ScaleLinear } from 'd3';
import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { WIRE } from '../../dutch/figures/devices.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp, numbersIn, wordsIn } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import { edgesOf, FRAME_BITS, levelAt, readFrames, type Edge, type Frame } from './signal.ts';

const HEIGHT = 150;
const LEFT = 16;
const Y = { byte: 14, bandTop: 22, high: 34, low: 78, digit: 102, role: 118, bandBottom: 124, axis: 142 };
const NARROWEST_FRAME = 340;
const EDGE_WIDTH = 40;

const styles = css`
  .row .heading {
    flex: 1 0 150px;
    margin: 0;
  }
  svg {
    margin: 8px 0;
    overflow: hidden;
    text-anchor: middle;
  }
  .level {
    fill: none;
    stroke: var(--ink);
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .slot rect {
    fill: var(--soft);
    stroke: var(--card);
  }
  .slot text {
    fill: var(--strong);
  }
  .slot .digit,
  .bytes text {
    font: 600 13px var(--mono);
  }
  .times text,
  .scale {
    fill: var(--muted);
  }
`;

interface Signal {
  readonly title: string;
  readonly edges: readonly Edge[];
  readonly now: number;
  /** Absent for a wire that carries no bytes. */
  readonly bitTstates?: number;
  readonly frames: readonly Frame[];
}

@customElement('figure-wire')
export class WireFigure extends MachineFigure {
  static override styles = [figureStyles, styles];

  override readonly restMs = 100;
  /** How many bytes or edges the reader has gone back. */
  @state() private back = 0;
  private signal: Signal | undefined;

  private get shownCount(): number {
    return Math.max(1, Math.floor(this.width / (this.signal?.bitTstates ? NARROWEST_FRAME : EDGE_WIDTH)));
  }

  /** The last `shownCount` of a list, before those that the reader went back past. */
  private shown<T>(items: readonly T[]): T[] {
    const end = Math.max(this.shownCount, items.length - this.back);
    return items.slice(Math.max(0, end - this.shownCount), end);
  }

  protected draw(moment: Moment): TemplateResult {
    const signal = (this.signal = this.signalOf(moment));
    if (!signal) return html`<p class="note">${WIRE.needsPort}</p>`;
    const { title, edges, frames, bitTstates } = signal;
    const { clockHz, characterOf } = moment.machine.description;
    const furthest = Math.max(0, (bitTstates ? frames : edges).length - this.shownCount);
    const turn = (by: number, label: string, disabled: boolean): TemplateResult =>
      html`<button
        class="button"
        aria-disabled=${disabled}
        @click=${() => (this.back = clamp(Math.min(this.back, furthest) + by * this.shownCount, 0, furthest))}
      >
        ${label}
      </button>`;
    const [before, , last] = this.shown(edges).slice(-3);
    const bytes = this.shown(frames).flatMap(({ value }) => (value === undefined ? [] : [value]));
    return html`<div class="row">
        <p class="heading">${title}</p>
        ${turn(1, WIRE.earlier, this.back >= furthest)} ${turn(-1, WIRE.later, this.back === 0)}
      </div>
      <svg width=${this.width} height=${HEIGHT} aria-hidden="true">
        <g class="slots"></g>
        <g class="bytes"></g>
        <g class="times"></g>
        <path class="level"></path>
        <text class="scale mono" x="5" y=${Y.high + 4}>1</text>
        <text class="scale mono" x="5" y=${Y.low + 4}>0</text>
      </svg>
      <p class="note">
        ${bitTstates ? WIRE.serial(bitTstates / clockHz) : WIRE.tone(last && (last.tstates - before.tstates) / clockHz)}
        <span class="for-readers"
          >${bytes.map((value) => WIRE.byte(value, characterOf(value))).join(', ')}</span
        >
      </p>`;
  }

  private signalOf({ machine, trace }: Moment): Signal | undefined {
    const [port, bit = 0, baud] = numbersIn(this.args);
    const printer = port === undefined ? machine.printerSignal?.() : undefined;
    if (port === undefined && !printer) return undefined;
    const invert = wordsIn(this.args).includes('omgekeerd');
    const edges = printer?.edges ?? edgesOf(trace.portWrites(), port, bit, invert);
    const speed = printer?.baud ?? baud;
    const bitTstates = speed > 0 ? machine.description.clockHz / speed : undefined;
    // The firmware puts a whole byte on the printer's line ahead of time.
    const now = Math.max(machine.tstates, edges.at(-1)?.tstates ?? 0);
    // Reading from a known start bit keeps the frames in step when the oldest edges are gone.
    const firstStart =
      printer?.bytes.find(({ tstates }) => tstates >= (edges[0]?.tstates ?? 0))?.tstates ?? 0;
    const framed = edges.filter(({ tstates }) => tstates >= firstStart);
    const frames = bitTstates ? readFrames(framed, bitTstates, now) : [];
    return {
      title: printer ? WIRE.printer : WIRE.portBit(port, bit, invert),
      edges,
      now,
      bitTstates,
      frames,
    };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const svg = this.renderRoot.querySelector('svg');
    const { signal, moment } = this;
    if (!svg || !signal || !moment) return;
    const { edges, now, bitTstates } = signal;
    const [from, to] = this.period(signal);
    const x = scaleLinear([from, to], [LEFT, this.width]);
    const rest = bitTstates ? 1 : 1 - (edges[0]?.level ?? 1);
    const end = edges.length === 0 ? to : Math.min(to, now);
    const at = (tstates: number): Edge => ({ tstates, level: levelAt(edges, tstates, rest) });
    const points = [at(from), ...edges.filter(({ tstates }) => tstates > from && tstates < end), at(end)];
    const trace = line<Edge>(
      ({ tstates }) => x(tstates),
      ({ level }) => (level ? Y.high : Y.low),
    ).curve(curveStepAfter);
    select(svg).select('.level').attr('d', trace(points));
    const seconds = scaleLinear([0, (to - from) / moment.machine.description.clockHz], x.range());
    select(svg)
      .select('.times')
      .selectAll('text')
      .data(
        edges.length === 0
          ? []
          : seconds.ticks(this.width / 110).filter((tick) => seconds(tick) < this.width - 24),
      )
      .join('text')
      .attr('x', seconds)
      .attr('y', Y.axis)
      .text(WIRE.time);
    this.drawFrames(svg, signal, x, moment);
  }

  private period({ edges, frames, now, bitTstates }: Signal): [from: number, to: number] {
    if (bitTstates) {
      // Bytes far apart would be drawn too small, so the time ends behind the last and has a fixed length.
      const length = (this.shownCount * (FRAME_BITS + 1) + 0.5) * bitTstates;
      const shown = this.shown(frames);
      const last = (shown.at(-1)?.tstates ?? now) + (FRAME_BITS + 0.5) * bitTstates;
      const from = Math.max(last - length, (shown[0]?.tstates ?? now) - bitTstates / 2);
      return [from, from + length];
    }
    const shown = this.shown(edges);
    const [first = now, last = now] = [shown[0]?.tstates, shown.at(-1)?.tstates];
    const margin = Math.max(100, (last - first) / Math.max(1, shown.length - 1));
    return [first - margin / 2, last + margin];
  }

  private drawFrames(
    svg: SVGSVGElement,
    signal: Signal,
    x: ScaleLinear<number, number>,
    moment: Moment,
  ): void {
    const { bitTstates = 0 } = signal;
    const frames = this.shown(signal.frames).filter(({ tstates }) => x(tstates) >= LEFT);
    const width = x(bitTstates) - x(0);
    const slots = frames.flatMap(({ tstates, levels }) =>
      levels.map((level, bit) => ({ level, bit, left: x(tstates) + bit * width })),
    );
    const groups = select(svg)
      .select('.slots')
      .selectAll<SVGGElement, (typeof slots)[number]>('g')
      .data(slots)
      .join((enter) => {
        const group = enter.append('g');
        group
          .append('rect')
          .attr('y', Y.bandTop)
          .attr('height', Y.bandBottom - Y.bandTop);
        group.append('text').attr('class', 'digit').attr('y', Y.digit);
        group.append('text').attr('class', 'role').attr('y', Y.role);
        return group;
      })
      .attr('class', ({ bit }) => `slot tone-${bit === 0 || bit === FRAME_BITS - 1 ? 'system' : 'changed'}`)
      .attr('transform', ({ left }) => `translate(${left + width / 2},0)`);
    groups
      .select('rect')
      .attr('x', -width / 2)
      .attr('width', width);
    groups.select('.digit').text(({ level }) => level);
    groups.select('.role').text(({ bit }) => WIRE.role(bit));
    select(svg)
      .select('.bytes')
      .selectAll('text')
      .data(frames)
      .join('text')
      .attr('x', ({ tstates }) => x(tstates) + (width * FRAME_BITS) / 2)
      .attr('y', Y.byte)
      .text(({ value }) =>
        value === undefined ? '' : WIRE.byte(value, moment.machine.description.characterOf(value)),
      );
  }
}
