import { range } from 'd3';
import { html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Picture } from '../../../core/chips/picture.ts';
import type { ScreenLayout } from '../../../core/machines/description.ts';
import { SCREEN_ADDRESS as WORDS } from '../../dutch/figures/screen-address.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp, numbersIn, wordsIn } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import { Painter, type Box } from '../screen/paint.ts';
import { BLOCK, blockStart, magnifier, screenMarks, TONES } from './marks.ts';
import { groupsOf, groupValue, isAxis, isOnScreen, numberOf, placeAt, withNumber } from './places.ts';
import type { Group, Place, Writing } from './places.ts';
import { addressStyles } from './styles.ts';

const PAIRS = ['bc', 'de', 'hl'] as const;
const ARROWS: Readonly<Record<string, Place>> = {
  ArrowLeft: { x: -BLOCK, y: 0 },
  ArrowRight: { x: BLOCK, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The same bits, in the same colours, in an address and in x and y; beside them the place that they name. */
@customElement('figure-screen-address')
export class ScreenAddressFigure extends MachineFigure {
  static override styles = [figureStyles, addressStyles];

  override readonly restMs = 80;
  @state() private place: Place = { x: 0, y: 0 };
  /** What the arguments said last. The reader's own choice holds until that changes. */
  private given = '';
  private readonly painter = new Painter();
  private shown: { picture: Picture; screen: Box } | undefined;

  protected override willUpdate(): void {
    const machine = this.moment?.machine;
    const layout = machine?.description.screenLayout;
    if (!layout) return;
    const pair = PAIRS.find((name) => wordsIn(this.args).includes(name));
    const numbers = pair ? [machine.cpu[pair]] : numbersIn(this.args);
    if (numbers.join() === this.given) return;
    this.given = numbers.join();
    if (numbers.length > 1) this.moveTo(layout, numbers[0], numbers[1]);
    else this.place = placeAt(layout, numbers[0]) ?? this.place;
  }

  protected draw(moment: Moment): TemplateResult {
    const layout = moment.machine.description.screenLayout;
    const picture = moment.machine.picture();
    if (!layout || !picture) return html`<p class="note">${WORDS.noLayout}</p>`;
    const { width, height } = layout;
    const screen = { x: (picture.width - width) / 2, y: (picture.height - height) / 2, width, height };
    this.shown = { picture, screen };
    const visible = isOnScreen(layout, this.place);
    return html`<div class="parts">
      ${this.number(layout, 'pixels')}
      <div class="view">
        <div
          class="screen"
          role="application"
          tabindex="0"
          aria-label=${WORDS.screen}
          @click=${(event: MouseEvent) => this.pick(layout, event)}
          @keydown=${(event: KeyboardEvent) => this.walk(layout, event)}
        >
          <canvas></canvas>${visible ? screenMarks(layout, this.place) : ''}
        </div>
        <div class="row">
          ${this.stepButton(layout, -1, WORDS.previous)} ${this.stepButton(layout, 1, WORDS.next)}
          <span class="note">${WORDS.invitation}</span>
        </div>
      </div>
      <div class="bytes">${this.number(layout, 'y')} ${this.number(layout, 'x')}</div>
      ${this.number(layout, 'colours')}
      <div class="detail">
        ${visible ? magnifier(picture, screen, this.place) : ''}
        <p aria-live=${moment.running ? 'off' : 'polite'}>${this.sentences(moment, layout).join(' ')}</p>
      </div>
    </div>`;
  }

  protected override updated(): void {
    const canvas = this.renderRoot.querySelector('canvas');
    if (canvas && this.shown) this.painter.paint(canvas, this.shown.picture, this.shown.screen);
    // A group is as wide as its bits and the gaps between them.
    for (const group of this.renderRoot.querySelectorAll<HTMLElement>('.group')) {
      const bits = Number(group.dataset.bits);
      group.style.flex = `${bits} 1 ${3 * (bits - 1)}px`;
    }
  }

  private sentences({ machine }: Moment, layout: ScreenLayout): string[] {
    const { place } = this;
    const pixels = numberOf(layout, 'pixels', place);
    if (!isOnScreen(layout, place)) return [WORDS.beyond(pixels, layout.height)];
    const colours = numberOf(layout, 'colours', place);
    return [
      WORDS.pixels(pixels, machine.memory.peek(pixels), blockStart(place.x), place.y),
      WORDS.colours(colours, machine.memory.peek(colours)),
      ...(machine.spotsOf?.('memory', pixels).length === 0 ? [WORDS.hidden] : []),
    ];
  }

  private number(layout: ScreenLayout, writing: Writing): TemplateResult {
    const value = numberOf(layout, writing, this.place);
    const bytes = groupsOf(layout, writing).map(
      (groups) => html`<div class="byte">${groups.map((group) => this.group(layout, writing, group))}</div>`,
    );
    const heading = (reading: string | number): TemplateResult =>
      html`<p class="heading">${WORDS.numbers[writing]} <span class="mono">${reading}</span></p>`;
    if (isAxis(writing)) return html`<div>${heading(value)} ${bytes}</div>`;
    return html`<div data-address=${value}>
      ${heading(WORDS.address(value))}
      <div class="bytes">${bytes}</div>
    </div>`;
  }

  private group(layout: ScreenLayout, writing: Writing, group: Group): TemplateResult {
    const value = numberOf(layout, writing, this.place);
    const name = WORDS.fields[group.id];
    const switches = range(group.lowest + group.bits - 1, group.lowest - 1, -1).map((bit) => {
      const level = (value >> bit) & 1;
      if (group.id === 'fixed') return html`<span class="bit">${level}</span>`;
      return html`<button
        class="bit ${level ? 'on' : ''}"
        aria-label="${WORDS.bit(WORDS.numbers[writing], name, bit)}: ${level}"
        aria-pressed=${level === 1}
        @click=${() => (this.place = withNumber(layout, writing, value ^ (1 << bit), this.place))}
      >
        ${level}
      </button>`;
    });
    return html`<div class="group ${TONES[group.id]}" data-bits=${group.bits}>
      <div class="bits">${switches}</div>
      <p class="name">${name} <b>${group.id === 'fixed' ? '' : groupValue(value, group)}</b></p>
    </div>`;
  }

  private stepButton(layout: ScreenLayout, by: number, label: string): TemplateResult {
    const address = numberOf(layout, 'pixels', this.place) + by;
    const next = withNumber(layout, 'pixels', address, this.place);
    const possible = isOnScreen(layout, next);
    return html`<button
      class="button"
      aria-disabled=${!possible}
      @click=${() => (this.place = possible ? next : this.place)}
    >
      ${label}
    </button>`;
  }

  private pick(layout: ScreenLayout, event: MouseEvent): void {
    const { left, top, width, height } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const x = ((event.clientX - left) / width) * layout.width;
    const y = ((event.clientY - top) / height) * layout.height;
    this.moveTo(layout, Math.floor(x), Math.floor(y));
  }

  private walk(layout: ScreenLayout, event: KeyboardEvent): void {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    this.moveTo(layout, this.place.x + ARROWS[event.key].x, this.place.y + ARROWS[event.key].y);
  }

  private moveTo({ width, height }: ScreenLayout, x: number, y: number): void {
    this.place = { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) };
  }
}
