import type { PageTable } from '../../chips/page-table.ts';
import { Layout, ROWS, type VideoMemory } from '../../chips/tms9918-layout.ts';
import { cellOffset, cursorColumn, cursorRow } from './bios/text-screen.ts';
import { BLANK, CONTROL, CURSOR, characterOf } from './characters.ts';
import { SYS } from './work-area.ts';

const FIRST_GRAPHIC = 0xb0;

function textOf(code: number): string {
  if (code >= FIRST_GRAPHIC) return '\ufffd';
  return code < BLANK || code === CONTROL.delete ? ' ' : (characterOf(code) ?? ' ');
}

/** The name table as the video chip finds it, margins included and without the cursor. */
export function screenText(video: VideoMemory, memory: PageTable): string[] {
  const { mode, hasThirds, names, columns } = new Layout(video);
  if (hasThirds || (mode !== 'text' && mode !== 'tiles')) return Array<string>(ROWS).fill('');
  const cells = video.vram.slice(names, names + ROWS * columns);
  const cursor = cellOffset({ memory }, cursorColumn({ memory }), cursorRow({ memory }));
  if (cells[cursor] === CURSOR) cells[cursor] = memory.peek(SYS.CURSAV);
  return Array.from({ length: ROWS }, (_, row) =>
    Array.from(cells.subarray(row * columns, (row + 1) * columns), textOf).join(''),
  );
}
