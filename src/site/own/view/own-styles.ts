import { css } from 'lit';
import { formStyles } from '../../form-styles.ts';

/** Headings, icons and notices, for all the elements around an own notebook. */
export const ownStyles = [
  formStyles,
  css`
    h1,
    input.title {
      margin: 6px 0 14px;
      font: 750 clamp(30px, 7vw, 46px) / 1.15 var(--sans);
      letter-spacing: -0.028em;
      overflow-wrap: anywhere;
    }
    a {
      color: var(--link);
    }
    textarea.field {
      width: 100%;
      font-family: var(--mono);
      font-variant-ligatures: none;
      resize: vertical;
    }
    .button.icon {
      display: inline-grid;
      place-items: center;
      width: 40px;
      padding: 0;
    }
    .icon svg {
      width: 18px;
      fill: none;
      stroke: currentcolor;
      stroke-width: 2;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    .notice {
      margin: 0 0 14px;
      padding: 10px 14px;
      border-left: 4px solid var(--link);
      border-radius: 4px;
      background: var(--program-soft);
      overflow-wrap: anywhere;
    }
    .notice.fault {
      border-color: var(--bad);
      background: var(--bad-soft);
    }
  `,
];
