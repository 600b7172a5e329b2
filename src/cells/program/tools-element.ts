import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { RUN_MESSAGES } from '../../dutch/run.ts';
import { MACHINES } from '../../machines/list.ts';
import { attempt, evaluate } from '../../notebook/expressions/evaluate.ts';
import { parseExpression } from '../../notebook/expressions/parse.ts';
import { dataLines } from '../../notebook/template.ts';
import { baseStyles } from '../../site/base-styles.ts';
import '../../site/own/view/cell-actions-element.ts';
import type { Inspector } from './inspector.ts';
import './own-rom-element.ts';

/** The debugger's further tools, which a beginner does not need at first. */
@customElement('acht-tools')
export class ToolsElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host,
      form {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 8px;
        font-size: 14px;
      }
      input[type='text'] {
        width: 6em;
        min-height: 40px;
        padding: 0 8px;
        border: 1px solid var(--line-strong);
        border-radius: var(--radius);
        background: var(--card);
        font-family: var(--mono);
      }
      .note {
        flex-basis: 100%;
        margin: 0;
      }
    `,
  ];

  @property({ attribute: false, hasChanged: () => true }) inspector!: Inspector;

  protected override render(): TemplateResult {
    const { live } = this.inspector;
    const session = live.playback?.player.session;
    const cannotMove = !session || live.held || live.edited || session.ending !== undefined;
    const hasSlots = live.draft !== undefined && live.draft.expanded !== live.source;
    return html`
      <button class="button" ?disabled=${cannotMove} @click=${() => this.aim('over')}>Stap over</button>
      <button class="button" ?disabled=${cannotMove} @click=${() => this.aim('out')}>Stap uit</button>
      <form @submit=${this.addPort}>
        <label for="port">Stop bij poort</label>
        <input id="port" type="text" placeholder="&H94" autocomplete="off" @input=${this.clearFault} />
        <button class="button">Zet breekpunt</button>
      </form>
      ${document.fullscreenEnabled ? html`<button class="button" @click=${this.toggleFullScreen}>Volledig scherm</button>` : nothing}
      ${
        hasSlots
          ? html`<button class="button" @click=${() => live.edit(live.draft?.expanded ?? live.source)}>
              Vul de waarden in
            </button>`
          : nothing
      }
      ${
        live.cell.language === 'basic' && live.draft?.assemblies.length
          ? html`<button class="button" @click=${this.addData}>Machinecode als DATA</button>`
          : nothing
      }
      ${
        MACHINES[live.cell.machine.model].ownRom && live.cell.after === undefined
          ? html`<acht-own-rom .live=${live}></acht-own-rom>`
          : nothing
      }
      <acht-cell-actions .inspector=${this.inspector}></acht-cell-actions>
      <p class="note">
        Stap over voert een subroutine in één keer uit; Stap uit maakt haar af. Klik voor een regel, of druk
        op F9, voor een breekpunt. Wijs een ${live.cell.language === 'z80' ? 'instructie' : 'opdracht'} aan,
        of druk op F1, voor uitleg.
      </p>
    `;
  }

  private aim(goal: 'over' | 'out'): void {
    const player = this.inspector.live.playback?.player;
    player?.session.aim(goal);
    player?.play();
  }

  private toggleFullScreen(): void {
    const holder = document.querySelector(`[data-cell="${CSS.escape(this.inspector.live.cell.name)}"]`);
    void (document.fullscreenElement ? document.exitFullscreen() : holder?.requestFullscreen());
  }

  private clearFault(event: Event): void {
    (event.target as HTMLInputElement).setCustomValidity('');
  }

  private addPort(event: SubmitEvent): void {
    event.preventDefault();
    const input = (event.target as HTMLFormElement).querySelector('input') as HTMLInputElement;
    const { value: port } = attempt(() => evaluate(parseExpression(input.value), {}));
    if (typeof port === 'number' && Number.isInteger(port) && port >= 0 && port <= 0xffff) {
      this.inspector.toggleBreakpoint({ on: 'port', port });
      input.value = '';
      return;
    }
    input.setCustomValidity(RUN_MESSAGES.badPort());
    input.reportValidity();
  }

  /** Behind the last line, starting at the next thousand. */
  private addData(): void {
    const { live } = this.inspector;
    let text = live.source.trimEnd();
    for (const { bytes } of live.draft?.assemblies ?? []) {
      const numbers = text.split('\n').map((line) => parseInt(line, 10) || 0);
      const first = (Math.floor(Math.max(...numbers) / 1000) + 1) * 1000;
      text += `\n${dataLines(first, [...bytes]).join('\n')}`;
    }
    live.edit(text);
  }
}
