import { css } from 'lit';
import { baseStyles } from './base-styles.ts';

/** Rows of buttons and fields, on the pages that are no lesson. */
export const formStyles = [
  baseStyles,
  css`
    .row {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
    }
    .field {
      min-width: 0;
      min-height: 44px;
      padding: 8px 10px;
      border: 1px solid var(--line-strong);
      border-radius: var(--radius);
      background: var(--card);
      color: inherit;
      font-size: 16px;
    }
  `,
];
