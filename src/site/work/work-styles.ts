import { css } from 'lit';

export const workStyles = css`
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-bottom: 10px;
  }
  [role='status'] {
    min-height: 1.4em;
    margin: 0 0 10px;
  }
  .fault {
    color: var(--bad);
  }
`;
