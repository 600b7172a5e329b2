import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import { FLAG } from '../../../core/z80/registers.ts';
import { FLAGS, REGISTERS, WORDS } from '../../dutch/figures/common.ts';
import type { Moment } from '../../notebook/moment.ts';
import { flagPill, flagStyles } from '../parts/flag.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { bitsOf, wordsIn } from '../parts/numbers.ts';
import { areasOf, nameOf, type Area } from '../parts/places.ts';
import { halvesOf, isWord, readRegister, shownName, type FlagName } from '../parts/register-names.ts';
import { figureStyles } from '../parts/styles.ts';
import { chooseRegisters } from './choice.ts';

const styles = css`
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(132px, 1fr));
    gap: 6px;
  }
  .cards + .heading,
  .row + .heading {
    margin-top: 14px;
  }
  .card {
    display: grid;
    grid-template: 17px 24px 16px / minmax(0, 1fr);
    padding: 5px 8px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--card);
  }
  .line {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 4px;
    white-space: nowrap;
  }
  .name {
    color: var(--strong);
    font-weight: 700;
  }
  .value {
    display: flex;
    gap: 4px;
    font: 500 18px/24px var(--mono);
  }
  .half + .half {
    padding-left: 4px;
    border-left: 1px solid var(--line-strong);
  }
  .half {
    margin: 3px 0;
    line-height: 18px;
  }
  .decimal {
    font-variant-numeric: tabular-nums;
  }
  .was {
    color: var(--changed);
    font-size: 11px;
  }
  .card.changed {
    border-color: var(--changed);
    background: var(--changed-soft);
  }
  [aria-expanded='true'] {
    outline: 2px solid var(--ink);
  }
`;

const TONES: Readonly<Record<string, string>> = { pc: 'tone-pc', sp: 'tone-stack' };

@customElement('figure-registers')
export class RegistersFigure extends MachineFigure {
  static override styles = [figureStyles, flagStyles, styles];

  protected draw(moment: Moment): TemplateResult {
    const { registers, flags, interrupts } = chooseRegisters(wordsIn(this.args));
    const areas = areasOf(moment);
    const { iff1, im } = moment.registers;
    return html`<p class="heading" ?hidden=${registers.length === 0}>${REGISTERS.heading}</p>
      <div class="cards" ?hidden=${registers.length === 0}>
        ${registers.map((name) => this.card(moment, name, areas))}
      </div>
      ${
        flags.length > 0
          ? html`<p class="heading">${REGISTERS.flags}</p>
              <div class="row">${flags.map((name) => this.flag(moment, name))}</div>`
          : nothing
      }
      ${
        interrupts
          ? html`<p class="heading">${REGISTERS.interrupts}</p>
              <p class="note">${REGISTERS.interruptState(iff1, im)}</p>`
          : nothing
      }`;
  }

  private card(moment: Moment, name: string, areas: Area[]): TemplateResult {
    const value = readRegister(moment.registers, name);
    const old = moment.step ? readRegister(moment.step.before, name) : value;
    const word = isWord(name);
    const points = word && !name.startsWith('af');
    const lit = points && this.isPointed(value);
    const subject = { kind: 'register', name } as const;
    return html`<button
      class="card ${TONES[name] ?? ''} ${old === value ? '' : 'changed'} ${lit ? 'lit' : ''}"
      data-address=${points ? value : nothing}
      aria-expanded=${this.isSelected(subject)}
      @click=${() => this.select(subject)}
    >
      <span class="line">
        <span class="name">${shownName(name)}</span>
        <span class="was">${old === value ? '' : REGISTERS.was(old, word)}</span>
      </span>
      <span class="line">
        <span class="value">${digitsOf(name, value)}</span>
        <span class="decimal"><span class="for-readers">${WORDS.decimal}</span> ${value}</span>
      </span>
      ${
        points
          ? html`<span class="small clipped">${targetOf(moment, name, areas)}</span>`
          : bitsLine(moment, value, word)
      }
    </button>`;
  }

  private flag({ registers, step }: Moment, name: FlagName): TemplateResult {
    const on = (registers.f & FLAG[name]) !== 0;
    const changed = step !== undefined && ((step.before.f ^ registers.f) & FLAG[name]) !== 0;
    const subject = { kind: 'flag', name } as const;
    return html`<button
      class="flag ${on ? 'on' : ''} ${changed ? 'changed' : ''}"
      aria-expanded=${this.isSelected(subject)}
      @click=${() => this.select(subject)}
    >
      ${flagPill(FLAGS[name].name, Number(on))}
      <span class="for-readers">${changed ? WORDS.was(Number(!on)) : ''}</span>
    </button>`;
  }
}

function digitsOf(name: string, value: number): TemplateResult | string {
  if (halvesOf(name.replace('_', '')).length === 0) return hex(value, isWord(name) ? 4 : 2);
  return html`<span class="half">${hex(value >> 8, 2)}</span>
    <span class="half">${hex(value & 0xff, 2)}</span>`;
}

function bitsLine({ machine }: Moment, value: number, word: boolean): TemplateResult {
  const bits = bitsOf(value, word ? 16 : 8).join('');
  const character = word ? undefined : machine.description.characterOf(value);
  return html`<span class="line small">
    <span class="mono">${word ? bits : `${bits.slice(0, 4)} ${bits.slice(4)}`}</span>
    <span>${character ? WORDS.quoted(character) : ''}</span>
  </span>`;
}

function targetOf(moment: Moment, name: string, areas: Area[]): string {
  const value = readRegister(moment.registers, name);
  if (name === 'sp' && value === moment.stackBase) return REGISTERS.emptyStack;
  // A pair with a small number in it is a counter far more often than an address.
  if (value < 0x100 && name !== 'pc' && name !== 'sp') return '';
  return nameOf(moment, value, areas);
}
