import { html, type TemplateResult } from 'lit';
import type { Selector } from '../../../core/machines/description.ts';
import { BANKS } from '../../dutch/figures/banks.ts';
import type { Moment } from '../../notebook/moment.ts';
import { bitRuns, fieldValue, type BitRun, type Choice } from './model.ts';

/** The byte of a port or mapper register, split into its fields. `tied` is wired to its bank. */
export function selectorByte(moment: Moment, selector: Selector, tied: Choice | undefined): TemplateResult {
  const { value, fields } = selector;
  const previous = moment.trace.switches().findLast((one) => one.selector === selector.id)?.previous ?? value;
  const isOneNumber = fields.length === 1;
  const run = ({ field, bits }: BitRun): TemplateResult => {
    const isTied = tied?.selector.id === selector.id && tied.field.id === field?.id;
    const kind = field?.window === undefined ? 'other' : 'tone-bank';
    const label = field ? (moment.wording.selectors[field.id] ?? field.id) : BANKS.unusedBits;
    const isShort = !field && bits.length < 3;
    return html`<span class="bit-run ${field ? kind : 'unused'} ${isTied ? 'tied' : ''}">
      <span class="bits">
        ${bits.map((bit) => html`<span class="bit ${(value >> bit) & 1 ? 'on' : ''}">${(value >> bit) & 1}</span>`)}
      </span>
      ${isOneNumber && field && bits.length < 8 ? weights(bits.length) : ''}
      <span class="job">
        ${isShort ? '' : label}
        ${field && bits.length > 1 && !isOneNumber ? html`<b>= ${fieldValue(value, field.mask)}</b>` : ''}
      </span>
    </span>`;
  };
  return html`<div class="selector">
    <p class="heading">
      ${BANKS.selector(selector)}
      <span class="mono written">= ${BANKS.selectorValue(value, isOneNumber)}</span>
      <span class="small">${previous === value ? '' : BANKS.previousValue(previous, isOneNumber)}</span>
    </p>
    <div class="bit-runs">${bitRuns(selector).map(run)}</div>
  </div>`;
}

function weights(count: number): TemplateResult {
  const values = Array.from({ length: count }, (_, index) => 2 ** (count - 1 - index));
  return html`<span class="weights small mono" aria-hidden="true">
    ${values.map((value) => html`<span>${value}</span>`)}
  </span>`;
}
