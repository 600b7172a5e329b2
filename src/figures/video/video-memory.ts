import { range } from 'd3';
import { css, html, svg, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { VideoTable } from '../../../core/chips/tms9918-layout.ts';
import type { VideoChipView } from '../../../core/chips/tms9918-view.ts';
import { hex } from '../../../core/hex.ts';
import { VIDEO, VIDEO_MEMORY as WORDS } from '../../dutch/figures/chips.ts';
import { inHex } from '../../dutch/figures/common.ts';
import { figureStyles } from '../parts/styles.ts';
import { memoryPicture } from './tiles.ts';
import { videoByte, VideoFigure } from './video-figure.ts';

const LANE = 18;
const LABEL_ROOM = 125;
const TICK_ROOM = 60;
const TONES: Readonly<Record<VideoTable['id'], string>> = {
  names: 'tone-video',
  colours: 'tone-bank',
  patterns: 'tone-program',
  spriteAttributes: 'tone-stack',
  spritePatterns: 'tone-system',
};

const styles = css`
  canvas {
    display: block;
    width: 100%;
    min-height: 64px;
  }
  .lane {
    color: var(--strong);
    font-weight: 600;
  }
  .lane rect,
  .pointer {
    fill: currentColor;
  }
  line {
    stroke: var(--line);
  }
  .tables {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(135px, 1fr));
    gap: 6px;
    margin: 8px 0;
  }
  .tables button {
    display: grid;
    padding: 5px 8px;
    border-left: 4px solid var(--strong);
    border-radius: 6px;
    background: var(--soft);
  }
  .tables b {
    color: var(--strong);
  }
`;

/** All of the video memory as dots, and under it each table where its register puts it. */
@customElement('figure-video-memory')
export class VideoMemoryFigure extends VideoFigure {
  static override styles = [figureStyles, styles];

  protected drawChip(chip: VideoChipView, vram: Uint8Array): TemplateResult {
    this.canvasPicture = memoryPicture(chip, vram);
    const xOf = (address: number): number => (address / vram.length) * this.width;
    const ticks = range(0, vram.length, vram.length / (this.width > 8 * TICK_ROOM ? 8 : 4));
    const bottom = chip.tables.length * LANE + 4;
    const pointer = xOf(chip.address);
    return html`<p class="heading">
        ${WORDS.heading}
        <span class="small">${WORDS.modes[chip.mode]}${chip.pictureOn ? '' : WORDS.pictureOff}</span>
      </p>
      <svg width=${this.width} height=${LANE} aria-hidden="true">
        <path class="pointer" d="M${pointer} ${LANE}l-5 -9h10z"></path>
        ${this.label(WORDS.pointer(chip.address), pointer - 5, pointer + 5, LANE - 4)}
      </svg>
      <canvas role="img" aria-label=${WORDS.picture}></canvas>
      <svg width=${this.width} height=${bottom + 14} aria-hidden="true">
        ${ticks.map(
          (address) => svg`<line x1=${xOf(address)} x2=${xOf(address)} y2=${bottom + 14}></line>
            <text class="small mono" x=${xOf(address) + 3} y=${bottom + 11}>${hex(address, 4)}</text>`,
        )}
        ${chip.tables.map(({ id, start, length }, index) => {
          const [left, right] = [xOf(start), Math.max(xOf(start + length), xOf(start) + 3)];
          return svg`<g class="lane ${TONES[id]}">
            <rect x=${left} y=${index * LANE + 4} width=${right - left} height="12" rx="2"></rect>
            ${this.label(VIDEO.tables[id], left, right, index * LANE + 14)}
          </g>`;
        })}
      </svg>
      <div class="tables">${chip.tables.map((table) => this.card(chip, table))}</div>
      <p class="note">${WORDS.hint}</p>`;
  }

  /** To the right of a mark, if there is room. */
  private label(text: string, left: number, right: number, y: number): TemplateResult {
    const fits = right + LABEL_ROOM < this.width;
    return svg`<text x=${fits ? right + 5 : left - 5} y=${y} text-anchor=${fits ? 'start' : 'end'}>${text}</text>`;
  }

  private card({ registers }: VideoChipView, { id, register, start, length }: VideoTable): TemplateResult {
    const subject = videoByte('vdp', register);
    const isLit = this.isSelected(subject) || this.isPointed(start, length, 'vram');
    return html`<button
      class="${TONES[id]} ${isLit ? 'lit' : ''}"
      aria-expanded=${this.isSelected(subject)}
      @click=${() => this.select(subject)}
    >
      <b>${VIDEO.tables[id]}</b>
      <span class="mono">R${register} = ${inHex(registers[register], 2)}</span>
      <span class="small">${WORDS.stretch(start, length)}</span>
    </button>`;
  }
}
