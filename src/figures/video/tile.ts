import { range } from 'd3';
import { css, html, svg, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { VideoChipView } from '../../../core/chips/tms9918-view.ts';
import { hex } from '../../../core/hex.ts';
import { TILE as WORDS } from '../../dutch/figures/chips.ts';
import { bitsOf, clamp, numbersIn } from '../parts/numbers.ts';
import { rove } from '../parts/roving.ts';
import { figureStyles } from '../parts/styles.ts';
import { backgroundOf, TILE_SIDE, tileLine, type TileLine } from './tiles.ts';
import { cssColour, videoByte, VideoFigure } from './video-figure.ts';

/** An enlarged pixel is as high as a line of the pattern. */
const PIXEL = { width: 24, height: 26 };
const ARROWS: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
};

const styles = css`
  .steps,
  .result {
    --bit: 24px;
    --bit-height: 24px;
    display: flex;
    flex-wrap: wrap;
    gap: 12px 28px;
  }
  .steps {
    margin-bottom: 8px;
  }
  .result {
    column-gap: 14px;
  }
  .heading {
    margin: 0;
    color: var(--strong);
  }
  .step > .small {
    margin-bottom: 6px;
  }
  .screen {
    position: relative;
    width: 256px;
    cursor: crosshair;
  }
  canvas {
    display: block;
    width: 100%;
    height: 192px;
  }
  .screen svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: none;
  }
  .name {
    margin-top: 8px;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 1px;
    height: 26px;
  }
  .line > span {
    margin: 0 3px;
  }
  .bit {
    flex: none;
    border-radius: 3px;
    font-size: 11px;
  }
  .bit.unused {
    opacity: 0.35;
  }
  .line svg,
  .pixels {
    outline: 1px solid var(--line-strong);
  }
`;

/** One cell of the screen, from its name through its pattern and its colours to its pixels. */
@customElement('figure-tile')
export class TileFigure extends VideoFigure {
  static override styles = [figureStyles, styles];

  @state() private place = { row: 0, column: 0 };
  /** What the arguments said last. The reader's own choice holds until that changes. */
  private given = '';

  protected override willUpdate(): void {
    const numbers = numbersIn(this.args);
    if (numbers.join() === this.given) return;
    this.given = numbers.join();
    this.place = { row: numbers[0] ?? 0, column: numbers[1] ?? 0 };
  }

  protected drawChip(chip: VideoChipView, vram: Uint8Array): TemplateResult {
    this.canvasPicture = backgroundOf(chip, vram);
    const row = clamp(this.place.row, 0, chip.rows - 1);
    const column = clamp(this.place.column, 0, chip.columns - 1);
    const lines = range(TILE_SIDE).map((line) => tileLine(chip, vram, { row, column }, line));
    const { name } = chip.sources(row, column, 0);
    const [{ patternAddress, colours }] = lines;
    return html`<div class="steps">
        <div class="step tone-video">
          <p class="heading">${WORDS.steps.name}</p>
          <p class="small">${WORDS.place(row, column)}</p>
          ${this.screen(chip, row, column)}
          <button
            class="button name mono"
            data-space="vram"
            data-address=${name}
            @click=${() => this.select(videoByte('vram', name))}
          >
            ${WORDS.name(name, vram[name])}
          </button>
        </div>
        <div class="step tone-program" @keydown=${rove}>
          <p class="heading">${WORDS.steps.pattern}</p>
          <p class="small">${WORDS.pattern(vram[name], patternAddress)}</p>
          ${lines.map((line, index) => this.patternLine(chip, line, index))}
        </div>
        <div class="result">
          <div class="step tone-bank" @keydown=${rove}>
            <p class="heading">${WORDS.steps.colour}</p>
            <p class="small">${WORDS.colourFrom(colours.space, colours.address)}</p>
            ${lines.map((line, index) => this.colourLine(chip, line, index))}
          </div>
          <div class="step">
            <p class="heading">${WORDS.steps.pixels}</p>
            <p class="small">${WORDS.size(chip.cellWidth)}</p>
            ${enlarged(chip, lines)}
          </div>
        </div>
      </div>
      <p class="note">${WORDS.hint}</p>`;
  }

