import type { Picture, ScreenSpot } from '../../../core/chips/picture.ts';
import type { Machine } from '../../../core/machines/machine.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

function stretchWhere(length: number, isInside: (at: number) => boolean): [start: number, size: number] {
  const inside = Array.from({ length }, (_, at) => at).filter(isInside);
  return inside.length > 0 ? [inside[0], inside.length] : [0, length];
}

/** The character cell at a place, also where a sprite covers it. */
export function cellAt(machine: Machine, x: number, y: number): ScreenSpot | undefined {
  return machine.spotsAt?.(x, y).find(({ role }) => role !== 'sprite');
}

/** The part of the picture that holds these text rows and columns; without numbers, all of it. */
export function cropOf(
  machine: Machine,
  picture: Picture,
  [row, rows, column, columns]: readonly number[],
): Box {
  const within = (value: number | undefined, first?: number, count = Infinity): boolean =>
    first === undefined || (value !== undefined && value >= first && value < first + count);
  const [middleX, middleY] = [picture.width >> 1, picture.height >> 1];
  const [y, height] = stretchWhere(picture.height, (at) =>
    within(cellAt(machine, middleX, at)?.row, row, rows),
  );
  const [x, width] = stretchWhere(picture.width, (at) =>
    within(cellAt(machine, at, middleY)?.column, column, columns),
  );
  return { x, y, width, height };
}

/** Draws pictures on a canvas, and skips one that equals the last. */
export class Painter {
  private image: ImageData | undefined;

  paint(canvas: HTMLCanvasElement, { pixels, palette, width }: Picture, box: Box): void {
    if (this.image?.width !== box.width || this.image.height !== box.height) {
      this.image = new ImageData(box.width, box.height);
      canvas.width = box.width;
      canvas.height = box.height;
    }
    // ImageData holds R, G, B, A in that order, which a little-endian word reads backwards.
    const colours = Int32Array.from(
      palette,
      (rgb) => 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16),
    );
    const words = new Int32Array(this.image.data.buffer);
    let difference = 0;
    for (let y = 0, to = 0; y < box.height; y++) {
      let from = (box.y + y) * width + box.x;
      for (let x = 0; x < box.width; x++) {
        const colour = colours[pixels[from++]];
        difference |= words[to] ^ colour;
        words[to++] = colour;
      }
    }
    if (difference !== 0) canvas.getContext('2d')?.putImageData(this.image, 0, 0);
  }
}
