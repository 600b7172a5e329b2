import { html, type TemplateResult } from 'lit';
import type { Breakpoint } from '../../../core/debug/program.ts';
import { hex } from '../../../core/hex.ts';
import type { Inspector } from './inspector.ts';

function breakpointLabel(breakpoint: Breakpoint): string {
  if (breakpoint.on === 'port') return `poort &H${hex(breakpoint.port, 2)}`;
  return breakpoint.on === 'line'
    ? `regel ${breakpoint.line}`
    : `schrijven op &H${hex(breakpoint.address, 4)}`;
}

/** The breakpoints that have no place in the gutter, each as a button that takes it away. */
export function breakpointChips(inspector: Inspector): TemplateResult[] {
  return inspector.live.otherBreakpoints.map(
    (breakpoint) =>
      html`<button class="button quiet chip" @click=${() => inspector.toggleBreakpoint(breakpoint)}>
        Stopt bij ${breakpointLabel(breakpoint)} <span role="img" aria-label="haal weg">×</span>
      </button>`,
  );
}
