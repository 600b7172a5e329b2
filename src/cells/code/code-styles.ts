import { css } from 'lit';

/** The plain listing and the editor share these, so that nothing moves when one takes the other's place. */
export const codeStyles = css`
  :host {
    --row: 26px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    font: 14.5px / var(--row) var(--mono);
    font-variant-ligatures: none;
    tab-size: 8;
  }
  .listing,
  .cm-editor .cm-scroller {
    max-height: calc(24 * var(--row) + 24px);
    overflow: auto;
    font: inherit;
    /* A shadow at the bottom edge while more lines follow: its cover scrolls along with the last line. */
    background:
      linear-gradient(transparent, var(--card) 40%) bottom / 100% 36px no-repeat local,
      linear-gradient(transparent, var(--line-strong) 200%) bottom / 100% 18px no-repeat scroll;
  }
  .listing {
    padding: 12px 0;
    cursor: text;
    outline-offset: -2px;
  }
  .listing,
  .cm-editor.cm-editor .cm-content {
    min-height: calc(3 * var(--row) + 24px);
  }
  .row:only-child .text:not(:has(*))::after,
  .cm-line:only-child:has(> br:only-child)::before {
    content: 'Typ hier je programma';
    position: absolute;
    color: var(--muted);
    text-indent: 0;
    white-space: nowrap;
  }
  .rows {
    min-width: fit-content;
  }
  .row {
    position: relative;
    display: flex;
    min-height: var(--row);
  }
  .text,
  .cm-editor .cm-line {
    padding: 0 12px 0 4px;
    white-space: pre;
  }
  .basic .rows {
    min-width: 0;
  }
  .basic .text,
  .cm-editor .cm-lineWrapping .cm-line {
    padding-left: calc(4px + 3ch);
    text-indent: -3ch;
    white-space: break-spaces;
    overflow-wrap: anywhere;
  }
  .gutter {
    display: flex;
    flex: none;
    height: var(--row);
    color: var(--muted);
    font-size: 11.5px;
    white-space: pre;
    cursor: pointer;
    user-select: none;
  }
  .pin {
    display: grid;
    width: 26px;
    place-items: center;
  }
  .pin::before,
  .pin::after {
    grid-area: 1 / 1;
  }
  .gutter:hover .pin::before,
  .pin.break::before {
    content: '';
    width: 14px;
    height: 14px;
    border: 2px solid var(--bad);
    border-radius: 50%;
    box-sizing: border-box;
    opacity: 0.35;
  }
  .gutter .pin.break::before {
    background: var(--bad-soft);
    opacity: 1;
  }
  .next .pin::after {
    content: '';
    width: 9px;
    height: 10px;
    background: var(--pc);
    clip-path: polygon(10% 0, 100% 50%, 10% 100%);
  }
  .address {
    width: 6ch;
  }
  .bytes {
    width: 12.5ch;
  }
  .pointed {
    background: var(--program-soft);
  }
  .last {
    background: var(--changed-soft);
  }
  .next {
    background: var(--pc-soft);
  }
  .failed {
    background: var(--bad-soft);
  }
  .mnemonic,
  .keyword,
  .directive {
    color: var(--program);
    font-weight: 700;
  }
  .register {
    color: var(--stack);
  }
  .number,
  .string {
    color: var(--video);
  }
  .comment,
  .remark,
  .lineNumber {
    color: var(--muted);
  }
  .slot {
    border-radius: 4px;
    background: var(--changed-soft);
    color: var(--changed);
  }
  .slot[data-value]::after {
    content: attr(data-value);
    margin-left: 2px;
    padding: 0 5px;
    border-radius: 4px;
    background: var(--changed);
    color: var(--card);
    font-weight: 700;
  }
  .cm-editor.cm-editor {
    height: 100%;
  }
  .cm-editor.cm-editor:focus-within {
    outline: 2px solid var(--link);
    outline-offset: -2px;
  }
  /* The gutter would hide its part of that outline. */
  .cm-editor:focus-within .cm-scroller {
    clip-path: inset(2px);
  }
  .cm-editor.cm-editor .cm-content {
    padding: 12px 0;
    caret-color: var(--ink);
  }
  .cm-editor.cm-editor .cm-gutters {
    border: 0;
    background: var(--card);
  }
  .cm-editor.cm-editor .cm-tooltip {
    max-width: min(380px, 86vw);
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--card);
    box-shadow: 0 6px 20px rgb(0 0 0 / 0.18);
    font: 14px/1.4 var(--sans);
    overflow: hidden;
  }
  .cm-editor.cm-editor .cm-tooltip-autocomplete > ul {
    font-family: var(--mono);
  }
  .cm-editor.cm-editor .cm-completionDetail {
    font: 13px var(--sans);
  }
  .help {
    padding: 8px 12px;
    font: 14px/1.4 var(--sans);
  }
  .help p {
    margin: 2px 0 0;
  }
  .cm-editor.cm-editor .cm-panels {
    border-color: var(--line);
    background: var(--well);
    color: var(--ink);
    z-index: 1;
  }
  @media print {
    .listing,
    .cm-editor .cm-scroller {
      max-height: none;
    }
  }
  @container (max-width: 520px) {
    :host {
      --row: 24px;
      font-size: 13px;
    }
    .gutter {
      font-size: 11px;
      word-spacing: -0.7ch;
    }
    .pin {
      width: 20px;
    }
    .address {
      width: 5ch;
    }
    .bytes {
      width: 9ch;
    }
    /* A comment that does not fit behind its instruction hangs under it. */
    .rows {
      min-width: 0;
    }
    .cm-editor.cm-editor .cm-content:not(.cm-lineWrapping) {
      flex-shrink: 1;
      min-width: 0;
      white-space: pre-wrap;
    }
    .z80 .text,
    .cm-editor .cm-content:not(.cm-lineWrapping) .cm-line {
      padding: 0 4px 0 calc(4px + 9ch);
      text-indent: -9ch;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
    /* A zero-width space, so that a row of numbers wraps behind a comma and not within a number. */
    .number::before {
      content: '\\200b' / '';
    }
    .z80 .comment,
    .cm-content:not(.cm-lineWrapping) .comment {
      display: inline-block;
      font: 12px/16px var(--sans);
      text-indent: 0;
    }
  }
`;
