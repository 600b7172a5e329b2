/** What a video chip shows at one moment, border included. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Row by row, an index in `palette` for each pixel. */
  readonly pixels: Uint8Array;
  /** 0xRRGGBB. */
  readonly palette: readonly number[];
}

/** A rectangle of the picture and the byte that draws it. */
export interface ScreenSpot {
  readonly space: string;
  readonly address: number;
  readonly role: 'character' | 'pixels' | 'colour' | 'sprite';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The text cell that it lies in, from 0. */
  readonly row: number;
  readonly column: number;
}
