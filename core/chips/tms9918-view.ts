import { Layout, ROWS, type CellSources, type VideoMode, type VideoTable } from './tms9918-layout.ts';
import { BORDER_LEFT, BORDER_TOP, PALETTE } from './tms9918-picture.ts';
import { coversPixel, findSpriteEvents, listSprites, type Sprite } from './tms9918-sprites.ts';
import type { Tms9918 } from './tms9918.ts';

export interface SpriteView extends Sprite {
  /** `side` × `side`, row by row: 1 for a 1-bit, also on a line that is dropped. */
  readonly pixels: Uint8Array;
}

/** A video chip with memory of its own, at one moment. Addresses are those of the space `vram`. */
export interface VideoChipView {
  readonly mode: VideoMode;
  readonly registers: Uint8Array;
  readonly status: number;
  /** Where the next access to the data port goes. */
  readonly address: number;
  readonly pictureOn: boolean;
  readonly backdrop: number;
  readonly palette: readonly number[];
  readonly rows: number;
  readonly columns: number;
  readonly cellWidth: number;
  /** Where pixel (0, 0) of the screen lies in `picture()`. */
  readonly origin: { readonly x: number; readonly y: number };
  readonly tables: readonly VideoTable[];
  /** Up to the end of the list, the front one first. */
  readonly sprites: readonly SpriteView[];
  /** What the chip will report of this picture, which the status forgets as soon as it is read. */
  readonly collision: boolean;
  readonly fifthSprite: number | undefined;
  /** The bytes that draw line 0 to 7 of a cell. */
  sources(row: number, column: number, line: number): CellSources;
}

export function viewVideoChip(chip: Tms9918): VideoChipView {
  const video = chip.snapshot();
  const layout = new Layout(video);
  const events = findSpriteEvents(video);
  const withPixels = (sprite: Sprite): SpriteView => {
    const { side } = sprite;
    const whole = { ...sprite, x: 0, y: 0, droppedLines: 0 };
    const isSet = (index: number): boolean =>
      coversPixel(video, whole, index % side, Math.floor(index / side));
    return {
      ...sprite,
      pixels: Uint8Array.from({ length: side * side }, (_, index) => Number(isSet(index))),
    };
  };
  return {
    mode: layout.mode,
    registers: video.registers,
    status: video.status,
    address: video.address,
    pictureOn: layout.pictureOn,
    backdrop: video.registers[7] & 0x0f,
    palette: PALETTE,
    rows: ROWS,
    columns: layout.columns,
    cellWidth: layout.cellWidth,
    origin: { x: BORDER_LEFT + layout.left, y: BORDER_TOP },
    tables: layout.tables(),
    sprites: listSprites(video, layout).map(withPixels),
    collision: events?.collision ?? false,
    fifthSprite: events?.fifth,
    sources: (row, column, line) => layout.sources(row, column, line),
  };
}
