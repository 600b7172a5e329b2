import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { FLAG } from '../../../core/z80/registers.ts';
import { ARITHMETIC } from '../../dutch/figures/numbers.ts';
import { FLAGS } from '../../dutch/figures/common.ts';
import type { Moment } from '../../notebook/moment.ts';
import { flagPill, flagStyles } from '../parts/flag.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { bitsOf } from '../parts/numbers.ts';
import type { FlagName } from '../parts/register-names.ts';
import { figureStyles } from '../parts/styles.ts';
import { shiftMoves, takeApart, type Calculation, type Incoming, type Term } from './calculation.ts';

const styles = css`
  .sheet {
    --strong: var(--rom);
    display: grid;
    grid-template-columns: auto minmax(0, 290px) auto;
    grid-auto-rows: 30px;
    align-content: center;
    align-items: center;
    justify-content: start;
    gap: 4px 6px;
    height: 140px;
  }
  .sheet.words {
    grid-template-columns: auto minmax(0, 460px) auto;
  }
  .term {
    min-width: 38px;
    font: 600 13px var(--sans);
    text-align: right;
    white-space: nowrap;
  }
  .term.small {
    font: 11px var(--sans);
  }
  .value {
    min-width: 28px;
    font: 600 14px var(--mono);
    text-align: right;
  }
  .bit {
    flex: 1;
    height: 30px;
  }
  .words .bits {
    gap: 1px;
  }
  .words .bit {
    border-radius: 3px;
    font-size: 11px;
  }
  .bit.blank {
    visibility: hidden;
  }
  .sheet .bit.label {
    place-content: end start;
    border: 0;
    color: var(--ink);
    font: 11px var(--sans);
  }
  .words .bit.label {
    visibility: hidden;
  }
  .carries .bit {
    border: 0;
    background: none;
    color: var(--ink);
  }
  .bit.flagged {
    --strong: var(--ink);
    border-radius: 15px;
  }
  .result {
    --strong: var(--changed);
  }
  .result.ruled {
    margin-top: 3px;
    padding-top: 4px;
    border-top: 2px solid var(--ink);
  }
  .empty .bit {
    border-color: var(--line);
  }
  .moves {
    grid-row: span 2;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 1.5;
  }
  .moves path {
    vector-effect: non-scaling-stroke;
  }
  .moves .special {
    stroke: var(--ink);
    stroke-width: 2;
  }
  .row {
    gap: 4px;
  }
  .row .flag {
    gap: 4px;
    padding: 0 7px;
  }
  .tall {
    grid-row: span 2;
  }
  .says {
    min-height: 38px;
    margin: 6px 0;
  }
`;

const SIGNS = { add: '+', subtract: '−', and: 'AND', or: 'OR', xor: 'XOR' };
const SHOWN_FLAGS: readonly FlagName[] = ['zero', 'carry', 'sign', 'parity'];
const BLANK = html`<span class="bit blank"></span>`;

const CARRY_LABEL = html`<span class="bit label">${FLAGS.carry.name}</span>`;

@customElement('figure-arithmetic')
export class ArithmeticFigure extends MachineFigure {
  static override styles = [figureStyles, flagStyles, styles];

  protected draw({ trace }: Moment): TemplateResult {
    const record = trace.lastCalculation();
    const calculation = record && takeApart(record);
    if (!record || !calculation) return emptySheet();
    const { operation, bits, text, affected } = calculation;
    const carryOut = record.flags & FLAG.carry;
    return html`<p class="heading">
        <button class="link" data-address=${record.pc} @click=${() => this.actions?.showSource(record.pc)}>
          <code>${text}</code>
        </button>
        <span class="small">${ARITHMETIC.when(trace.steps - record.step)}</span>
      </p>
      <div
        class="sheet ${bits === 16 ? 'words' : ''}"
        role="img"
        aria-label=${ARITHMETIC.inBits(calculation)}
      >
        ${'incoming' in operation ? shiftRows(calculation, operation, carryOut) : sumRows(calculation)}
      </div>
      <p class="says">${ARITHMETIC.explain(calculation)}</p>
      <div class="row">
        ${SHOWN_FLAGS.filter((name) => affected & FLAG[name]).map(
          (name) =>
            html`<span class="flag ${record.flags & FLAG[name] ? 'on' : ''}">
              ${flagPill(FLAGS[name].name, record.flags & FLAG[name])}
            </span>`,
        )}
      </div>`;
  }
}

