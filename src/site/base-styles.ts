import { css } from 'lit';

/** What every shadow root starts from. Colours and fonts come in from `styles/theme.css`. */
export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
    color: var(--ink);
    font: 15px/1.4 var(--sans);
  }
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  [hidden],
  :host([hidden]) {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--link);
    outline-offset: 2px;
  }
  code,
  pre,
  .mono {
    font-family: var(--mono);
    font-variant-ligatures: none;
  }
  code {
    font-size: 0.9em;
    font-weight: 600;
  }
  .heading {
    margin: 0 0 8px;
    font: 650 13px/1.3 var(--sans);
  }
  .note {
    color: var(--muted);
    font-size: 13px;
  }
  button,
  select,
  input {
    color: inherit;
    font: inherit;
  }
  button {
    cursor: pointer;
    touch-action: manipulation;
  }
  button:disabled,
  button[aria-disabled='true'] {
    cursor: default;
    opacity: 0.45;
  }
  .button {
    min-height: 40px;
    padding: 0 14px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--card);
    font-weight: 600;
    white-space: nowrap;
  }
  .button:hover:enabled {
    background: var(--well);
  }
  .button.primary,
  .button.primary:hover:enabled {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--card);
  }
  .button.quiet {
    padding: 0 10px;
    border-color: transparent;
    background: none;
    font-size: 14px;
  }
  .button[aria-pressed='true'] {
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  .for-readers {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (pointer: coarse) {
    .button {
      min-height: 44px;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      transition: none !important;
      animation: none !important;
    }
  }
`;
