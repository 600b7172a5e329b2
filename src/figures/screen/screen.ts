import { html, nothing, svg, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Picture, ScreenSpot } from '../../../core/chips/picture.ts';
import { hex } from '../../../core/hex.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import { SCREEN_MESSAGES as MESSAGES } from '../../dutch/screen.ts';
import { announce } from '../../site/announce.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { EVERY_FRAME, Figure } from '../figure.ts';
import { cellAt, cropOf, Painter, type Box } from './paint.ts';
import { screenStyles } from './screen-styles.ts';
import { FILLER, TextField } from './text-field.ts';
import { Typist } from './typist.ts';

const MOST_LIT_BYTES = 80;
/** While a program runs, its text form is read again after this many frames. */
const TEXT_FRAMES = 25;
const MOVES: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The true picture. It takes the keyboard, and ties each place in it to the byte that draws it. */
@customElement('acht-screen')
export class ScreenFigure extends Figure {
  static override styles = [baseStyles, screenStyles];

  @query('canvas') private canvas!: HTMLCanvasElement;
  @query('textarea') private field!: HTMLTextAreaElement;
  @state() private hovered: ScreenSpot | undefined;
  @state() private chosen: ScreenSpot | undefined;
  @state() private showsKeys = false;
  /** It stays once it is there, so that a game can be played with the phone's keyboard put away. */
  @state() private showsSpecialKeys = false;

  override readonly restMs = EVERY_FRAME;

