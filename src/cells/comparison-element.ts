import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { RUN_MESSAGES as MESSAGES, TEMPO_LABELS } from '../dutch/run.ts';
import { MACHINES } from '../machines/list.ts';
import { programSize } from '../notebook/expressions/readings.ts';
import type { LiveProgram } from '../notebook/live/live-program.ts';
import { TEMPOS, type ComparisonCell, type Tempo } from '../notebook/notebook.ts';
import { baseStyles } from '../site/base-styles.ts';
import './code/code-element.ts';
import { codeActionsOf, codeStateOf } from './code/code-of-program.ts';
import { sameCodeState, type CodeActions, type CodeState } from './code/code-state.ts';
import './figures-element.ts';
import type { Inspector } from './program/inspector.ts';
import { listingBarStyles } from './code/listing-styles.ts';
import { runWhileInView, type Page } from './page/page.ts';
import './program/status-element.ts';

/** The code lies elsewhere on each machine, so the gutter stays empty. */
const NO_ADDRESSES: never[] = [];

function secondsOf({ playback }: LiveProgram): number {
  return playback ? playback.player.session.elapsed / playback.moment.machine.description.clockHz : 0;
}

const isUnderWay = ({ playback }: LiveProgram): boolean =>
  playback !== undefined && !playback.player.session.ending && playback.player.session.elapsed > 0;

/** One listing on several machines. Each is a program cell of its own in the graph; this element edits them all. */
@customElement('acht-comparison')
export class ComparisonElement extends LitElement {
  static override styles = [
    baseStyles,
    listingBarStyles,
    css`
      .machines {
        display: grid;
        grid-auto-columns: minmax(0, 1fr);
        grid-auto-flow: column;
        gap: 1px;
        border-top: 1px solid var(--line);
        background: var(--line);
      }
      section {
        display: grid;
        grid-template: auto auto 1fr auto / minmax(0, 1fr);
        background: var(--card);
      }
      header {
        display: flex;
        flex-wrap: wrap;
        align-items: baseline;
        gap: 0 12px;
        padding: 12px 12px 6px;
        font-variant-numeric: tabular-nums;
      }
      strong {
        margin-right: auto;
      }
      meter {
        width: calc(100% - 24px);
        height: 10px;
        margin: 0 12px;
        background: none;
      }
      meter::-webkit-meter-bar {
        border: 0;
        background: var(--well);
      }
      meter::-webkit-meter-optimum-value {
        background: var(--program);
      }
      meter::-moz-meter-bar {
        background: var(--program);
      }
      acht-figures {
        padding: 10px 12px 4px;
      }
      acht-status {
        font-size: 13px;
      }
      select {
        min-height: 40px;
        margin-left: auto;
        border: 0;
        background: var(--card);
        font-size: 14px;
      }
      @container (max-width: 700px) {
        .machines {
          grid-auto-flow: row;
        }
      }
    `,
  ];

  private readonly inspectors: Inspector[];
  private readonly lives: LiveProgram[];
  private readonly actions: CodeActions;
  private code: CodeState | undefined;

  constructor(
    private readonly page: Page,
    private readonly cell: ComparisonCell,
  ) {
    super();
    this.inspectors = cell.programs.map((name) => page.programs.get(name) as Inspector);
    this.lives = this.inspectors.map(({ live }) => live);
    const each = this.lives.map((live) => codeActionsOf(live, () => undefined));
    this.actions = {
      ...each[each.length - 1],
      run: () => this.run(),
      edit: (source, breakLines) => each.forEach((actions) => actions.edit(source, breakLines)),
      toggleBreakpoint: (line) => each.forEach((actions) => actions.toggleBreakpoint(line)),
    };
  }

  protected override firstUpdated(): void {
    runWhileInView(this.page, this, this.cell.programs);
    const startListening = (): void => {
      for (const live of this.lives) live.listen ??= this.page.speaker.listener();
    };
    this.addEventListener('click', startListening, { capture: true });
  }

  /** The last machine colours the text. A line is next if all agree, and failed if any says so. */
  protected override willUpdate(): void {
    const states = this.lives.map((live) => codeStateOf(live, undefined));
    const last = states[states.length - 1];
    const code: CodeState = {
      ...last,
      diagnostics: (states.find(({ diagnostics }) => diagnostics.length > 0) ?? last).diagnostics,
      assembled: NO_ADDRESSES,
      marks: {
        next: states.every(({ marks }) => marks.next === last.marks.next) ? last.marks.next : undefined,
        last: undefined,
        pointed: undefined,
        failed: states.find(({ marks }) => marks.failed)?.marks.failed,
      },
    };
    if (!this.code || !sameCodeState(code, this.code)) this.code = code;
  }

  protected override render(): TemplateResult {
    const [first] = this.lives;
    const underWay = this.lives.filter(isUnderWay).flatMap(({ playback }) => playback?.player ?? []);
    const canGoOn = underWay.length > 0 && underWay.every((player) => !player.playing);
    const longest = Math.max(...this.lives.map(secondsOf));
    return html`<acht-code .code=${this.code} .actions=${this.actions}></acht-code>
      <div class="bar">
        <button class="button primary" ?disabled=${first.held} @click=${this.run}>Voer uit</button>
        <button
          class="button"
          aria-disabled=${underWay.length === 0}
          @click=${() => underWay.forEach((player) => (canGoOn ? player.play() : player.pause()))}
        >
          ${canGoOn ? 'Ga door' : 'Stop'}
        </button>
        <button class="button" ?disabled=${first.held} @click=${this.step}>Stap</button>
        <select aria-label="Snelheid" @change=${this.onTempo}>
          ${TEMPOS.map(
            (tempo) =>
              html`<option value=${tempo} ?selected=${tempo === first.tempo}>${TEMPO_LABELS[tempo]}</option>`,
          )}
        </select>
        <button class="button quiet" @click=${() => this.lives.forEach((live) => live.reset())}>
          ${first.discarded === undefined ? 'Herstel' : 'Toch niet'}
        </button>
      </div>
      <div class="machines">${this.inspectors.map((inspector) => this.column(inspector, longest))}</div>`;
  }

  private column(inspector: Inspector, longest: number): TemplateResult {
    const { live } = inspector;
    const { cell, playback } = live;
    const { title } = MACHINES[cell.machine.model];
    const size = playback?.compiled.program && programSize(playback);
    return html`<section role="group" aria-label=${title}>
      <header>
        <strong>${title}</strong>
        <span>${size === undefined ? '' : MESSAGES.size(size)}</span>
        <span>${size === undefined ? '' : MESSAGES.duration(secondsOf(live))}</span>
      </header>
      <meter aria-hidden="true" value=${longest > 0 ? secondsOf(live) / longest : 0}></meter>
      <acht-figures .page=${this.page} .of=${cell.name} .figures=${cell.figures}></acht-figures>
      <acht-status .inspector=${inspector}></acht-status>
    </section>`;
  }

  private run(): void {
    for (const live of this.lives) if (!live.held) live.restart({ then: 'run' });
  }

  /** A machine that has finished waits for the others. */
  private step(): void {
    const busy = this.lives.filter((live) => isUnderWay(live) && !live.edited);
    for (const live of busy.length > 0 ? busy : this.lives) live.step();
  }

  private onTempo(event: Event): void {
    for (const live of this.lives) {
      live.tempo = (event.target as HTMLSelectElement).value as Tempo;
      live.playback?.player.wake();
    }
  }
}
