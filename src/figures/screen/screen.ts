import { html, nothing, svg, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Picture, ScreenSpot } from '../../../core/chips/picture.ts';
import { hex } from '../../../core/hex.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import { sharedStyles } from '../../site/shared-styles.ts';
import { Figure } from '../figure.ts';
import './keyboard-element.ts';
import { cropOf, Painter, type Box } from './paint.ts';
import { screenStyles } from './screen-styles.ts';
import { Typist } from './typist.ts';

const MOST_LIT_BYTES = 80;
/** A phone's keyboard reports Backspace only if there is something to delete. */
const FILLER = ' ';
const MOVES: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The true picture. It takes the keyboard, and ties each place in it to the byte that draws it. */
@customElement('acht-screen')
export class ScreenFigure extends Figure {
  static override styles = [sharedStyles, screenStyles];

  @query('canvas') private canvas!: HTMLCanvasElement;
  @state() private hovered: ScreenSpot | undefined;
  @state() private chosen: ScreenSpot | undefined;
  @state() private showsKeys = false;
  @state() private notice = '';

  private readonly painter = new Painter();
  private readonly typist = new Typist(
    () => this.moment?.machine,
    (action) => this.actions?.change(action),
    (message) => (this.notice = message),
  );
  private picture: Picture | undefined;
  private crop: { key: string; box: Box } | undefined;
  private text = '';

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    const { moment } = this;
    if (!moment || !(changed.has('moment') || changed.has('args'))) return;
    const picture = (this.picture = moment.machine.picture());
    if (!picture) return;
    const key = [picture.width, picture.height, ...this.args].join();
    if (this.crop?.key !== key)
      this.crop = { key, box: cropOf(moment.machine, picture, this.args.map(Number)) };
    if (!moment.running || moment.machine.frame % 25 === 0)
      this.text = moment.machine.screenText().join('\n').trimEnd();
  }

  protected override render(): TemplateResult {
    const machine = this.moment?.machine;
    const keyboard = machine?.description.keyboard;
    const box = this.crop?.box;
    return html`<div class="frame">
        <div class="picture">
          <canvas></canvas>
          <svg
            aria-hidden="true"
            preserveAspectRatio="none"
            viewBox=${box ? `${box.x} ${box.y} ${box.width} ${box.height}` : '0 0 1 1'}
          >
            ${this.litSpots().map(({ x, y, width, height }) => svg`<rect x=${x} y=${y} width=${width} height=${height}></rect>`)}
          </svg>
          <textarea
            aria-label="Scherm. Wat je typt gaat naar de machine. Met Alt en de pijltjes kies je een plek."
            aria-describedby="text"
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            .value=${FILLER}
            @focus=${() => this.actions?.keepAwake(true)}
            @blur=${this.onBlur}
            @keydown=${this.onKeyDown}
            @keyup=${(event: KeyboardEvent) => this.typist.hand.release(event.code)}
            @input=${this.onInput}
            @compositionend=${this.onInput}
            @pointermove=${(event: PointerEvent) => this.hover(this.spotUnder(event))}
            @pointerleave=${() => this.hover(undefined)}
            @click=${(event: MouseEvent) => (this.chosen = this.spotUnder(event))}
          ></textarea>
        </div>
      </div>
      <pre id="text" class="for-readers">${this.text}</pre>
      <div class="under">
        <span class="note">${this.notice || (machine && this.readout(machine))}</span>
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
          ? html`<acht-keyboard .keyboard=${keyboard} .hand=${this.typist.hand}></acht-keyboard>`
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

  private onBlur(): void {
    this.typist.hand.releaseAll();
    this.actions?.keepAwake(false);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const move = event.altKey ? MOVES[event.key] : undefined;
    const box = this.crop?.box;
    if (!move || !box) {
      if (event.key.length === 1) this.chosen = undefined;
      return this.typist.keyDown(event);
    }
    event.preventDefault();
    const middle = { x: box.x + (box.width >> 1), y: box.y + (box.height >> 1), width: 0, height: 0 };
    const { x, y, width, height } = this.chosen ?? middle;
    this.chosen = this.moment?.machine.spotsAt?.(x + move[0] * width, y + move[1] * height)[0] ?? this.chosen;
  }

  private onInput(event: InputEvent): void {
    if (event.isComposing) return;
    const field = event.target as HTMLTextAreaElement;
    if (field.value === '') this.typist.tap('Backspace');
    else if (field.value !== FILLER) this.typist.type(field.value.replace(/^ | $/, ''));
    field.value = FILLER;
  }
}
