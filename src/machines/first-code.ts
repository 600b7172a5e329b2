import type { Model } from '../../core/machines/description.ts';

const listing = (...lines: string[]): string => lines.map((line) => `        ${line}`).join('\n');

/** What a new cell of machine code holds: the least that shows something. */
export const FIRST_CODE: Readonly<Record<Model, string>> = {
  p2000t: listing("ld a,'A'", 'ld (&H5000),a', 'ret'),
  spectrum: listing('ld a,%10101010', 'ld (&H4000),a', 'ret'),
  msx: listing("ld a,'A'", 'call &H00A2', 'ret'),
  z80: listing('ld a,6', 'add a,7', 'ret'),
};
