import { css } from 'lit';

export const memoryMapStyles = css`
  .map {
    display: grid;
    grid-template-columns: auto minmax(0, 560px);
    justify-content: center;
  }
  .map.stacked {
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 34px;
    margin-bottom: 8px;
  }
  .top .heading {
    flex: 1;
    margin: 0;
  }
  .whole .heading {
    padding-left: 32px;
  }
  .block {
    cursor: pointer;
  }
  .beam {
    fill: var(--well);
  }
  .range {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .tick {
    fill: var(--ink);
  }
  .tick.write {
    fill: var(--changed);
  }
  .grid {
    display: grid;
    grid-template-columns: 36px repeat(16, minmax(0, 1fr));
    grid-auto-rows: 22px;
    gap: 2px;
  }
  .grid.coarse {
    grid-template-columns: 32px repeat(8, minmax(0, 1fr));
    grid-auto-rows: 32px;
  }
  .grid > span {
    place-self: center;
  }
  .cell {
    position: relative;
    display: grid;
    place-items: center;
    border-radius: 3px;
    background: var(--soft);
    color: var(--strong);
    font: 12px var(--mono);
  }
  .cell.data::before {
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--strong);
    content: '';
  }
  .cell.write {
    background: var(--changed-soft);
    color: var(--changed);
    font-weight: 700;
    box-shadow: inset 0 0 0 2px var(--changed);
  }
  .cell.read {
    box-shadow: inset 0 0 0 1.5px var(--ink);
  }
  .cell.write.old {
    box-shadow: inset 0 0 0 1px var(--changed);
  }
  .cell.read.old {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  .cell.lit,
  .cell[aria-expanded='true'] {
    z-index: 1;
    outline: 2px solid var(--link);
  }
  .cell .tag {
    position: absolute;
    z-index: 2;
    padding: 0 3px;
    line-height: 13px;
    white-space: nowrap;
    pointer-events: none;
  }
  .bytes .cell .tag {
    bottom: calc(100% - 3px);
    left: 0;
  }
  .bytes .cell.target {
    background: var(--strong);
    color: var(--card);
  }
  .key {
    gap: 2px 14px;
    margin-top: 8px;
  }
  .key span {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .key .cell {
    width: 14px;
    height: 14px;
  }
`;
