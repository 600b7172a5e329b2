import { css } from 'lit';
import { baseStyles } from '../../site/base-styles.ts';

const editor = css`
  :host {
    container-type: inline-size;
  }
  .editor,
  .tools {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 10px;
  }
  .editor {
    padding: 4px 0 10px;
  }
  #label {
    margin-right: auto;
    font-weight: 600;
  }
  .table {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 12px 24px;
  }
  .tools {
    flex: 1 1 300px;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }
  .button {
    min-width: 42px;
    padding: 0 10px;
    font-size: 14px;
  }
  .button.button[aria-pressed='true'] {
    border-color: var(--program);
    background: var(--program);
    color: var(--card);
    box-shadow: none;
  }
  p {
    margin: 0;
  }
  .lines {
    padding: 8px 10px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--card);
    color: inherit;
    font: 14px/1.5 var(--mono);
    resize: vertical;
  }
  @container (max-width: 420px) {
    #label {
      flex-basis: 100%;
    }
  }
`;

export const editorStyles = [baseStyles, editor];
