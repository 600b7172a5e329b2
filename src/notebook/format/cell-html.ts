import type { Cell } from '../notebook.ts';
import { escapeHtml } from './prose.ts';

const listing = (source: string): string => `<pre>${escapeHtml(source)}</pre>`;

/** The holder that the page's script fills, around what a reader sees until then. */
export function cellHtml(cell: Cell): string {
  const element = (content: string): string =>
    `<div class="cell ${cell.kind}" data-cell="${escapeHtml(cell.name)}">${content}</div>\n`;
  switch (cell.kind) {
    case 'program':
      if (!cell.folded) return element(listing(cell.source));
      return `<details class="example wide"><summary>Voorbeeld</summary>${element(listing(cell.source))}</details>`;
    case 'comparison':
      return element(listing(cell.source));
    case 'input':
      return element(escapeHtml(Array.isArray(cell.initial) ? cell.label : `${cell.label}: ${cell.initial}`));
    case 'figure':
      return element('');
    case 'prediction':
      return element(cell.question);
    case 'exercise':
      return element(cell.question + listing(cell.program.source));
    case 'script':
      return element(listing(cell.source));
    case 'assertions':
      return '';
  }
}
