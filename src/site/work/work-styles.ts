import { css } from 'lit';
import { formStyles } from '../form-styles.ts';

export const workStyles = [
  formStyles,
  css`
    .row {
      margin-bottom: 10px;
    }
    [role='status'] {
      min-height: 1.4em;
      margin: 0 0 10px;
    }
    .fault {
      color: var(--bad);
    }
  `,
];
