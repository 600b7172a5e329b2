import { css } from 'lit';

/** What a prediction and an exercise share. */
export const questionStyles = css`
  .kicker {
    margin: 0 0 6px;
    color: var(--bank);
    font: 650 13px var(--sans);
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .kicker.passed {
    color: var(--good);
  }
  .question {
    max-width: 40em;
    font: 18px/1.5 var(--serif);
  }
  .question p,
  .question ul,
  .question ol {
    margin: 0 0 12px;
  }
  .question code {
    padding: 1px 5px;
    border-radius: 5px;
    background: var(--well);
    font-size: 0.82em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  pre {
    margin: 0 0 12px;
    padding: 10px 12px;
    border-radius: 8px;
    background: var(--well);
    font-size: 14px;
    overflow-x: auto;
  }
  .question pre code {
    padding: 0;
    font-size: inherit;
  }
  a {
    color: var(--link);
  }
  .reply {
    margin-top: 10px;
    padding: 10px 14px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .reply p {
    margin: 0;
  }
  .reply p + p,
  .reply pre {
    margin: 6px 0 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .right.right {
    border-color: var(--good);
    background: var(--good-soft);
  }
  .wrong.wrong {
    border-color: var(--bank);
    background: color-mix(in srgb, var(--bank-soft) 45%, var(--card));
  }
`;
