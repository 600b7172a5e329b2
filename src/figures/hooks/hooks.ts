import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import type { NamedAddress } from '../../../core/machines/description.ts';
import { disassemble } from '../../../core/z80/disassemble.ts';
import { HOOKS } from '../../dutch/figures/basic.ts';
import { capitalised } from '../../dutch/figures/common.ts';
import type { Moment } from '../../notebook/moment.ts';
import { dumpStyles, fieldDump } from '../bytes/dump.ts';
import type { FigureArgument } from '../figure.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { nameOf } from '../parts/places.ts';
import { figureStyles } from '../parts/styles.ts';
import { followHook } from './chain.ts';

const MOST_HOOKS = 16;

const styles = css`
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    padding: 8px 0;
    border-top: 1px solid var(--line);
  }
  .purpose {
    flex: 0 1 260px;
  }
  .fields {
    min-width: 96px;
  }
  .stop {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .stop::before {
    width: 20px;
    height: 10px;
    background: var(--line-strong);
    clip-path: polygon(0 40%, 65% 40%, 65% 0, 100% 50%, 65% 100%, 65% 60%, 0 60%);
    content: '';
  }
  .routine {
    display: grid;
    max-width: 220px;
    padding: 4px 8px;
    border-radius: 6px;
    background: var(--soft);
    color: var(--strong);
    font-size: 12px;
  }
`;

@customElement('figure-hooks')
export class HooksFigure extends MachineFigure {
  static override styles = [figureStyles, dumpStyles, styles];

  override readonly restMs = 200;

  protected draw(moment: Moment): TemplateResult {
    const { hooks } = moment.machine.description;
    if (hooks.length === 0) return html`<p class="note">${HOOKS.none}</p>`;
    const named = (argument: FigureArgument): TemplateResult => {
      const hook = hooks.find(
        ({ id, address }) => address === argument || id.toLowerCase() === String(argument).toLowerCase(),
      );
      const known = hooks.map(({ id }) => id);
      return hook
        ? this.hook(moment, hook)
        : html`<li class="fault">${HOOKS.unknown(String(argument), known)}</li>`;
    };
    const shown = hooks.filter((hook, index) => index < MOST_HOOKS || isDiverted(moment, hook));
    return html`<p class="heading">${HOOKS.heading}</p>
      <ul>
        ${this.args.length > 0 ? this.args.map(named) : shown.map((hook) => this.hook(moment, hook))}
      </ul>`;
  }

  private hook(moment: Moment, hook: NamedAddress): TemplateResult {
    const { machine, wording } = moment;
    const { id, address, length } = hook;
    const { links, returns } = followHook(machine.memory, hook);
    const caption = length > 2 ? disassemble(machine.read('memory', address, length), address)[0].text : '';
    const field = { start: address, end: address + length, tone: 'system', caption };
    return html`<li>
      <p class="purpose">
        ${capitalised(wording.hooks[id] ?? id)}
        ${isDiverted(moment, hook) ? html`<span class="tag tone-program">${HOOKS.changed}</span>` : nothing}
      </p>
      ${fieldDump({ figure: this, moment, space: 'memory' }, [field])}
      ${links.map((link) => this.routine(moment, link))}
      ${returns ? html`<span class="stop note">${links.length > 0 ? HOOKS.returns : HOOKS.doesNothing}</span>` : nothing}
    </li>`;
  }

  private routine(moment: Moment, address: number): TemplateResult {
    const { machine, wording } = moment;
    const routine = machine.routineAt(address);
    const name = (routine && wording.routines[routine.name]?.title) ?? nameOf(moment, address);
    return html`<span class="stop">
      <button
        class="routine tone-${machine.memory.isWritable(address) ? 'program' : 'rom'}"
        data-address=${address}
        @click=${() => this.actions?.showSource(address)}
      >
        <span class="for-readers">${HOOKS.leadsTo}</span>
        <b class="mono">${hex(address, 4)}</b> ${name}
      </button>
    </span>`;
  }
}

function isDiverted({ machine: { memory } }: Moment, hook: NamedAddress): boolean {
  return followHook(memory, hook).links.some((address) => memory.isWritable(address));
}
