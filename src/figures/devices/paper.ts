import { select } from 'd3';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { CHARACTER_WIDTH, type PaperDots, type PaperView } from '../../../core/chips/printer-paper.ts';
import { PAPER } from '../../dutch/figures/devices.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import { download } from '../../site/download.ts';

/** A step down the paper, 1/72 inch, in steps across it. */
const PIN_HEIGHT = 120 / 72;
/** A letter of the monospaced font is this wide for its size. */
const LETTER_RATIO = 0.6;
/** Only the end of a long print is drawn: about ten pages. */
const LONGEST_SHEET = 8000;
const MARGINS = 64;
const MOST_READ_LINES = 200;

const styles = css`
  .sheet {
    height: 240px;
    overflow: auto;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
  }
  .roll {
    --holes: radial-gradient(circle, var(--line) 3.5px, transparent 4px);
    width: max-content;
    min-width: 100%;
    min-height: 100%;
    padding: 12px 26px;
    background:
      var(--holes) left top / 20px 24px repeat-y,
      var(--holes) right top / 20px 24px repeat-y;
  }
  text {
    font: inherit;
    white-space: pre;
  }
  .underlined {
    text-decoration: underline;
  }
  .dots {
    fill: currentColor;
  }
  .row {
    margin-top: 10px;
  }
`;

@customElement('figure-paper')
export class PaperFigure extends MachineFigure {
  static override styles = [figureStyles, styles];

  override readonly restMs = 250;
  private paper: PaperView | undefined;
  private drawn = '';

  protected draw({ machine }: Moment): TemplateResult {
    const paper = (this.paper = machine.paper?.());
    if (!paper) return html`<p class="note">${PAPER.noPrinter}</p>`;
    const isBlank = paper.bytes.length === 0;
    const text = (): Uint8Array => new TextEncoder().encode(`${paper.lines.join('\n')}\n`);
    return html`<p class="heading">
        ${PAPER.heading} <span class="small">${PAPER.received(paper.bytes.length)}</span>
      </p>
      <div class="sheet" tabindex="0" role="group" aria-label=${PAPER.heading}>
        <div class="roll">
          ${isBlank ? html`<p class="note">${PAPER.blank}</p>` : nothing}
          <svg class="mono" aria-hidden="true">
            <g class="texts"></g>
            <path class="dots"></path>
          </svg>
        </div>
      </div>
      <pre class="for-readers">${paper.lines.slice(-MOST_READ_LINES).join('\n')}</pre>
      <div class="row">
        <button class="button" ?disabled=${isBlank} @click=${() => download(PAPER.fileName, text())}>
          ${PAPER.save}
        </button>
        <button
          class="button"
          ?hidden=${!machine.switchPrinter}
          @click=${() => this.actions?.change((live) => live.switchPrinter?.(!paper.online))}
        >
          ${PAPER.switchOver(paper.online)}
        </button>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { paper } = this;
    const sheet = this.renderRoot.querySelector('.sheet');
    const content = `${this.width} ${paper?.bytes.reduce((sum, byte) => (sum * 31 + byte + 1) | 0, 0)}`;
    if (!paper || !sheet || content === this.drawn) return;
    this.drawn = content;
    const across = clamp((this.width - MARGINS) / paper.width, 0.6, 0.8);
    const down = across * PIN_HEIGHT;
    const top = Math.max(0, paper.height - LONGEST_SHEET);
    const texts = paper.texts.filter(({ y }) => y >= top);
    const dots = paper.dots.filter(({ y }) => y >= top);
    const right = [
      ...texts.map(({ x, text }) => x + text.length * CHARACTER_WIDTH),
      ...dots.map(({ x, columns, dotWidth }) => x + columns.length * dotWidth),
    ].reduce((furthest, x) => Math.max(furthest, x), 0);
    const svg = select(sheet)
      .select('svg')
      .attr('width', right * across)
      .attr('height', (paper.height - top) * down)
      .style('font-size', `${(CHARACTER_WIDTH * across) / LETTER_RATIO}px`);
    svg
      .select('.texts')
      .selectAll('text')
      .data(texts)
      .join('text')
      .classed('underlined', ({ underlined }) => underlined)
      .attr('x', ({ x }) => x * across)
      .attr('y', ({ y }) => (y - top + 8) * down)
      .text(({ text }) => text);
    svg
      .select('.dots')
      .attr('transform', `scale(${across},${down}) translate(0,${-top})`)
      .attr('d', dots.map(dotRuns).join(''));
    sheet.scrollTop = sheet.scrollHeight;
  }
}

/** For each pin, a bar for every run of dots. */
function dotRuns({ x, y, dotWidth, columns }: PaperDots): string {
  let path = '';
  for (let pin = 0; pin < 8; pin++) {
    const levels = Array.from(columns, (column) => (column >> (7 - pin)) & 1).join('');
    for (const { index, 0: run } of levels.matchAll(/1+/g)) {
      const length = run.length * dotWidth;
      path += `M${x + index * dotWidth} ${y + pin}h${length}v1h-${length}z`;
    }
  }
  return path;
}
