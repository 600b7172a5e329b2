import { html, type TemplateResult } from 'lit';

const PATHS = {
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  undo: 'M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3',
  redo: 'm15 4 5 5-5 5M20 9H10a5.5 5.5 0 0 0 0 11h3',
};

/** A button that cannot act keeps the focus, so that a keyboard does not lose its place. */
export function iconButton(
  icon: keyof typeof PATHS,
  label: string,
  act: (() => void) | false,
): TemplateResult {
  return html`<button
    class="button quiet icon ${icon}"
    aria-label=${label}
    title=${label}
    aria-disabled=${!act}
    @click=${act || undefined}
  >
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[icon]}></path></svg>
  </button>`;
}
