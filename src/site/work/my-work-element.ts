import { clear } from 'idb-keyval';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { WORK_MESSAGES as MESSAGES } from '../../dutch/work.ts';
import { download } from '../download.ts';
import { fileButton } from '../file-button.ts';
import { openWorkFile, replaceCells, storedCells, writeWorkFile, type WorkFile } from './work-file.ts';
import { workStyles } from './work-styles.ts';

/** Takes all work out of this browser as one file, brings it back, or wipes it. */
@customElement('acht-my-work')
export class MyWorkElement extends LitElement {
  static override styles = [
    workStyles,
    css`
      #name {
        flex: 1 1 10em;
      }
    `,
  ];

  @query('#name') private nameField!: HTMLInputElement;
  @state() private message = { text: '', isFault: false };
  /** The work as it was before the last import or wipe. */
  @state() private earlier: WorkFile['cells'] | undefined;
  @state() private asksToWipe = false;

  protected override render(): TemplateResult {
    const wiping = html`<strong>Al het werk en elke eigen ROM wissen?</strong>
      <button class="button primary" @click=${this.wipe}>Ja, wis alles</button>
      <button class="button" @click=${() => (this.asksToWipe = false)}>Nee</button>`;
    return html`<form class="row" @submit=${this.save}>
        <label for="name">Je naam</label>
        <input id="name" class="field" required pattern=".*\\S.*" maxlength="60" autocomplete="off" />
        <button class="button primary">Bewaar als bestand</button>
      </form>
      <div class="row">
        ${fileButton('Open een bestand met werk', ([file]) => this.open(file))}
        <button class="button" @click=${() => (this.asksToWipe = true)}>Wis deze browser</button>
        ${this.earlier ? html`<button class="button" @click=${this.undo}>Maak ongedaan</button>` : nothing}
      </div>
      ${this.asksToWipe ? html`<div class="row" role="alert">${wiping}</div>` : nothing}
      <p role="status" class=${this.message.isFault ? 'fault' : ''}>${this.message.text}</p>`;
  }

  private withStorage(action: (storage: Storage) => string): void {
    try {
      this.message = { text: action(localStorage), isFault: false };
    } catch {
      this.message = { text: MESSAGES.noStorage(), isFault: true };
    }
  }

  private change(wanted: (now: WorkFile['cells']) => WorkFile['cells'], message: string): void {
    this.withStorage((storage) => {
      const before = storedCells(storage);
      replaceCells(storage, wanted(before));
      this.earlier = before;
      return message;
    });
  }

  private save(event: SubmitEvent): void {
    event.preventDefault();
    const name = this.nameField.value.trim();
    const fileName = `${name.replace(/[^\p{L}\d]+/gu, '-')}.achtbit.json`;
    this.withStorage((storage) => {
      download(fileName, new Blob([writeWorkFile({ name, cells: storedCells(storage) })]));
      return MESSAGES.saved(fileName);
    });
  }

  private async open(file: File): Promise<void> {
    const read = await openWorkFile(file);
    if (read.problem !== undefined) {
      this.message = { text: read.problem, isFault: true };
      return;
    }
    this.nameField.value = read.work.name;
    this.change((now) => ({ ...now, ...read.work.cells }), MESSAGES.imported(read.work.name));
  }

  private async wipe(): Promise<void> {
    this.asksToWipe = false;
    this.nameField.value = '';
    this.change(() => ({}), MESSAGES.wiped());
    await clear().catch(() => (this.message = { text: MESSAGES.noStorage(), isFault: true }));
  }

  private undo(): void {
    const { earlier = {} } = this;
    this.change(() => earlier, MESSAGES.undone());
    this.earlier = undefined;
  }
}
