import { arc, pointer, pointRadial, range, select } from 'd3';
import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { WHEEL } from '../../dutch/figures/numbers.ts';
import { WORDS } from '../../dutch/figures/common.ts';
import { bitsOf, clamp, numbersIn, signed } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import { ValueFigure } from './value-figure.ts';

const LARGEST_SIDE = 340;
const RING = 14;
const TURN = 2 * Math.PI;

const styles = css`
  .layout {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 12px 36px;
  }
  svg {
    border-radius: 50%;
    cursor: pointer;
    text-anchor: middle;
    user-select: none;
  }
  svg text {
    font: 12px var(--mono);
  }
  .half {
    fill: var(--soft);
  }
  .inner {
    fill: var(--strong);
  }
  .notch {
    stroke: var(--line-strong);
  }
  .seam {
    stroke: var(--ink);
    stroke-dasharray: 3 2;
    stroke-width: 1.5;
  }
  .hand {
    fill: var(--changed-soft);
    stroke: var(--changed);
    stroke-width: 4;
  }
  svg .middle {
    font-size: 13px;
    font-weight: 600;
  }
  .side {
    display: grid;
    flex: 0 1 270px;
    gap: 12px;
  }
  dl {
    display: flex;
    gap: 24px;
  }
  dd {
    color: var(--strong);
    font: 500 26px var(--mono);
  }
  .row .button {
    flex: 1;
    min-height: 44px;
    text-align: center;
  }
  .says {
    min-height: 56px;
  }
`;

/** The numbers of a register on a circle: without a sign on the outside, in two's complement on the inside. */
@customElement('figure-wheel')
export class WheelFigure extends ValueFigure {
  static override styles = [figureStyles, styles];

  protected readonly usualValue = 0;

  private get bits(): number {
    return clamp(numbersIn(this.args)[1] ?? 8, 2, 16);
  }

  private get count(): number {
    return 2 ** this.bits;
  }

  private get position(): number {
    return this.value & (this.count - 1);
  }

  private get side(): number {
    return Math.min(this.width, LARGEST_SIDE);
  }

  protected picture(): TemplateResult {
    const { bits, count, position, side } = this;
    const withSign = signed(position, bits);
    const stride = count / 16;
    const steps = stride > 1 ? [-stride, -1, 1, stride] : [-1, 1];
    return html`<div class="layout">
      <svg
        width=${side}
        height=${side}
        viewBox="${-side / 2} ${-side / 2} ${side} ${side}"
        role="slider"
        tabindex="0"
        aria-label=${WHEEL.name}
        aria-valuemin="0"
        aria-valuemax=${count - 1}
        aria-valuenow=${position}
        aria-valuetext=${WHEEL.both(position, withSign)}
        @keydown=${this.turnByKey}
        @click=${this.turnTo}
        @pointermove=${(event: PointerEvent) => event.buttons === 1 && this.turnTo(event)}
      >
        <g class="face"></g>
        <circle class="hand" r="8"></circle>
        <text class="middle" y="-4">${bitsOf(position, bits).slice(0, -8).join('')}</text>
        <text class="middle" y=${bits > 8 ? 14 : 5}>${bitsOf(position, bits).slice(-8).join('')}</text>
      </svg>
      <div class="side">
        <dl>
          <div>
            <dt class="small">${WHEEL.outside}</dt>
            <dd>${position}</dd>
          </div>
          <div class=${toneOf(withSign)}>
            <dt class="small">${WHEEL.inside}</dt>
            <dd>${WORDS.withSign(withSign)}</dd>
          </div>
        </dl>
        <div class="row">
          ${steps.map(
            (step) =>
              html`<button class="button" @click=${() => (this.value = position + step)}>
                ${WHEEL.step(step)}
              </button>`,
          )}
        </div>
        <p class="says" aria-live="polite">${WHEEL.explain(position, count)}</p>
      </div>
    </div>`;
  }

  private turnByKey(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.value = this.position + step;
  }

  private turnTo(event: MouseEvent): void {
    const [x, y] = pointer(event);
    this.value = Math.round((Math.atan2(x, -y) / TURN) * this.count);
  }

  protected override updated(): void {
    const svg = this.renderRoot.querySelector('svg');
    if (!svg) return;
    const { bits, count, position } = this;
    const labelWidth = String(count).length * 7.2;
    const radius = this.side / 2 - labelWidth - RING - 2;
    const angle = (value: number): number => (value / count) * TURN;
    const marks = range(0, count, count / Math.min(count, bits > 8 ? 8 : 16));
    // A label keeps its distance from the ring by its width at the sides, and by its height at top and bottom.
    const away = (value: number): number =>
      RING + 3 + Math.abs(Math.sin(angle(value))) * (labelWidth / 2 - 4);
    const spoke = (value: number, reach: number): string =>
      `M${pointRadial(angle(value), radius - reach)}L${pointRadial(angle(value), radius + reach)}`;
    const seams = [-0.5, count / 2 - 0.5];
    const face = select(svg).select('.face');
    face
      .selectAll('.half')
      .data(seams)
      .join('path')
      .attr('class', (_, index) => `half ${toneOf(-index)}`)
      .attr('d', (seam) =>
        arc()({
          innerRadius: radius - RING / 2,
          outerRadius: radius + RING / 2,
          startAngle: angle(seam),
          endAngle: angle(seam + count / 2),
        }),
      );
    for (const [name, values] of Object.entries({ notch: marks, seam: seams })) {
      face
        .selectAll(`.${name}`)
        .data(values)
        .join('path')
        .attr('class', name)
        .attr('d', (value) => spoke(value, name === 'seam' ? RING / 2 + 2 : RING / 2));
    }
    for (const [name, direction] of Object.entries({ outer: 1, inner: -1 })) {
      face
        .selectAll(`.${name}`)
        .data(marks)
        .join('text')
        .attr('class', (value) => `${name} ${toneOf(signed(value, bits))}`)
        .attr('dy', 4)
        .attr(
          'transform',
          (value) => `translate(${pointRadial(angle(value), radius + direction * (away(value) + 3))})`,
        )
        .text((value) => (direction > 0 ? value : WORDS.withSign(signed(value, bits))));
    }
    select(svg)
      .select('.hand')
      .attr('transform', `translate(${pointRadial(angle(position), radius)})`);
  }
}

function toneOf(value: number): string {
  return value < 0 ? 'tone-system' : 'tone-free';
}
