import { css } from 'lit';

export const banksStyles = css`
  .stage {
    position: relative;
    display: grid;
    grid-template: 'seen selectors' auto 'seen inside' 1fr / auto minmax(0, 1fr);
    row-gap: 16px;
  }
  .stage.narrow {
    grid-template: 'selectors selectors' auto 'seen inside' 1fr / auto minmax(0, 1fr);
  }
  .stage > div {
    position: relative;
  }
  .seen {
    grid-area: seen;
  }
  .seen .heading {
    padding-left: 32px;
  }
  .inside {
    grid-area: inside;
    padding: 0 10px 26px 0;
  }
  .inside .heading {
    margin-bottom: 20px;
  }

  .window rect {
    stroke: var(--strong);
  }
  .window:not(.latest) rect {
    fill: var(--card);
  }
  .window.tone-absent rect {
    stroke-dasharray: 4 3;
  }
  .window.latest rect {
    stroke-width: 2;
  }
  .window .label tspan:first-child {
    font-weight: 400;
  }
  .pictures path,
  .picture path {
    fill: var(--strong);
  }
  .ground {
    opacity: 0.12;
  }

  .wires {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
    pointer-events: none;
  }
  .band {
    stroke: var(--card);
    stroke-width: 5;
  }
  .core {
    stroke: var(--bank);
    stroke-width: 1.5;
  }
  .fixed .core {
    stroke: var(--line-strong);
  }
  .latest .band {
    stroke: var(--bank-soft);
    stroke-width: 16;
  }
  :is(.several, .narrow) .latest .band {
    stroke-width: 9;
  }
  .latest .core {
    stroke-width: 2;
  }
  .tie {
    stroke: var(--bank);
    stroke-dasharray: 3 3;
    stroke-width: 1.5;
  }

  .selectors {
    display: flex;
    flex-wrap: wrap;
    grid-area: selectors;
    gap: 14px 28px;
    padding-right: 8px;
  }
  .selector {
    max-width: 100%;
  }
  .selector .heading {
    white-space: nowrap;
  }
  .selector .written {
    color: var(--bank);
  }
  .bit-runs {
    display: flex;
    align-items: start;
    gap: 10px;
  }
  .bit-run {
    display: grid;
    justify-items: center;
    gap: 3px;
    padding-bottom: 2px;
  }
  .weights {
    display: flex;
    justify-content: space-around;
    width: 100%;
  }
  .job {
    max-width: 110px;
    color: var(--strong);
    font-size: 11px;
    line-height: 13px;
    text-align: center;
  }
  .job b {
    display: block;
    font: 700 14px/18px var(--mono);
  }
  .other {
    --strong: var(--rom);
  }
  .unused {
    --strong: var(--muted);
  }
  .unused .bit {
    border-color: var(--line);
    background: var(--well);
    color: var(--muted);
  }
  .narrow .selector,
  .many .selector {
    --bit: 22px;
    --bit-height: 26px;
  }
  .narrow .bit-runs {
    gap: 6px;
  }
  .many .selector + .selector {
    --bit: 14px;
    --bit-height: 20px;
    width: 126px;
  }
  .many .selector + .selector .heading .small {
    display: none;
  }
  .many .selector + .selector .bits {
    gap: 1px;
  }
  .many .selector + .selector .bit {
    border-radius: 3px;
    font-size: 11px;
  }
  .dense .selectors {
    column-gap: 18px;
  }

  .shelf,
  .bank-group {
    display: flex;
    flex-wrap: wrap;
    gap: 42px 6px;
  }
  .shelf {
    column-gap: 20px;
  }
  .card {
    --strong: var(--muted);
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    width: var(--card-width);
    padding: 5px 0;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--card);
    color: var(--strong);
    font-size: 11px;
    line-height: 14px;
    text-align: center;
  }
  .card.shown {
    --strong: var(--rom);
    border-color: var(--strong);
    box-shadow: inset 0 0 0 1px var(--strong);
  }
  .card.tone-bank {
    --strong: var(--bank);
  }
  .card.chosen {
    background: var(--bank-soft);
  }
  .card.written .picture {
    background: var(--changed-soft);
    outline: 2px solid var(--changed);
  }
  .card[aria-expanded='true'] {
    outline: 2px solid var(--ink);
    outline-offset: 1px;
  }
  .card .tag {
    position: absolute;
    top: -10px;
    right: -12px;
    z-index: 1;
    padding: 0 3px;
    line-height: 14px;
  }
  .bank-name {
    flex: 1;
    padding: 0 2px;
    font-weight: 650;
  }
  .picture {
    width: min(64px, calc(var(--card-width) - 22px));
    margin: 4px 0;
    aspect-ratio: 1;
  }
  .screens .picture {
    width: calc(var(--card-width) - 12px);
    aspect-ratio: 4 / 3;
  }
  .first,
  .where {
    white-space: nowrap;
  }
  .first b {
    color: var(--ink);
    font-size: 12px;
  }
  .dense .picture {
    width: 32px;
  }
  .dense:not(.narrow) .first {
    display: none;
  }
  .narrow .inside {
    padding-bottom: 0;
  }
  .narrow .inside .heading {
    margin-bottom: 8px;
  }
  .narrow .shelf {
    gap: 14px;
  }
  .narrow .bank-group {
    gap: 6px;
  }
  .narrow .card {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: center;
    column-gap: 4px;
    min-height: 50px;
    padding: 3px 0 3px 4px;
    text-align: left;
  }
  .narrow .card > * {
    grid-column: 2;
    padding-left: 0;
  }
  .narrow .card .picture {
    grid-area: 1 / 1 / 4;
    width: min(42px, calc(var(--card-width) - 80px));
    min-width: 24px;
    margin: 0;
  }
  .narrow .card .tag {
    top: -6px;
    right: -3px;
    grid-column: auto;
    padding-left: 3px;
  }
  .narrow .more {
    min-height: 44px;
  }
  .stage .traveller {
    --strong: var(--bank);
    position: absolute;
    top: 0;
    left: 0;
    width: 40px;
    margin: 0;
    outline: 2px solid var(--bank);
    background: var(--bank-soft);
    offset-rotate: 0deg;
    will-change: transform;
    pointer-events: none;
  }
  .more {
    width: var(--card-width);
    font-size: 12px;
    text-align: center;
  }

  .verdict {
    margin: 12px 0 10px;
  }
  .verdict b {
    font-weight: 600;
  }
  .strip {
    display: flex;
    gap: 2px;
    height: 26px;
  }
  .strip button {
    flex-basis: 0;
    min-width: 0;
    border-radius: 4px;
    background: var(--bank-soft);
    color: var(--bank);
    font: 600 11px var(--mono);
    text-align: center;
    white-space: nowrap;
  }
  .strip button + button:last-child {
    background: var(--bank);
    color: var(--card);
  }
  .strip-ends {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    margin-top: 3px;
  }
  .opened {
    display: grid;
    gap: 8px;
    margin-top: 12px;
  }
  .opened .heading {
    margin: 0 10px 0 0;
  }
`;
