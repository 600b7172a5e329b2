import { html, svg, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { COLOUR_NAMES, EFFECT_NAMES, TELETEXT_WORDS as WORDS } from '../../dutch/editors.ts';
import { characterOf, typedCode } from '../../machines/teletext-characters.ts';
import { addressOf, TeletextPicture } from '../../machines/teletext-picture.ts';
import {
  blankPage,
  BLOCK_BITS,
  COLUMNS,
  hasBlock,
  MOSAIC_COLOUR,
  showsMosaics,
  SPACE,
  withBlock,
  type TeletextPage,
} from '../../notebook/drawings/teletext.ts';
import type { LiveInput } from '../../notebook/live/live-input.ts';
import { withCode } from '../with-code.ts';
import { BytesEditor } from './bytes-editor.ts';
import { followStroke } from './stroke.ts';
import { editorStyles } from './styles.ts';
import { teletextStyles } from './teletext-styles.ts';

const COLOURS = [1, 2, 3, 4, 5, 6, 7];
const STEPS = { left: -1, up: -COLUMNS, down: COLUMNS, right: 1 } as const;
/** A phone's keyboard reports Backspace only if there is something to delete. */
const FILLER = '\u200b';

function colourName(code: number): string | undefined {
  const colour = code % MOSAIC_COLOUR;
  if (code >= SPACE || !COLOURS.includes(colour)) return undefined;
  return `${code > MOSAIC_COLOUR ? WORDS.mosaics : WORDS.letters} ${COLOUR_NAMES[colour]}`;
}

/** A teletext page to type and draw on. A control code takes a cell, as it does in the machine. */
@customElement('acht-teletext-editor')
export class TeletextEditor extends BytesEditor {
  static override styles = [editorStyles, teletextStyles];

  @query('canvas') private canvas!: HTMLCanvasElement;
  @state() private cursor = 0;
  @state() private draws = false;
  @state() private showsCodes = true;
  @state() private notice = '';
  private readonly picture = new TeletextPicture();

  constructor(
    input: LiveInput,
    private readonly rows: number,
  ) {
    super(input);
    this.style.setProperty('--rows', String(rows));
  }

  protected blank(): TeletextPage {
    return blankPage(this.rows);
  }

  protected override updated(): void {
    this.picture.paint(this.canvas, this.bytes);
  }

  protected drawing(): TemplateResult {
    const codes = this.showsCodes ? this.bytes.flatMap((code, place) => (code < SPACE ? [place] : [])) : [];
    const mark = (place: number, kind: string): TemplateResult =>
      svg`<rect class=${kind} x=${place % COLUMNS} y=${Math.floor(place / COLUMNS)} width="1" height="1"></rect>`;
    return html`<div class="table">
      <div class="sheet">
        <div class="frame">
          <div class="picture ${this.draws ? 'drawing' : ''}" @pointerdown=${this.onPointerDown}>
            <canvas></canvas>
            <svg aria-hidden="true" preserveAspectRatio="none" viewBox="0 0 ${COLUMNS} ${this.rows}">
              ${codes.map((place) => mark(place, 'code'))} ${mark(this.cursor, 'cursor')}
            </svg>
            <textarea
              aria-label=${WORDS.page}
              aria-describedby="row"
              autocapitalize="off"
              autocomplete="off"
              spellcheck="false"
              .value=${FILLER}
              @click=${this.onClick}
              @keydown=${this.onKeyDown}
              @input=${this.onInput}
              @compositionend=${this.onInput}
            ></textarea>
          </div>
        </div>
        <p id="row" class="for-readers">${this.rowText()}</p>
        <p class="note ${this.notice ? 'fault' : ''}" role="status">
          ${this.notice || withCode(this.placeText())}
        </p>
      </div>
      ${this.tools()}
    </div>`;
  }

  /** A click on a tool leaves the focus on the page, so that typing goes on. */
  private tools(): TemplateResult {
    const button = (label: string, action: () => void, pressed?: boolean): TemplateResult =>
      pressed === undefined
        ? html`<button class="button" @click=${action}>${label}</button>`
        : html`<button class="button" aria-pressed=${pressed} @click=${action}>${label}</button>`;
    const moves = (Object.keys(STEPS) as (keyof typeof STEPS)[]).map((move) =>
      this.moveButton(move, () => this.moveTo(this.cursor + STEPS[move])),
    );
    return html`<div class="tools" @mousedown=${(event: Event) => event.preventDefault()}>
      <div class="buttons">
        ${button(WORDS.typing, () => (this.draws = false), !this.draws)}
        ${button(WORDS.drawing, () => (this.draws = true), this.draws)}
        ${button(WORDS.showCodes, () => (this.showsCodes = !this.showsCodes), this.showsCodes)}
      </div>
      ${this.colours(WORDS.letters, 0)} ${this.colours(WORDS.mosaics, MOSAIC_COLOUR)}
      <div>
        <p class="heading">${WORDS.cell}</p>
        <div class="here">
          <div class="blocks">${BLOCK_BITS.map((bit, index) => this.block(bit, WORDS.blocks[index]))}</div>
          <div class="buttons">${moves} ${button(WORDS.erase, () => this.put(SPACE))}</div>
        </div>
      </div>
      <div>
        <p class="heading">${WORDS.effects}</p>
        <div class="buttons">
          ${[...EFFECT_NAMES].map(([code, name]) => button(name, () => this.put(code)))}
        </div>
      </div>
    </div>`;
  }

  private colours(heading: string, base: number): TemplateResult {
    const swatch = (colour: number): TemplateResult =>
      html`<button
        class="button ink-${colour}"
        aria-label="${base === 0 ? 'A: ' : ''}${colourName(base + colour)}"
        title=${COLOUR_NAMES[colour]}
        @click=${() => this.put(base + colour)}
      >
        ${base === 0 ? 'A' : html`<i></i>`}
      </button>`;
    return html`<div>
      <p class="heading">${heading} …</p>
      <div class="colours">${COLOURS.map(swatch)}</div>
    </div>`;
  }

  private block(bit: number, name: string): TemplateResult {
    const on = hasBlock(this.bytes, this.cursor, bit);
    return html`<button
      class="button"
      aria-label=${name}
      aria-pressed=${on}
      @click=${() => this.setBlock(bit, !on)}
    ></button>`;
  }

  private placeText(): string {
    const { cursor, bytes } = this;
    const code = bytes[cursor];
    const isLetter = code > SPACE && !(showsMosaics(bytes, cursor) && code & SPACE);
    const meaning = isLetter
      ? characterOf(code)
      : (colourName(code) ?? EFFECT_NAMES.get(code))?.toLowerCase();
    return WORDS.place(
      Math.floor(cursor / COLUMNS),
      cursor % COLUMNS,
      addressOf(cursor),
      code,
      meaning ?? '',
    );
  }

  private get rowStart(): number {
    return this.cursor - (this.cursor % COLUMNS);
  }

  private rowText(): string {
    const codes = this.bytes.slice(this.rowStart, this.rowStart + COLUMNS);
    return codes.map((code) => characterOf(code) ?? ' ').join('');
  }

  private moveTo(place: number): void {
    this.notice = '';
    if (place >= 0 && place < this.bytes.length) this.cursor = place;
  }

  private put(code: number): void {
    this.change(this.bytes.with(this.cursor, code));
    this.moveTo(this.cursor + 1);
  }

  private setBlock(bit: number, on: boolean): void {
    const page = withBlock(this.bytes, this.cursor, bit, on);
    const obstacle = this.bytes[this.cursor] < SPACE ? WORDS.codeInTheWay : WORDS.noRoomForBlocks;
    this.notice = page ? '' : obstacle;
    if (page) this.change(page);
  }

  private placeAt(across: number, down: number): number {
    return Math.floor(down * this.rows) * COLUMNS + Math.floor(across * COLUMNS);
  }

  private onClick({ offsetX, offsetY }: MouseEvent): void {
    this.moveTo(this.placeAt(offsetX / this.canvas.clientWidth, offsetY / this.canvas.clientHeight));
  }

  /** A stroke that starts on a block rubs out. */
  private onPointerDown(event: PointerEvent): void {
    if (!this.draws) return;
    let ink: boolean | undefined;
    const visit = (across: number, down: number): void => {
      this.moveTo(this.placeAt(across, down));
      const band = Math.floor(down * this.rows * 3) % 3;
      const bit = BLOCK_BITS[2 * band + (Math.floor(across * COLUMNS * 2) % 2)];
      ink ??= !hasBlock(this.bytes, this.cursor, bit);
      this.setBlock(bit, ink);
    };
    this.beginStroke();
    followStroke(event, visit, () => this.endStroke());
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { cursor, rowStart } = this;
    const places: Record<string, number> = {
      ArrowLeft: cursor + STEPS.left,
      ArrowRight: cursor + STEPS.right,
      ArrowUp: cursor + STEPS.up,
      ArrowDown: cursor + STEPS.down,
      Home: rowStart,
      End: rowStart + COLUMNS - 1,
    };
    if (event.key === 'Delete') this.change(this.bytes.with(cursor, SPACE));
    else if (event.key === 'Backspace') this.rubOut();
    else if (event.key in places) this.moveTo(places[event.key]);
    else return;
    event.preventDefault();
  }

  private rubOut(): void {
    this.moveTo(this.cursor - 1);
    this.change(this.bytes.with(this.cursor, SPACE));
  }

  private onInput(event: InputEvent): void {
    if (event.isComposing) return;
    const field = event.target as HTMLTextAreaElement;
    if (field.value === '') this.rubOut();
    else this.type(field.value.replace(FILLER, ''));
    field.value = FILLER;
  }

  /** Over what is there. A line end behind a row that was just filled does not skip the next. */
  private type(text: string): void {
    const page = [...this.bytes];
    let [place, hasWrapped, notice] = [this.cursor, false, ''];
    for (const character of text.normalize('NFC')) {
      const code = typedCode(character);
      if (character === '\n') place += hasWrapped ? 0 : COLUMNS - (place % COLUMNS);
      else if (place >= page.length) notice = WORDS.full;
      else if (code === undefined) notice = WORDS.unknownCharacter(character);
      else page[place++] = code;
      hasWrapped = code !== undefined && place % COLUMNS === 0;
    }
    this.change(page);
    this.moveTo(place);
    this.notice = notice;
  }
}
