import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import { STACK } from '../../dutch/figures/stack.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp, numbersIn } from '../parts/numbers.ts';
import { labelAt } from '../parts/places.ts';
import { figureStyles } from '../parts/styles.ts';
import { stackRows } from './rows.ts';

const USUAL_ROWS = 7;

const styles = css`
  ol {
    display: grid;
    gap: 2px;
  }
  li {
    display: grid;
    grid-template-columns: 26px 30px 58px minmax(0, 1fr);
    align-items: center;
    gap: 6px;
    height: 32px;
  }
  .word {
    display: flex;
    height: 100%;
    border: 1px solid var(--stack);
    border-radius: 6px;
    background: var(--stack-soft);
    font: 500 15px var(--mono);
  }
  .word button {
    flex: 1;
    padding: 0 1px;
  }
  .word button:first-child {
    text-align: right;
  }
  .word [aria-expanded='true'] {
    text-decoration: underline 2px;
  }
  .origin {
    font-size: 12px;
    line-height: 15px;
  }
  .origin > * {
    display: block;
    max-width: 100%;
  }
  .above {
    color: var(--muted);
  }
  .above .word {
    border: 1px dashed var(--line-strong);
    background: none;
    font-weight: 400;
  }
  .above.unused .word {
    border: 1px solid var(--line);
  }
  .word.written {
    border-color: var(--changed);
    background: var(--changed-soft);
  }
  .foot {
    min-height: 18px;
    margin-top: 6px;
  }
`;

@customElement('figure-stack')
export class StackFigure extends MachineFigure {
  static override styles = [figureStyles, styles];

  protected draw(moment: Moment): TemplateResult {
    const { sp } = moment.registers;
    const [count = USUAL_ROWS] = numbersIn(this.args);
    const { addresses, hidden } = stackRows(sp, moment.stackBase, clamp(count, 4, 32));
    const top = addresses.indexOf(sp);
    return html`<p class="heading">${STACK.heading}</p>
      <ol>
        ${addresses.map((address, row) => this.word(moment, address, row < top))}
      </ol>
      <p class="small foot">${hidden > 0 ? STACK.more(hidden) : STACK.grows}</p>`;
  }

  private word(moment: Moment, address: number, isAbove: boolean): TemplateResult {
    const { machine, trace, step, registers } = moment;
    const written = step?.writes.some((write) => write.address === address);
    const byte = (at: number): TemplateResult => {
      const subject = { kind: 'byte', space: 'memory', address: at & 0xffff } as const;
      const digits = hex(machine.memory.peek(at), 2);
      return html`<button
        aria-label="${hex(subject.address, 4)}: ${digits}"
        aria-expanded=${this.isSelected(subject)}
        @click=${() => this.select(subject)}
      >
        ${digits}
      </button>`;
    };
    return html`<li class="${isAbove ? 'above' : ''} ${trace.pushAt(address) ? '' : 'unused'}">
      <span>${address === registers.sp ? html`<span class="tag tone-stack">SP</span>` : nothing}</span>
      <span class="small mono">${hex(address, 4)}</span>
      <span
        class="word ${written ? 'written' : ''} ${this.isPointed(address, 2) ? 'lit' : ''}"
        data-address=${address}
        data-length="2"
      >
        ${byte(address + 1)}${byte(address)}
      </span>
      <span class="origin">${this.origin(moment, address, isAbove)}</span>
    </li>`;
  }

  private origin({ trace, machine, assemblies }: Moment, address: number, isAbove: boolean): TemplateResult {
    const push = trace.pushAt(address);
    if (!push) return html`<span class="small">${isAbove ? STACK.free : ''}</span>`;
    if (push.kind === 'start') return html`<span class="small">${STACK.start}</span>`;
    const value = machine.memory.peekWord(address);
    const meaning = push.kind === 'push' ? STACK.saved : STACK.returnsTo(labelAt(assemblies, value), value);
    return html`<button
        class="link clipped"
        data-address=${push.pc}
        @click=${() => this.actions?.showSource(push.pc)}
      >
        ${STACK.pushedBy(push.kind, push.pc, push.pair)}
      </button>
      <span class="small clipped">${isAbove ? STACK.popped : meaning}</span>`;
  }
}