  private readonly painter = new Painter();
  private readonly typist = new Typist(
    (action) => this.actions?.change(action),
    () => this.requestUpdate(),
  );
  private readonly textField = new TextField((text) => this.typist.tap(text));
  private picture: Picture | undefined;
  private crop: { key: string; box: Box } | undefined;
  private text = '';
  private textFrame = 0;
  /** The rows as they were at the last Enter, which a screen reader need not hear again. */
  private toldRows: readonly string[] = [];
  private readonly told = new Map<object, string>();

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    const { moment } = this;
    if (changed.has('showsKeys') && this.showsKeys) void import('./keyboard-element.ts');
    if (changed.has('showsSpecialKeys') && this.showsSpecialKeys) void import('./special-keys-element.ts');
    if (!moment || !(changed.has('moment') || changed.has('args'))) return;
    this.typist.follow(moment);
    const picture = (this.picture = moment.machine.picture());
    if (!picture) return;
    // Another screen mode may have wider columns.
    const columnWidth = cellAt(moment.machine, picture.width >> 1, picture.height >> 1)?.width;
    const key = [picture.width, picture.height, columnWidth, ...this.args].join();
    if (this.crop?.key !== key)
      this.crop = { key, box: cropOf(moment.machine, picture, this.args.map(Number)) };
    if (moment.running && Math.abs(moment.machine.frame - this.textFrame) < TEXT_FRAMES) return;
    this.textFrame = moment.machine.frame;
    this.readText(moment.machine, !moment.running);
  }

  protected override render(): TemplateResult {
    const machine = this.moment?.machine;
    const keyboard = machine?.description.keyboard;
    const box = this.crop?.box;
    const { typist, textField } = this;
    const takesKeys = this.moment?.pace !== 'over';
    return html`<div class="frame">
        <div class="picture">
          <canvas aria-hidden="true"></canvas>
          <svg
            aria-hidden="true"
            preserveAspectRatio="none"
            viewBox=${box ? `${box.x} ${box.y} ${box.width} ${box.height}` : '0 0 1 1'}
          >
            ${this.litSpots().map(({ x, y, width, height }) => svg`<rect x=${x} y=${y} width=${width} height=${height}></rect>`)}
          </svg>
          <textarea
            aria-label=${MESSAGES.label()}
            aria-describedby="text"
            autocapitalize="off"
            autocomplete="off"
            autocorrect="off"
            inputmode=${takesKeys ? 'text' : 'none'}
            spellcheck="false"
            .value=${FILLER}
            @focus=${this.onFocus}
            @blur=${this.onBlur}
            @keydown=${this.onKeyDown}
            @keyup=${(event: KeyboardEvent) => typist.keyUp(event)}
            @input=${(event: InputEvent) => textField.read(this.field, event.isComposing)}
            @compositionend=${() => textField.read(this.field, false)}
            @paste=${this.onPaste}
            @pointermove=${(event: PointerEvent) => this.hover(this.spotUnder(event))}
            @pointerleave=${() => this.hover(undefined)}
            @pointerup=${(event: PointerEvent) => (this.showsSpecialKeys ||= takesKeys && event.pointerType === 'touch')}
            @click=${this.onClick}
          ></textarea>
        </div>
      </div>
      <pre id="text" class="for-readers">${this.text || MESSAGES.noText()}</pre>
      ${
        this.showsSpecialKeys && !this.showsKeys && keyboard
          ? html`<acht-special-keys
              .keyboard=${keyboard}
              .typist=${typist}
              .latched=${typist.latched}
            ></acht-special-keys>`
          : nothing
      }
      <div class="under">
        <span class="note">${typist.notice || (machine && this.readout(machine))}</span>
        ${this.chosen ? html`<button class="button quiet" @click=${this.askWriter}>Wie schreef dit?</button>` : nothing}
        <button
          class="button quiet"
          aria-pressed=${this.showsKeys}
          @click=${() => (this.showsKeys = !this.showsKeys)}
        >
          Toetsen
        </button>
      </div>
      ${
        this.showsKeys && keyboard
          ? html`<acht-keyboard
              .keyboard=${keyboard}
              .typist=${typist}
              .latched=${typist.latched}
            ></acht-keyboard>`
          : nothing
      }`;
  }

  protected override updated(): void {
    const { picture, crop, moment, canvas } = this;
    if (!picture || !crop || !moment) return;
    const { box } = crop;
    const pixelAspect = ((moment.machine.description.screenAspect ?? 4 / 3) * picture.height) / picture.width;
    canvas.parentElement?.style.setProperty('aspect-ratio', String((pixelAspect * box.width) / box.height));
    canvas.classList.toggle('enlarged', box.width < 330);
    this.painter.paint(canvas, picture, box);
    const note = this.renderRoot.querySelector('.note');
    if (
      note &&
      (this.typist.notice || this.chosen) &&
      !moment.running &&
      this.field.matches(':focus-visible')
    )
      this.tell(note, note.textContent);
  }

  private tell(speaker: object, text: string): void {
    if (text !== this.told.get(speaker)) announce(speaker, text);
    this.told.set(speaker, text);
  }

  /** For who types into the screen, what is new on it is spoken when the machine comes to rest. */
  private readText(machine: Machine, isAtRest: boolean): void {
    const rows = machine.screenText().map((row) => row.trimEnd());
    this.text = rows.join('\n').trimEnd();
    if (!isAtRest) return;
    const news = rows.filter((row) => !this.toldRows.includes(row));
    if (this.hasUpdated && this.field.matches(':focus')) this.tell(this, news.join('\n'));
    else this.toldRows = rows;
  }

  private readout(machine: Machine): TemplateResult | string {
    const spot = this.hovered ?? this.chosen;
    if (!spot) return machine.description.name;
    const [value] = machine.read(spot.space, spot.address, 1);
    const space = spot.space === 'memory' ? '' : `${spot.space.toUpperCase()} `;
    return html`rij ${spot.row}, kolom ${spot.column}: ${space}<code>&H${hex(spot.address, 4)}</code> bevat
      <code>${value}</code>`;
  }

  private litSpots(): ScreenSpot[] {
    const { pointed, moment, chosen } = this;
    const count = Math.min(pointed?.length ?? 0, MOST_LIT_BYTES);
    const lit = Array.from({ length: count }, (_, offset) =>
      pointed ? (moment?.machine.spotsOf?.(pointed.space, pointed.address + offset) ?? []) : [],
    );
    return [...lit.flat(), ...(chosen ? [chosen] : [])];
  }

  private spotUnder(event: MouseEvent): ScreenSpot | undefined {
    const box = this.crop?.box;
    if (!box) return undefined;
    const x = box.x + Math.floor((event.offsetX / this.canvas.clientWidth) * box.width);
    const y = box.y + Math.floor((event.offsetY / this.canvas.clientHeight) * box.height);
    return this.moment?.machine.spotsAt?.(x, y)[0];
  }

  private hover(spot: ScreenSpot | undefined): void {
    if (spot?.address === this.hovered?.address && spot?.x === this.hovered?.x) return;
    this.hovered = spot;
    this.actions?.point(spot && { space: spot.space, address: spot.address, length: 1 });
  }

  private askWriter(): void {
    if (this.chosen)
      this.actions?.findWriter({ kind: 'byte', space: this.chosen.space, address: this.chosen.address });
  }

  private onFocus(): void {
    this.textField.reset(this.field);
    this.actions?.keepAwake(true);
  }

  private onClick(event: MouseEvent): void {
    this.chosen = this.spotUnder(event);
    this.field.setSelectionRange(this.field.value.length, this.field.value.length);
  }

  private onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    this.typist.paste(event.clipboardData?.getData('text/plain') ?? '');
  }

  private onBlur(): void {
    this.typist.releaseAll();
    this.actions?.keepAwake(false);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const move = event.altKey ? MOVES[event.key] : undefined;
    const box = this.crop?.box;
    if (!move || !box) {
      if (event.key === 'Dead') this.textField.awaitsAccent = true;
      if (event.key === 'Enter') this.toldRows = this.text.split('\n');
      if (event.isComposing || !this.typist.keyDown(event)) return;
      this.chosen = undefined;
      this.textField.awaitsAccent = false;
      return event.preventDefault();
    }
    event.preventDefault();
    const middle = { x: box.x + (box.width >> 1), y: box.y + (box.height >> 1), width: 0, height: 0 };
    const { x, y, width, height } = this.chosen ?? middle;
    this.chosen = this.moment?.machine.spotsAt?.(x + move[0] * width, y + move[1] * height)[0] ?? this.chosen;
  }
}