function cells(value: number, bits: number): TemplateResult[] {
  return bitsOf(value, bits).map((level) => html`<span class="bit ${level ? 'on' : ''}">${level}</span>`);
}

function carryCell(level: number): TemplateResult {
  return html`<span class="bit flagged ${level ? 'on' : ''}">${level}</span>`;
}

function row({ name, value }: Term, content: unknown, classes = ''): TemplateResult {
  return html`<span class="term">${name}</span>
    <span class="bits ${classes}">${content}</span>
    <span class="value">${value}</span>`;
}

function sumRows({ operation, left, result, bits, affected }: Calculation): TemplateResult {
  if ('incoming' in operation) return html``;
  const carries = 'carries' in operation ? operation.carries : undefined;
  const { right, kind } = operation;
  const leaving = carries && affected & FLAG.carry ? carryCell(carries[bits]) : BLANK;
  return html`${
    carries
      ? html`<span class="term small">${kind === 'add' ? ARITHMETIC.carried : ARITHMETIC.borrowed}</span>
          <span class="bits carries"
            >${carries.toReversed().map((one) => html`<span class="bit">${one || ''}</span>`)}</span
          >
          <span></span>`
      : nothing
  }
  ${row(left, [BLANK, cells(left.value, bits)])}
  ${row({ ...right, name: `${SIGNS[kind]} ${right.name}` }, [leaving === BLANK ? BLANK : CARRY_LABEL, cells(right.value, bits)])}
  ${row({ ...result, name: `= ${result.name}` }, [leaving, cells(result.value, bits)], 'result ruled')}`;
}

function shiftRows(
  { left, result }: Calculation,
  { kind, incoming, carryIn }: { kind: 'left' | 'right'; incoming: Incoming; carryIn: number },
  carryOut: number,
): TemplateResult {
  const withCarry = (carry: TemplateResult, value: number): unknown[] =>
    kind === 'left' ? [carry, cells(value, 8)] : [cells(value, 8), carry];
  const x = (bit: number): number => (kind === 'left' ? 8.5 : 7.5) - bit;
  const moves = shiftMoves(kind, incoming).map(([from, to], index) => {
    const path = `M${x(from)},0C${x(from)},0.5 ${x(to)},0.5 ${x(to)},1`;
    return svg`<path class=${index === 8 || to < 0 || to > 7 ? 'special' : ''} d=${path}></path>`;
  });
  return html`${row(left, withCarry(incoming === 'carry' ? carryCell(carryIn) : CARRY_LABEL, left.value))}
    <span class="tall"></span>
    <svg class="moves" viewBox="0 0 9 1" preserveAspectRatio="none">${moves}</svg>
    <span class="tall"></span>
    ${row(result, withCarry(carryCell(carryOut), result.value), 'result')}`;
}

function emptySheet(): TemplateResult {
  const blanks = html`<span class="term"></span>
    <span class="bits">${BLANK}${bitsOf(0, 8).map(() => html`<span class="bit"></span>`)}</span>
    <span class="value"></span>`;
  return html`<p class="heading">${ARITHMETIC.heading}</p>
    <div class="sheet empty" aria-hidden="true">${blanks}${blanks}${blanks}</div>
    <p class="says note">${ARITHMETIC.nothingYet}</p>
    <div class="row"><span class="flag waiting"></span></div>`;
}