  private screen({ rows, columns }: VideoChipView, row: number, column: number): TemplateResult {
    const pick = (event: MouseEvent): void => {
      const { left, top, width, height } = (event.currentTarget as HTMLElement).getBoundingClientRect();
      this.place = {
        row: Math.floor(((event.clientY - top) / height) * rows),
        column: Math.floor(((event.clientX - left) / width) * columns),
      };
    };
    const walk = (event: KeyboardEvent): void => {
      if (!Object.hasOwn(ARROWS, event.key)) return;
      event.preventDefault();
      this.place = { row: row + ARROWS[event.key][0], column: column + ARROWS[event.key][1] };
    };
    const outline = `M${column - 0.2} ${row - 0.2}h1.4v1.4h-1.4z`;
    return html`<div
      class="screen"
      role="application"
      tabindex="0"
      aria-label=${WORDS.screen}
      @click=${pick}
      @keydown=${walk}
    >
      <canvas></canvas>
      <svg viewBox="0 0 ${columns} ${rows}" preserveAspectRatio="none" aria-hidden="true">
        <path d=${outline} stroke="#000" stroke-width="0.55"></path>
        <path d=${outline} stroke="#ff0" stroke-width="0.3"></path>
      </svg>
    </div>`;
  }

  private patternLine(chip: VideoChipView, line: TileLine, index: number): TemplateResult {
    const { patternAddress, pattern } = line;
    return html`<div class="line" data-space="vram" data-address=${patternAddress}>
      <span class="small mono">${hex(patternAddress, 4)}</span>
      ${bitsOf(pattern, TILE_SIDE).map(
        (level, x) =>
          html`<button
            class="bit ${level ? 'on' : ''} ${x < chip.cellWidth ? '' : 'unused'}"
            tabindex=${index === 0 && x === 0 ? 0 : -1}
            aria-label="${WORDS.bit(index, 7 - x)}: ${level}"
            aria-pressed=${level === 1}
            @click=${() => this.actions?.write('vram', patternAddress, [pattern ^ (0x80 >> x)])}
          >
            ${level}
          </button>`,
      )}
      <span class="mono">${hex(pattern, 2)}</span>
    </div>`;
  }

  private colourLine(chip: VideoChipView, { colours, ink, paper }: TileLine, index: number): TemplateResult {
    return html`<button
      class="line"
      tabindex=${index === 0 ? 0 : -1}
      aria-label="${hex(ink, 1)}${hex(paper, 1)}. ${WORDS.colourByte(index, ink, paper)}"
      data-space=${colours.space}
      data-address=${colours.address}
      @click=${() => this.select(videoByte(colours.space, colours.address))}
    >
      <svg width="40" height="20" aria-hidden="true">
        <rect width="20" height="20" fill=${cssColour(chip, ink || chip.backdrop)}></rect>
        <rect x="20" width="20" height="20" fill=${cssColour(chip, paper || chip.backdrop)}></rect>
      </svg>
      <span class="mono">${hex(ink, 1)}${hex(paper, 1)}</span>
    </button>`;
  }
}

function enlarged(chip: VideoChipView, lines: readonly TileLine[]): TemplateResult {
  const squares = lines.flatMap(({ pixels }, y) =>
    pixels.map(
      (colour, x) => svg`<rect x=${x} y=${y} width="1" height="1" fill=${cssColour(chip, colour)}/>`,
    ),
  );
  return html`<svg
    class="pixels"
    role="img"
    aria-label=${WORDS.pixels}
    width=${chip.cellWidth * PIXEL.width}
    height=${TILE_SIDE * PIXEL.height}
    viewBox="0 0 ${chip.cellWidth} ${TILE_SIDE}"
    preserveAspectRatio="none"
    shape-rendering="crispEdges"
  >
    ${squares}
  </svg>`;
}
