import { css, html, type TemplateResult } from 'lit';

/** The inside of a `.flag`. */
export function flagPill(name: string, bit: number): TemplateResult {
  return html`${name} <b class="mono">${bit ? 1 : 0}</b>`;
}

export const flagStyles = css`
  .flag {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    min-height: 30px;
    padding: 0 10px;
    border: 1px solid var(--line-strong);
    border-radius: 22px;
    background: var(--card);
    color: var(--muted);
  }
  @media (pointer: coarse) {
    button.flag {
      min-height: 40px;
    }
  }
  .flag.on {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--card);
  }
  .flag.changed {
    box-shadow:
      0 0 0 2px var(--changed-soft),
      0 0 0 3.5px var(--changed);
  }
  .flag.waiting {
    visibility: hidden;
  }
`;
