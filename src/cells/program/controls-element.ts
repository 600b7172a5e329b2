import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { TEMPO_LABELS } from '../../dutch/run.ts';
import { TEMPOS, type Tempo } from '../../notebook/notebook.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { breakpointChips } from './breakpoint-chips.ts';
import type { Inspector } from './inspector.ts';
import type { Speaker } from '../page/speaker.ts';
import './time-element.ts';

@customElement('acht-controls')
export class ControlsElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host,
      .group {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 6px;
      }
      :host {
        padding: 10px 14px;
        column-gap: 12px;
      }
      .switch {
        min-width: 5.9em;
      }
      acht-time {
        flex: 1 1 170px;
      }
      acht-tools {
        flex-basis: 100%;
        padding-top: 8px;
      }
      select {
        min-height: 40px;
        max-width: 10.5em;
        border: 0;
        border-radius: var(--radius);
        background: var(--card);
        font-size: 14px;
        cursor: pointer;
      }
      .secondary {
        gap: 0;
      }
      .button.chip {
        background: var(--bad-soft);
      }
      @container (max-width: 520px) {
        :host {
          padding: 10px 8px 4px;
          row-gap: 2px;
        }
        .group {
          flex-basis: 100%;
          justify-content: space-between;
          gap: 4px;
        }
        .main .button {
          flex: 1 0 auto;
          min-width: 0;
          padding: 0 5px;
          font-size: 14px;
        }
        .secondary {
          gap: 0;
        }
        .secondary .button,
        select {
          padding: 0 4px;
          font-size: 13px;
        }
        select {
          max-width: 10.4em;
        }
      }
    `,
  ];

  @property({ attribute: false, hasChanged: () => true }) inspector!: Inspector;
  @property({ attribute: false }) speaker!: Speaker;
  @state() private showsTools = false;

  protected override render(): TemplateResult {
    const { live } = this.inspector;
    const player = live.playback?.player;
    const isCurrent = player !== undefined && !live.edited && !live.held;
    const isUnderWay = isCurrent && !player.session.ending && player.session.elapsed > 0;
    const canGoOn = isUnderWay && !player.playing;
    return html`
      <div class="group main">
        <button class="button primary" ?disabled=${live.held} @click=${() => live.restart({ then: 'run' })}>
          Voer uit
        </button>
        <button
          class="button switch"
          aria-disabled=${!isUnderWay}
          @click=${() => isUnderWay && (canGoOn ? player.play() : player.pause())}
        >
          ${canGoOn ? 'Ga door' : 'Stop'}
        </button>
        <button
          class="button"
          aria-disabled=${!isCurrent || player.session.elapsed === 0}
          @click=${() => isCurrent && player.pause((session) => session.stepBack())}
        >
          Stap terug
        </button>
        <button class="button" ?disabled=${live.held} @click=${() => live.step()}>Stap</button>
      </div>
      <acht-time .live=${live}></acht-time>
      <div class="group secondary">
        <select aria-label="Snelheid" @change=${this.onTempo}>
          ${TEMPOS.map(
            (tempo) =>
              html`<option value=${tempo} ?selected=${tempo === live.tempo}>${TEMPO_LABELS[tempo]}</option>`,
          )}
        </select>
        <button class="button quiet" @click=${this.toggleSound}>
          ${this.speaker.muted ? 'Geluid aan' : 'Demp'}
        </button>
        <button class="button quiet" @click=${() => live.reset()}>
          ${live.discarded === undefined ? 'Herstel' : 'Toch niet'}
        </button>
        <button class="button quiet" aria-expanded=${this.showsTools} @click=${this.toggleTools}>
          ${this.showsTools ? 'Minder' : 'Meer'}
        </button>
      </div>
      ${breakpointChips(this.inspector)}
      ${this.showsTools ? html`<acht-tools .inspector=${this.inspector}></acht-tools>` : nothing}
    `;
  }

  private onTempo(event: Event): void {
    const { live } = this.inspector;
    live.tempo = (event.target as HTMLSelectElement).value as Tempo;
    live.playback?.player.wake();
  }

  private async toggleTools(): Promise<void> {
    await import('./tools-element.ts');
    this.showsTools = !this.showsTools;
  }

  private toggleSound(): void {
    this.speaker.toggleMuted();
  }
}
