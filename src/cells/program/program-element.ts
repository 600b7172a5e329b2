import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { FIGURES } from '../../figures/catalogue.ts';
import { lineOfAddress } from '../../notebook/live/source-lines.ts';
import type { FigureChoice } from '../../notebook/notebook.ts';
import { baseStyles } from '../../site/base-styles.ts';
import '../code/code-element.ts';
import { codeActionsOf, codeStateOf } from '../code/code-of-program.ts';
import { sameCodeState, type CodeActions, type CodeState } from '../code/code-state.ts';
import './controls-element.ts';
import '../figures-element.ts';
import type { Inspector } from './inspector.ts';
import { OnDemand } from '../on-demand.ts';
import { runWhileInView, type Page } from '../page/page.ts';
import './status-element.ts';

const SHORT_LINES = 6;

/** A program with its controls and figures. An exercise can put its own way of writing in the slot `code`, and its check in `check`. */
@customElement('acht-program')
export class ProgramElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        container-type: inline-size;
      }
      .cell {
        display: grid;
        grid-template:
          'code side' auto
          'controls controls' auto
          'status status' auto
          'check check' auto
          'wide wide' auto / minmax(0, 1fr) auto;
        background: var(--card);
      }
      .code {
        grid-area: code;
        display: grid;
        grid-template: 1fr auto / minmax(0, 1fr);
      }
      .side {
        grid-area: side;
        width: 41cqw;
        padding: 14px;
        border-left: 1px solid var(--line);
      }
      .basic .side {
        width: 48cqw;
      }
      acht-controls {
        grid-area: controls;
        isolation: isolate;
        border-top: 1px solid var(--line);
      }
      acht-status {
        grid-area: status;
      }
      slot[name='check'] {
        display: block;
        grid-area: check;
      }
      .wide {
        grid-area: wide;
        padding: 18px;
      }
      .file {
        margin: 0;
        padding: 18px;
        overflow-wrap: anywhere;
      }
      .elsewhere {
        padding: 10px 14px;
        border-top: 1px dashed var(--line);
      }
      .elsewhere ol {
        margin: 0;
        padding: 0;
        list-style: none;
        font-size: 13.5px;
        line-height: 24px;
      }
      .elsewhere li:first-child {
        background: var(--pc-soft);
      }
      .place {
        display: inline-block;
        min-width: 17ch;
        color: var(--muted);
        font-size: 11.5px;
      }
      @media print {
        acht-controls,
        acht-status,
        slot[name='check'],
        .unstarted acht-figures {
          display: none;
        }
      }
      @container (max-width: 700px) {
        .cell {
          display: flex;
          flex-direction: column;
          reading-flow: flex-visual;
        }
        .side::part(figure),
        .wide {
          order: 2;
          padding: 10px;
        }
        /* The screen stands between the listing and the controls. Under inputs it comes first, and a long listing
           then moves below the controls. */
        .side::part(scherm) {
          order: calc(-1 - 2 * var(--under-inputs, 0));
        }
        .code {
          order: -2;
        }
        .long .code {
          order: calc(-2 + 3 * var(--under-inputs, 0));
        }
        .side {
          display: contents;
        }
      }
    `,
  ];

  @property({ attribute: false }) page!: Page;
  @property({ attribute: false, hasChanged: () => true }) inspector!: Inspector;

  private readonly disassembly = new OnDemand(this, () => import('./disassembly.ts'));
  private code: CodeState | undefined;
  private codeActions!: CodeActions;
  private placed!: Record<'side' | 'wide', FigureChoice[]>;

  protected override willUpdate(): void {
    const { live, pointed } = this.inspector;
    const code = codeStateOf(live, pointed);
    if (!this.code || !sameCodeState(code, this.code)) this.code = code;
    if (this.hasUpdated) return;
    const at = (place: string): FigureChoice[] =>
      live.cell.figures.filter(({ name }) => FIGURES[name].place === place);
    this.placed = { side: at('side'), wide: at('wide') };
    this.codeActions = codeActionsOf(live, () => live.held || live.restart({ then: 'run' }));
  }

  protected override firstUpdated(): void {
    const { live } = this.inspector;
    const { graph, speaker } = this.page;
    runWhileInView(this.page, this, [live.cell.name]);
    graph.variable(() => this.requestUpdate()).define(null, [`${live.cell.name}:pointed`], () => undefined);
    // A cell that started by itself stays silent until the reader has clicked or typed in it.
    const startListening = (): void => void (live.listen ??= speaker.listener());
    this.addEventListener('click', startListening, { capture: true });
    this.addEventListener('keydown', startListening, { capture: true });
  }

  protected override render(): TemplateResult {
    const { inspector, page } = this;
    const { cell } = inspector.live;
    const figures = (place: 'side' | 'wide'): TemplateResult | typeof nothing =>
      this.placed[place].length === 0
        ? nothing
        : html`<acht-figures
            class=${place}
            .page=${page}
            .of=${cell.name}
            .figures=${this.placed[place]}
          ></acht-figures>`;
    const isLong =
      this.placed.side.some(({ name }) => name === 'scherm') && cell.source.split('\n').length > SHORT_LINES;
    return html`<div
      class="cell ${cell.language} ${isLong ? 'long' : ''} ${inspector.live.playback ? '' : 'unstarted'}"
    >
      <div class="code">
        <slot name="code">
          ${cell.file ? html`<p class="file">Het bestand <strong>${cell.file.name}</strong>, zoals het is.</p>` : html`<acht-code .code=${this.code} .actions=${this.codeActions}></acht-code>`}
        </slot>
        ${this.elsewhere()}
      </div>
      <acht-controls .inspector=${inspector} .speaker=${page.speaker}></acht-controls>
      <acht-status .inspector=${inspector}></acht-status>
      <slot name="check"></slot>
      ${figures('side')} ${figures('wide')}
    </div>`;
  }

  private elsewhere(): TemplateResult | typeof nothing {
    const { playback, edited } = this.inspector.live;
    if (!playback || edited || !playback.player.stepped || playback.moment.running) return nothing;
    const { moment, compiled, player } = playback;
    const inFirmware = moment.machine.routineAt(moment.registers.pc) !== undefined;
    if (player.session.ending || (player.session.unit === 'statement' && inFirmware)) return nothing;
    if (lineOfAddress(compiled, moment.registers.pc) !== undefined) return nothing;
    const rows = this.disassembly.value?.disassemblyAtPc(moment);
    return rows ? html`<div class="elsewhere">${rows}</div>` : nothing;
  }
}
