import { PageTable } from '../../core/chips/page-table.ts';
import { CELL_HEIGHT, CELL_WIDTH } from '../../core/chips/saa5050.ts';
import { ATTRIBUTES, ROW_BYTES, VIDEO } from '../../core/machines/p2000t/addresses.ts';
import { Screen } from '../../core/machines/p2000t/video.ts';
import { Painter } from '../figures/screen/paint.ts';
import { COLUMNS, type TeletextPage } from '../notebook/drawings/teletext.ts';

export const addressOf = (place: number): number =>
  VIDEO + Math.floor(place / COLUMNS) * ROW_BYTES + (place % COLUMNS);

/** The P2000T's video memory and character generator, without the rest of the machine. */
export class TeletextPicture {
  private readonly memory = new PageTable(ATTRIBUTES - VIDEO);
  private readonly screen = new Screen(this.memory, 'T', 0);
  private readonly painter = new Painter();

  constructor() {
    this.memory.mapRam(VIDEO, ATTRIBUTES - VIDEO, 0);
  }

  /** What flashes is shown lit. */
  paint(canvas: HTMLCanvasElement, page: TeletextPage): void {
    page.forEach((code, place) => this.memory.write(addressOf(place), code));
    const [{ x, y }] = this.screen.spotsOf(VIDEO);
    const box = { x, y, width: COLUMNS * CELL_WIDTH, height: (page.length / COLUMNS) * CELL_HEIGHT };
    this.painter.paint(canvas, this.screen.picture(0), box);
  }
}
