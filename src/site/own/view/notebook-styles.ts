import { css } from 'lit';

export const notebookStyles = css`
  header,
  .bar,
  .block,
  .adder,
  .notices {
    max-width: var(--column);
    margin-inline: auto;
  }
  .kicker {
    color: var(--bank);
    font: 650 13px/1.5 var(--sans);
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .kicker a {
    color: inherit;
    text-decoration: none;
  }
  .kicker .field {
    min-height: 40px;
    padding-block: 0;
    color: var(--ink);
    font-size: 15px;
  }
  input.title {
    width: 100%;
    padding: 0;
    border: 0;
    border-bottom: 2px dashed var(--line);
    background: none;
    text-overflow: ellipsis;
  }
  .bar {
    gap: 6px;
    padding-block: 6px;
    background: var(--page);
  }
  .bar.editing {
    position: sticky;
    top: 0;
    z-index: 4;
    max-width: none;
    margin-inline: -10px;
    padding-inline: max(10px, (100% + 20px - var(--column)) / 2);
  }
  .bar .share {
    margin-left: auto;
  }
  .notices {
    margin-top: 8px;
  }
  .notices .row > span {
    flex: 1 1 16em;
  }
  .block {
    margin-block: 24px;
    scroll-margin: 70px;
  }
  .block.wide {
    max-width: none;
  }
  .block.editing {
    margin-block: 0;
  }
  .block.silent:not(.editing) {
    display: none;
  }
  .block > .notice {
    margin: 8px 0 0;
  }
  .handles {
    flex-wrap: nowrap;
    gap: 0;
    color: var(--muted);
  }
  .handles > span {
    flex: 1;
    overflow: hidden;
    font-size: 13px;
    font-weight: 650;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .button {
    scroll-margin: 70px;
  }
  .adder {
    justify-content: center;
    margin-top: 6px;
    color: var(--muted);
  }
  .adder.open {
    justify-content: start;
    margin-block: 20px 12px;
    padding: 12px 14px 14px;
    border: 1px dashed var(--line-strong);
    border-radius: 14px;
    color: inherit;
  }
  .adder .heading {
    flex-basis: 100%;
    margin: 0;
  }
  .embedded .block {
    margin-block: 8px;
  }
  .source {
    margin: 0 0 8px;
    text-align: right;
  }
  @media (max-width: 560px) {
    .bar {
      gap: 4px;
    }
    .bar .button:not(.icon) {
      padding-inline: 9px;
      font-size: 14px;
    }
    .bar .icon {
      width: 36px;
    }
  }
  @media print {
    .bar,
    .handles,
    .adder,
    .notices {
      display: none;
    }
  }
`;
