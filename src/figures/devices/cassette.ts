import { groups } from 'd3';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { FileFault } from '../../../core/file-fault.ts';
import { hex } from '../../../core/hex.ts';
import type { TapeBlockView, TapeView } from '../../../core/machines/views.ts';
import { CASSETTE } from '../../dutch/figures/devices.ts';
import { wordFileFault } from '../../dutch/files.ts';
import type { Moment } from '../../notebook/moment.ts';
import { dumpStyles } from '../bytes/dump.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp } from '../parts/numbers.ts';
import { rove } from '../parts/roving.ts';
import { figureStyles } from '../parts/styles.ts';
import { download } from '../../site/download.ts';

const LARGEST_FILE_MB = 4;
const FIRST_DATA_BYTES = 16;

const styles = css`
  .tape {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 4px 10px;
    min-height: 92px;
    max-height: 300px;
    padding: 6px 12px 8px 16px;
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--well);
  }
  .file {
    min-width: 0;
    max-width: 100%;
  }
  .file p {
    min-height: 20px;
    font: 600 12px/20px var(--mono);
  }
  .blocks {
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
  }
  .piece,
  .rest {
    position: relative;
    height: 36px;
    margin-bottom: 22px;
    border-radius: 4px;
  }
  .piece {
    width: 46px;
    border: 1px solid var(--program);
    background: var(--program-soft);
    color: var(--program);
    font-weight: 600;
    text-align: center;
  }
  .piece.headed {
    border-left: 9px solid var(--system);
  }
  .piece.bare {
    border-color: var(--system);
    background: var(--system-soft);
    color: var(--system);
  }
  .piece[aria-pressed='true'] {
    box-shadow: 0 0 0 2px var(--ink);
  }
  .rest {
    display: grid;
    flex: 1 0 110px;
    place-items: center;
    border: 1px dashed var(--line-strong);
  }
  .head {
    position: absolute;
    top: calc(100% + 6px);
    left: -18px;
    white-space: nowrap;
  }
  .headed .head {
    left: -26px;
  }
  .head::before {
    position: absolute;
    bottom: 100%;
    left: 10px;
    border: 5px solid transparent;
    border-bottom-color: var(--pc);
    content: '';
  }
  .contents {
    margin: 12px 0;
  }
  .run span {
    width: 26px;
    font: 13px/28px var(--mono);
    text-align: center;
  }
  .fault {
    margin-top: 8px;
  }
`;

@customElement('figure-cassette')
export class CassetteFigure extends MachineFigure {
  static override styles = [figureStyles, dumpStyles, styles];

  override readonly restMs = 250;
  /** Without a choice the figure opens the block that has just passed the head. */
  @state() private chosen: number | undefined;
  @state() private fault = '';
  @query('input') private picker!: HTMLInputElement;

  protected draw(moment: Moment): TemplateResult {
    const { machine } = moment;
    if (!machine.tape) return html`<p class="note">${CASSETTE.noRecorder}</p>`;
    const tape = machine.tape();
    const index = tape ? clamp(this.chosen ?? tape.position - 1, 0, tape.blocks.length - 1) : 0;
    const block = tape?.blocks[index];
    const isLidOpen = machine.isLidOpen?.() ?? false;
    const absence = isLidOpen ? CASSETTE.lidIsOpen : CASSETTE.noTape;
    const protect = (): void => this.actions?.change((live) => live.protectTape?.(!tape?.writeProtected));
    return html`<p class="heading">${CASSETTE.heading}</p>
      <div class="tape" @keydown=${rove}>
        ${tape ? this.tape(tape, index) : html`<p class="rest note">${absence}</p>`}
      </div>
      <div class="contents">${block ? contents(moment, block, index) : nothing}</div>
      <div class="row">
        <button
          class="button"
          ?hidden=${!machine.setLid}
          ?disabled=${!tape && !isLidOpen}
          @click=${() => this.actions?.change((live) => live.setLid?.(!isLidOpen))}
        >
          ${CASSETTE.moveLid(isLidOpen)}
        </button>
        <button class="button" ?disabled=${!block} @click=${this.save}>${CASSETTE.save}</button>
        <button class="button" @click=${() => this.picker.click()}>${CASSETTE.insert}</button>
        <button
          class="button"
          ?hidden=${!tape || !machine.protectTape}
          aria-pressed=${tape?.writeProtected ?? false}
          @click=${protect}
        >
          ${CASSETTE.protect}
        </button>
        <input type="file" hidden @change=${this.insert} />
      </div>
      <p class="fault" role="alert" ?hidden=${!this.fault}>${this.fault}</p>`;
  }

  private tape({ blocks, position, capacity }: TapeView, opened: number): TemplateResult {
    const head = (index: number): TemplateResult | typeof nothing =>
      index === position ? html`<span class="head tag tone-pc">${CASSETTE.head}</span>` : nothing;
    const piece = ([index, { header, data }]: [number, TapeBlockView]): TemplateResult =>
      html`<button
        class="piece ${header.length > 0 ? 'headed' : ''} ${data.length === 0 ? 'bare' : ''}"
        tabindex=${index === opened ? 0 : -1}
        aria-pressed=${index === opened}
        @click=${() => (this.chosen = index)}
      >
        <span class="for-readers">${CASSETTE.block}</span> ${index + 1} ${head(index)}
      </button>`;
    return html`${groups(blocks.entries(), ([, { file }]) => file).map(
        ([, pieces]) =>
          html`<div class="file">
            <p class="clipped">${pieces[0][1].name}</p>
            <div class="blocks">${pieces.map(piece)}</div>
          </div>`,
      )}
      <p class="rest note">${CASSETTE.room(capacity && capacity - blocks.length)} ${head(blocks.length)}</p>`;
  }

  private save(): void {
    const file = this.moment?.machine.exportTape?.();
    if (file) download(`${CASSETTE.fileName}.${file.extension}`, file.bytes);
  }

  private async insert(): Promise<void> {
    const file = this.picker.files?.[0];
    this.picker.value = '';
    if (!file) return;
    this.fault = file.size > LARGEST_FILE_MB * 2 ** 20 ? CASSETTE.tooLarge(LARGEST_FILE_MB) : '';
    if (this.fault) return;
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) {
      this.fault = CASSETTE.unreadable;
      return;
    }
    this.actions?.change((machine) => {
      try {
        machine.insertTape(new Uint8Array(buffer));
        this.chosen = undefined;
      } catch (error) {
        if (!(error instanceof FileFault)) throw error;
        this.fault = wordFileFault(error);
      }
    });
  }
}

function contents(
  { wording }: Moment,
  { header, fields, data }: TapeBlockView,
  index: number,
): TemplateResult {
  const field = (tone: string, title: string, bytes: Uint8Array, caption: string): TemplateResult =>
    html`<div class="field tone-${tone}">
      <span class="small">${title}</span>
      <span class="run">${Array.from(bytes, (byte) => html`<span>${hex(byte, 2)}</span>`)}</span>
      <span class="caption">${caption}</span>
    </div>`;
  return html`<p class="heading">${CASSETTE.inside(index + 1, header.length, data.length)}</p>
    <div class="fields">
      ${fields.map((one) =>
        field(
          'system',
          wording.tapeFields?.[one.id] ?? one.id,
          header.subarray(one.offset, one.offset + one.length),
          CASSETTE.fieldValue(one),
        ),
      )}
      ${
        data.length > 0
          ? field(
              'program',
              CASSETTE.data,
              data.subarray(0, FIRST_DATA_BYTES),
              CASSETTE.rest(data.length - FIRST_DATA_BYTES),
            )
          : nothing
      }
    </div>`;
}
