import { css, html, LitElement, svg, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Mark } from '../../../core/debug/records.ts';
import type { Session } from '../../../core/debug/session.ts';
import { showValue } from '../../notebook/expressions/value.ts';
import type { LiveProgram } from '../../notebook/live/live-program.ts';
import { baseStyles } from '../../site/base-styles.ts';

const MOST_MARKS = 120;
/** Each kind has a height of its own as well as a colour. */
const MARK_HEIGHTS = { bank: 26, port: 16, input: 20, interrupt: 8 };

const startOf = (session: Session): number => Math.max(session.startedAt, session.timeline.start);

/** BASIC's own interrupts and port writes would cover the whole slider with a comb. */
function marksOf(session: Session): Mark[] {
  const marks = session.timeline.marks(startOf(session), session.timeline.end, MOST_MARKS);
  return session.program.language === 'z80'
    ? marks
    : marks.filter(({ kind }) => kind === 'bank' || kind === 'input');
}

/** A slider over the whole run, with marks for bank switches, port writes, interrupts and keys. */
@customElement('acht-time')
export class TimeElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 10px;
      }
      .track {
        position: relative;
        flex: 1;
        height: 40px;
      }
      svg,
      input {
        position: absolute;
        height: 100%;
        margin: 0;
      }
      svg {
        left: 10px;
        width: calc(100% - 20px);
        overflow: visible;
      }
      input {
        width: 100%;
        appearance: none;
        background: none;
        cursor: pointer;
      }
      input::-webkit-slider-thumb {
        width: 20px;
        height: 20px;
        appearance: none;
        border: 3px solid var(--pc);
        border-radius: 50%;
        background: var(--card);
      }
      input::-moz-range-thumb {
        width: 14px;
        height: 14px;
        border: 3px solid var(--pc);
        border-radius: 50%;
        background: var(--card);
      }
      rect {
        fill: var(--line);
      }
      .past {
        fill: var(--line-strong);
      }
      line {
        stroke: var(--muted);
        stroke-width: 2;
      }
      .bank {
        stroke: var(--bank);
      }
      .port {
        stroke: var(--system);
      }
      .input {
        stroke: var(--program);
      }
      .note {
        min-width: 4.6em;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
    `,
  ];

  @property({ attribute: false, hasChanged: () => true }) live!: LiveProgram;

  protected override render(): TemplateResult {
    const playback = this.live.playback;
    const session = playback?.player.session;
    const start = session ? startOf(session) : 0;
    const span = Math.max(1, (session?.timeline.end ?? 0) - start);
    const now = (session?.machine.tstates ?? 0) - start;
    const percent = (tstates: number): string => `${(100 * tstates) / span}%`;
    const marks = session && !playback.moment.running ? marksOf(session) : [];
    const label = `stap ${showValue(playback?.steps ?? 0)}`;
    return html`<div class="track">
        <svg aria-hidden="true">
          <rect y="17" width="100%" height="6" rx="3"></rect>
          <rect class="past" y="17" width=${percent(now)} height="6" rx="3"></rect>
          ${marks
            .toSorted((one, other) => MARK_HEIGHTS[one.kind] - MARK_HEIGHTS[other.kind])
            .map(({ kind, tstates }) => {
              const [x, half] = [percent(tstates - start), MARK_HEIGHTS[kind] / 2];
              return svg`<line class=${kind} x1=${x} x2=${x} y1=${20 - half} y2=${20 + half}></line>`;
            })}
        </svg>
        <input
          type="range"
          aria-label="Tijdlijn"
          aria-valuetext=${label}
          title="Oranje: bankwissel. Blauwgroen: poort. Blauw: toets. Grijs: interrupt."
          min="0"
          max=${span}
          .value=${String(now)}
          ?disabled=${!session || this.live.held || this.live.edited}
          @input=${this.onInput}
          @keydown=${this.onKey}
        />
      </div>
      <span class="note">${label}</span>`;
  }

  private onInput(event: Event): void {
    const offset = (event.target as HTMLInputElement).valueAsNumber;
    this.live.playback?.player.pause((session) => session.seek(startOf(session) + offset));
  }

  /** An arrow moves a whole step, where the slider itself would move one T-state. */
  private onKey(event: KeyboardEvent): void {
    const isForward = ['ArrowRight', 'ArrowUp'].includes(event.key);
    if (!isForward && !['ArrowLeft', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    this.live.playback?.player.pause((session) => (isForward ? session.step() : session.stepBack()));
  }
}
