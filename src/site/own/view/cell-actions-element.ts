import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Inspector } from '../../../cells/program/inspector.ts';
import { withCode } from '../../../cells/with-code.ts';
import { TAPE_MESSAGES as MESSAGES } from '../../../dutch/own-files.ts';
import { MACHINES } from '../../../machines/list.ts';
import { download } from '../../download.ts';
import { baseStyles } from '../../base-styles.ts';
import { fileNameFor } from '../files/file-name.ts';
import { pngOf } from '../files/save-screen.ts';
import { excerptText, workbenchText, type Excerpt } from '../share/excerpt.ts';
import { linkTo } from '../share/link.ts';
import { isNamed } from '../share/write-cell.ts';
import { showShareDialog } from './share-dialog.ts';

const INPUT_HEIGHT = 70;

/** Under Meer: the ways to take a cell elsewhere. */
@customElement('acht-cell-actions')
export class CellActionsElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-basis: 100%;
        flex-wrap: wrap;
        gap: 8px;
        font-size: 14px;
      }
      p {
        flex-basis: 100%;
        margin: 0;
      }
      p:empty {
        margin-top: -8px;
      }
    `,
  ];

  @property({ attribute: false, hasChanged: () => true }) inspector!: Inspector;
  @state() private message = '';

  private get excerpt(): Excerpt {
    const { graph, live } = this.inspector;
    const title = document.title.replace(/ · Achtbit$/, '');
    return { title, notebook: graph.notebook, work: graph.work, cell: live.cell };
  }

  /** For the files that are saved. */
  private get name(): string {
    const { cell, title } = this.excerpt;
    return isNamed(cell) ? cell.name : title;
  }

  protected override render(): TemplateResult {
    const { cell, playback } = this.inspector.live;
    const machine = playback?.moment.machine;
    const button = (label: string, act: () => unknown): TemplateResult =>
      html`<button class="button" @click=${act}>${label}</button>`;
    return html`${button('Open in de werkbank', this.openWorkbench)} ${button('Deel', this.share)}
      ${machine?.exportTape && !cell.file ? button('Bewaar als cassette', this.saveTape) : nothing}
      ${machine?.description.screenAspect ? button('Bewaar het scherm', this.saveScreen) : nothing}
      <p role="status">${this.message ? withCode(this.message) : nothing}</p>`;
  }

  private async openWorkbench(): Promise<void> {
    const { model, options } = this.inspector.live.cell.machine;
    const machine = (await MACHINES[model].load()).create(options);
    const address = linkTo(workbenchText(this.excerpt, machine));
    const isEmbedded = document.querySelector('main')?.dataset.kind === 'embed';
    open(address, isEmbedded ? '_blank' : '_self');
  }

  private share(): void {
    const { excerpt } = this;
    const text = excerptText(excerpt);
    const holder = document.querySelector(`[data-cell="${CSS.escape(excerpt.cell.name)}"]`);
    const toolsHeight = (this.getRootNode() as ShadowRoot).host.clientHeight;
    const others = excerpt.notebook.cells.filter(
      ({ kind, name }) => kind === 'input' && text.includes(` ${name}\n`),
    );
    showShareDialog(
      excerpt.title,
      text,
      (holder?.clientHeight ?? 0) - toolsHeight + others.length * INPUT_HEIGHT,
    );
  }

  private async saveTape(): Promise<void> {
    const { cell, draft, playback } = this.inspector.live;
    if (!draft?.program) return void (this.message = MESSAGES.mendFirst());
    const inherited = cell.after === undefined ? '' : playback?.moment.machine.basic?.list();
    const { program, assemblies } = draft;
    const listing = program.language === 'basic' ? `${inherited ?? ''}\n${program.listing}` : undefined;
    const { tapeOf } = await import('../files/save-tape.ts');
    const tape = await tapeOf({ title: this.name, machine: cell.machine, listing, assemblies });
    if (tape.problem === undefined) download(tape.name, tape.bytes);
    this.message = tape.problem === undefined ? MESSAGES.saved(tape.name, tape.advice) : tape.problem;
  }

  private async saveScreen(): Promise<void> {
    const machine = this.inspector.live.playback?.moment.machine;
    const picture = machine?.picture();
    const png = picture && (await pngOf(picture, machine?.description.screenAspect));
    if (png) download(fileNameFor(this.name, 'png'), png);
    this.message = png ? '' : MESSAGES.noPicture();
  }
}
