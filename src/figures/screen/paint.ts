import type { Picture, ScreenSpot } from '../../../core/chips/picture.ts';
import type { Machine } from '../../../core/machines/machine.ts';

const BORDER_STRIP = 4;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Cell {
  readonly start: number;
  readonly size: number;
  /** Its row or column. */
  readonly index: number;
}

/** Along one line through the picture, the pixels of `count` cells from `first` on. If there are none, all of them. */
function stretchOf(
  length: number,
  cellOn: (at: number) => Cell | undefined,
  first?: number,
  count = Infinity,
): [start: number, size: number] {
  if (first === undefined) return [0, length];
  const inside: Cell[] = [];
  for (let at = 0; at < length; at++) {
    const cell = cellOn(at);
    if (!cell) continue;
    if (cell.index >= first && cell.index < first + count) inside.push(cell);
    at = Math.max(at, cell.start + cell.size - 1);
  }
  const last = inside.at(-1);
  return last ? [inside[0].start, last.start + last.size - inside[0].start] : [0, length];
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
  const down = (at: number): Cell | undefined => {
    const spot = cellAt(machine, picture.width >> 1, at);
    return spot && { start: spot.y, size: spot.height, index: spot.row };
  };
  const across = (at: number): Cell | undefined => {
    const spot = cellAt(machine, at, picture.height >> 1);
    return spot && { start: spot.x, size: spot.width, index: spot.column };
  };
  const [y, height] = stretchOf(picture.height, down, row, rows);
  const [x, width] = stretchOf(picture.width, across, column, columns);
  // A strip of the border keeps the first row and column off the frame.
  const top = row === 0 ? Math.min(y, BORDER_STRIP) : 0;
  const left = column === 0 ? Math.min(x, BORDER_STRIP) : 0;
  return { x: x - left, y: y - top, width: width + left, height: height + top };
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
