import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { FileFault } from '../../../core/file-fault.ts';
import { MACHINES } from '../../machines/list.ts';
import type { LiveProgram } from '../../notebook/live/live-program.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { fileButton } from '../../site/file-button.ts';

const MOST_BYTES = 1 << 20;
const store = (): Promise<typeof import('idb-keyval')> => import('idb-keyval');

/** Joins the parts of a ROM: a monitor is smaller than its cartridge, and equal parts go by name. */
async function joined(files: readonly File[]): Promise<Uint8Array> {
  const parts = files.toSorted((one, other) => one.size - other.size || one.name.localeCompare(other.name));
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** Lets a cell run on the reader's own ROM images, which stay in her browser. */
@customElement('acht-own-rom')
export class OwnRomElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-basis: 100%;
        flex-wrap: wrap;
        align-items: center;
        gap: 8px;
        font-size: 14px;
      }
      .fault {
        color: var(--bad);
      }
    `,
  ];

  @property({ attribute: false }) live!: LiveProgram;
  @state() private rom: Uint8Array | undefined;
  @state() private fault = '';

  private get key(): string {
    return `achtbit:1:rom:${this.live.cell.machine.model}`;
  }

  protected override async firstUpdated(): Promise<void> {
    this.rom = await store()
      .then(({ get }) => get<Uint8Array>(this.key))
      .catch(() => undefined);
  }

  protected override render(): TemplateResult {
    const { live, rom, fault } = this;
    const hint = `Kies ${MACHINES[live.cell.machine.model].ownRom}. De bestanden blijven in je browser.`;
    return html`${fileButton('Laad een eigen ROM', (files) => this.load(files), { multiple: true })}
      ${
        rom
          ? html`<button
                class="button"
                aria-pressed=${!!live.rom}
                @click=${() => this.use(live.rom ? undefined : rom)}
              >
                Gebruik mijn ROM
              </button>
              <button class="button quiet" @click=${this.forget}>Vergeet mijn ROM</button>`
          : nothing
      } <span class="note ${fault ? 'fault' : ''}" role="status">${fault || (rom ? '' : hint)}</span>`;
  }

  private use(rom: Uint8Array | undefined): void {
    this.live.rom = rom;
    this.live.restart({ then: this.live.held ? 'wait' : 'run' });
    this.requestUpdate();
  }

  private async load(files: readonly File[]): Promise<void> {
    if (files.some(({ size }) => size > MOST_BYTES)) {
      this.fault = 'Dit bestand is groter dan 1 MB en kan dus geen ROM zijn.';
      return;
    }
    const rom = await joined(files);
    this.fault = await this.faultOf(rom);
    if (this.fault) return;
    this.rom = rom;
    this.use(rom);
    await store()
      .then(({ set }) => set(this.key, rom))
      .catch(() => (this.fault = 'Je ROM werkt, maar deze browser kan hem niet bewaren.'));
  }

  private async faultOf(rom: Uint8Array): Promise<string> {
    const { model, options } = this.live.cell.machine;
    try {
      (await MACHINES[model].load()).create({ ...options, rom });
      return '';
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      return (await import('../../dutch/files.ts')).wordFileFault(error);
    }
  }

  private async forget(): Promise<void> {
    this.rom = undefined;
    this.use(undefined);
    await store()
      .then(({ del }) => del(this.key))
      .catch(() => (this.fault = 'Deze browser laat zijn opslag niet wissen.'));
  }
}
