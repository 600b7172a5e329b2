/** Bytes as buttons, in plain rows or in named fields. The figure that shows them selects and points. */
import { css, html, nothing, type TemplateResult } from 'lit';
import { hex } from '../../../core/hex.ts';
import type { Moment } from '../../notebook/moment.ts';
import type { MachineFigure } from '../parts/machine-figure.ts';
import { bitsOf } from '../parts/numbers.ts';
import type { Stretch } from '../parts/places.ts';
import { rove } from '../parts/roving.ts';
import type { DumpField } from './fields.ts';

export interface Dump {
  readonly figure: MachineFigure;
  readonly moment: Moment;
  readonly space: string;
  /** What each byte shows besides its hex digits. */
  readonly reading?: 'text' | 'bits' | 'decimal';
  /** Added to an address before it is shown: a bank's bytes go by the addresses of its window. */
  readonly shift?: number;
  readonly titleOf?: (shownAddress: number) => string;
}

const BYTE_WIDTH = 30;
const ADDRESS_WIDTH = 40;

export function bytesPerRow(width: number): number {
  return width >= ADDRESS_WIDTH + 16 * BYTE_WIDTH ? 16 : 8;
}

export function plainDump(dump: Dump, { start, end }: Stretch, perRow: number): TemplateResult {
  const rows = Array.from({ length: Math.ceil((end - start) / perRow) }, (_, row) => start + row * perRow);
  return html`<div class="dump plain per-${perRow}" @keydown=${rove} @click=${selectByte(dump)}>
    ${rows.map(
      (address) =>
        html`<span class="small mono">${hex(address + (dump.shift ?? 0), 4)}</span>
          ${byteButtons(dump, { start: address, end: Math.min(end, address + perRow) }, start)}`,
    )}
  </div>`;
}

export function fieldDump(dump: Dump, fields: readonly DumpField[]): TemplateResult {
  return html`<div class="dump fields" @keydown=${rove} @click=${selectByte(dump)}>
    ${fields.map(
      (field) =>
        html`<div class="field ${field.tone ? `tone-${field.tone}` : ''}">
          <span class="small clipped">
            <span class="mono">${hex(field.start, 4)}</span> <b>${field.title}</b>
          </span>
          <span class="run ${field.letters ? 'spelled' : ''}"
            >${byteButtons(dump, field, fields[0].start)}</span
          >
          <span
            class="caption"
            ?hidden=${field.letters !== undefined}
            data-address=${field.start}
            data-length=${field.end - field.start}
            >${field.caption}</span
          >
        </div>`,
    )}
  </div>`;
}

function selectByte({ figure, space, shift = 0, titleOf }: Dump): (event: Event) => void {
  return (event) => {
    const button = (event.target as Element).closest<HTMLElement>('.byte');
    if (!button) return;
    const address = Number(button.dataset.address);
    figure.select({ kind: 'byte', space, address, title: titleOf?.(address + shift) });
  };
}

function byteButtons(dump: Dump, { start, end, letters }: DumpField, first: number): TemplateResult[] {
  const { figure, moment, space, shift = 0 } = dump;
  const inMemory = space === 'memory';
  const wasWritten = (address: number): boolean =>
    moment.step?.writes.some(
      (write) => write.physical === (inMemory ? moment.machine.memory.physical(address) : address),
    ) ?? false;
  return Array.from(moment.machine.read(space, start, end - start), (value, index) => {
    const address = start + index;
    const marks = [
      (inMemory || space === 'physical') && wasWritten(address) && 'written',
      inMemory && address === moment.registers.pc && 'next',
      figure.isPointed(address, 1, space) && 'lit',
      value === 0 && 'zero',
    ];
    return html`<button
      class="byte ${marks.filter(Boolean).join(' ')}"
      tabindex=${address === first ? 0 : -1}
      data-address=${address}
      data-space=${space}
      aria-expanded=${figure.isSelected({ kind: 'byte', space, address })}
    >
      <span class="for-readers">${hex(address + shift, 4)}:</span>
      ${hex(value, 2)}${letters ? html`<small>${letters[index]}</small>` : secondReading(dump, value)}
    </button>`;
  });
}

function secondReading({ reading, moment }: Dump, value: number): TemplateResult | typeof nothing {
  if (reading === 'decimal') return html`<small>${value}</small>`;
  if (reading === 'text') return html`<small>${moment.machine.description.characterOf(value) ?? '·'}</small>`;
  if (reading !== 'bits') return nothing;
  return html`<span class="bits">
    ${bitsOf(value, 8).map((level) => html`<span class="bit ${level ? 'on' : ''}">${level}</span>`)}
  </span>`;
}

export const dumpStyles = css`
  .dump {
    max-height: 620px;
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .plain {
    display: grid;
    align-items: center;
    gap: 2px;
  }
  .per-1 {
    grid-template-columns: 34px minmax(0, 250px);
  }
  .per-8 {
    grid-template-columns: 34px repeat(8, minmax(0, 38px));
  }
  .per-16 {
    grid-template-columns: 34px repeat(16, minmax(0, 38px));
  }
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 6px;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, auto);
    align-content: start;
    max-width: 100%;
  }
  .field b {
    color: var(--ink);
  }
  .run {
    display: flex;
    flex-wrap: wrap;
    border-radius: 5px;
    background: var(--soft);
  }
  .caption {
    min-height: 16px;
    max-width: 190px;
    padding: 1px 4px 0 1px;
    color: var(--strong);
    font-size: 11px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .byte {
    position: relative;
    display: grid;
    place-content: center;
    min-height: 28px;
    border-radius: 5px;
    background: var(--soft);
    font: 13px var(--mono);
    text-align: center;
  }
  .run .byte {
    width: 28px;
  }
  @media (pointer: coarse) {
    .byte {
      min-height: 38px;
    }
  }
  .byte small {
    height: 17px;
    color: var(--muted);
    font-size: 11px;
    white-space: pre;
  }
  .byte:has(small) {
    padding-top: 3px;
  }
  .run.spelled {
    background: none;
  }
  .spelled .byte {
    gap: 5px;
    padding-top: 5px;
    border-radius: 0;
    background: linear-gradient(var(--soft) 28px, transparent 0);
  }
  .spelled .byte small {
    color: var(--strong);
    font-weight: 700;
  }
  .per-1 .byte {
    --bit: 24px;
    --bit-height: 24px;
    grid-template-columns: 34px minmax(0, 1fr);
    align-items: center;
    min-height: 24px;
    background: none;
  }
  .per-1 .bits {
    gap: 2px;
  }
  .per-1 .bit {
    border: 0;
    border-radius: 3px;
    font-size: 12px;
  }
  .per-1 .bit:not(.on) {
    background: var(--well);
    color: var(--muted);
  }
  .plain .zero {
    color: var(--muted);
  }
  .byte.next {
    background: var(--pc-soft);
    color: var(--pc);
    font-weight: 700;
    box-shadow: inset 0 -3px var(--pc);
  }
  .byte.written {
    background: var(--changed-soft);
    color: var(--changed);
    font-weight: 700;
    box-shadow: inset 0 0 0 1.5px var(--changed);
  }
  .byte.lit {
    box-shadow: inset 0 0 0 2px var(--link);
  }
  .byte[aria-expanded='true'] {
    box-shadow: inset 0 0 0 2px var(--ink);
  }
`;
