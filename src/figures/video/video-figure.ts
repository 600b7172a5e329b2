import { html, type TemplateResult } from 'lit';
import type { Picture } from '../../../core/chips/picture.ts';
import type { VideoChipView } from '../../../core/chips/tms9918-view.ts';
import { hex } from '../../../core/hex.ts';
import { VIDEO } from '../../dutch/figures/chips.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import type { Subject } from '../parts/subject.ts';
import { Painter } from '../screen/paint.ts';

export function cssColour({ palette }: VideoChipView, colour: number): string {
  return `#${hex(palette[colour], 6)}`;
}

export function videoByte(space: 'vram' | 'vdp', address: number): Subject {
  return { kind: 'byte', space, address, title: space === 'vdp' ? VIDEO.register(address) : undefined };
}

/** A figure of a video chip with memory of its own. What it leaves in `canvasPicture` is painted on its canvas. */
export abstract class VideoFigure extends MachineFigure {
  override readonly restMs = 100;
  protected canvasPicture: Picture | undefined;
  private painting: { canvas: HTMLCanvasElement; painter: Painter } | undefined;

  protected abstract drawChip(chip: VideoChipView, vram: Uint8Array): TemplateResult;

  protected draw({ machine }: Moment): TemplateResult {
    const chip = machine.videoChip?.();
    if (!chip) return html`<p class="note">${VIDEO.none}</p>`;
    return this.drawChip(chip, machine.read('vram', 0, machine.description.spaces.vram));
  }

  protected override updated(): void {
    const canvas = this.renderRoot.querySelector('canvas');
    const picture = this.canvasPicture;
    if (!canvas || !picture) return;
    if (this.painting?.canvas !== canvas) this.painting = { canvas, painter: new Painter() };
    this.painting.painter.paint(canvas, picture, {
      x: 0,
      y: 0,
      width: picture.width,
      height: picture.height,
    });
  }
}
