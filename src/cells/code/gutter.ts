import { html, nothing, type TemplateResult } from 'lit';
import type { AssembledLine } from '../../../core/z80/assembly.ts';
import { gutterTexts, type CodeState } from './code-state.ts';

/** What stands in front of a line: the place for a breakpoint, and for machine code its address and bytes. */
export function gutterOf(
  state: CodeState,
  line: number,
  assembled: AssembledLine | undefined,
): TemplateResult {
  const texts = assembled && gutterTexts(assembled);
  const code = html`<span class="address">${texts?.address}</span><span class="bytes">${texts?.bytes}</span>`;
  return html`<span class="gutter" data-line=${line} aria-hidden="true"
    ><span class="pin ${state.breakLines.has(line) ? 'break' : ''}"></span
    >${state.language === 'z80' ? code : nothing}</span
  >`;
}
