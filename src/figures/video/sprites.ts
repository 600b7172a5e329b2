import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { SpriteView, VideoChipView } from '../../../core/chips/tms9918-view.ts';
import { SPRITES as WORDS } from '../../dutch/figures/chips.ts';
import { rove } from '../parts/roving.ts';
import { figureStyles } from '../parts/styles.ts';
import { backgroundOf } from './tiles.ts';
import { cssColour, videoByte, VideoFigure } from './video-figure.ts';

const PLANE = { width: 256, height: 192 };
/** How far the front plane can move to the left and down. */
const DEPTH = { x: 84, y: 48 };
const MOST_CARDS = 8;

const styles = css`
  .parts {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 24px;
  }
  .view {
    flex: 0 1 440px;
  }
  .stage {
    position: relative;
    display: grid;
    background: #3a4050;
  }
  canvas {
    position: absolute;
    top: 0;
    right: 0;
    height: ${(100 * PLANE.height) / (PLANE.height + DEPTH.y)}%;
    image-rendering: pixelated;
  }
  .stage > svg {
    position: relative;
    width: 100%;
    overflow: hidden;
    color: #fff;
  }
  .plane {
    fill: #ffffff0d;
    stroke: #ffffff80;
    stroke-width: 0.6;
  }
  .plane.pointed {
    stroke: #ff0;
    stroke-width: 2;
  }
  .dropped {
    opacity: 0.25;
  }
  input {
    flex: 1;
    min-width: 90px;
    height: 40px;
    accent-color: var(--ink);
  }
  .list {
    flex: 1 1 260px;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
    gap: 6px 16px;
    margin-bottom: 8px;
  }
  li {
    display: grid;
    grid-template-columns: 18px 44px repeat(4, 1fr);
    align-items: center;
    gap: 3px;
  }
  li button {
    display: grid;
    min-height: 44px;
    place-content: center;
    border-radius: 6px;
    background: var(--well);
    text-align: center;
  }
`;

/** The 1-bits on the lines that the chip draws, or on those that it drops. */
function outline({ pixels, side, droppedLines }: SpriteView, dropped: boolean): string {
  const dots = Array.from(pixels, (bit, index) => {
    const y = Math.floor(index / side);
    return bit && ((droppedLines >>> y) & 1) === Number(dropped) ? `M${index % side} ${y}h1v1h-1z` : '';
  });
  return dots.join('');
}

function shape(chip: VideoChipView, sprite: SpriteView): TemplateResult {
  return svg`<g fill=${sprite.colour ? cssColour(chip, sprite.colour) : 'none'} shape-rendering="crispEdges">
    <path d=${outline(sprite, false)}></path><path class="dropped" d=${outline(sprite, true)}></path>
  </g>`;
}

/** Each sprite on a sheet of glass of its own before the background, and the four bytes that put it there. */
@customElement('figure-sprites')
export class SpritesFigure extends VideoFigure {
  static override styles = [figureStyles, styles];

  /** From 0, the true picture, to 1. */
  @state() private spread = 1;

  protected drawChip(chip: VideoChipView, vram: Uint8Array): TemplateResult {
    if (!chip.tables.some(({ id }) => id === 'spriteAttributes'))
      return html`<p class="note">${WORDS.notInMode}</p>`;
    this.canvasPicture = backgroundOf(chip, vram);
    const shown = chip.sprites.filter(({ y }) => y < PLANE.height);
    const planes = shown.map((sprite, index) => this.plane(chip, sprite, 1 - index / shown.length));
    const onSpread = (event: Event): void => {
      this.spread = (event.target as HTMLInputElement).valueAsNumber;
    };
    return html`<p class="heading">${WORDS.heading} <span class="small">${WORDS.order}</span></p>
      <div class="parts">
        <div class="view">
          <div class="stage">
            <canvas></canvas>
            <svg
              role="img"
              aria-label=${WORDS.planes}
              viewBox="${-DEPTH.x} 0 ${PLANE.width + DEPTH.x} ${PLANE.height + DEPTH.y}"
            >
              ${planes.reverse()}
            </svg>
          </div>
          <label class="row">
            ${WORDS.spread} <input type="range" max="1" step="0.05" value="1" @input=${onSpread} />
          </label>
        </div>
        <div class="list">
          <ol @keydown=${rove}>
            ${shown.slice(0, MOST_CARDS).map((sprite, index) => this.card(chip, vram, sprite, index === 0))}
          </ol>
          <p>
            ${shown.length > MOST_CARDS ? WORDS.more(shown.length - MOST_CARDS) : nothing}
            ${shown.length === 0 ? WORDS.noneShown : WORDS.collision(chip.collision)}
            ${chip.fifthSprite === undefined ? nothing : WORDS.fifth(chip.fifthSprite)}
          </p>
        </div>
      </div>`;
  }

  private plane(chip: VideoChipView, sprite: SpriteView, nearness: number): TemplateResult {
    const distance = nearness * this.spread;
    const isPointed = this.isPointed(sprite.address, WORDS.fields.length, 'vram');
    return svg`<g transform="translate(${-DEPTH.x * distance} ${DEPTH.y * distance})">
      <rect class="plane ${isPointed ? 'pointed' : ''}" width=${PLANE.width} height=${PLANE.height}></rect>
      <g transform="translate(${sprite.x} ${sprite.y})">
        ${shape(chip, sprite)}<text x=${sprite.side / 2} y="-3" text-anchor="middle">${sprite.number}</text>
      </g>
    </g>`;
  }

  private card(chip: VideoChipView, vram: Uint8Array, sprite: SpriteView, isFirst: boolean): TemplateResult {
    const { number, address, side } = sprite;
    const fields = WORDS.fields.map((field, offset) => {
      const subject = { ...videoByte('vram', address + offset), title: WORDS.field(number, field) };
      return html`<button
        class=${this.isSelected(subject) ? 'lit' : ''}
        tabindex=${isFirst && offset === 0 ? 0 : -1}
        aria-label="${subject.title} ${vram[address + offset]}"
        @click=${() => this.select(subject)}
      >
        <span class="small">${field}</span> <b class="mono">${vram[address + offset]}</b>
      </button>`;
    });
    return html`<li data-space="vram" data-address=${address}>
      <b>${number}</b>
      <svg width="40" height="40" viewBox="0 0 ${side} ${side}" aria-hidden="true">
        <rect width=${side} height=${side} fill=${cssColour(chip, chip.backdrop)}></rect>
        ${shape(chip, sprite)}
      </svg>
      ${fields}
    </li>`;
  }
}
