import { css } from 'lit';

/** The row of buttons under a listing that has no debugger. */
export const listingBarStyles = css`
  :host {
    container-type: inline-size;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 10px 14px;
    border-top: 1px solid var(--line);
  }
  .bar .note {
    flex: 1 1 10em;
    padding: 0 6px;
  }
`;
