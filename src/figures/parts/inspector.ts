import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { WORDS } from '../../dutch/figures/common.ts';
import { INSPECTOR } from '../../dutch/figures/inspector.ts';
import type { Moment } from '../../notebook/moment.ts';
import type { FigureActions } from '../figure.ts';
import { bitSwitches } from './bits.ts';
import { readNumber, signed } from './numbers.ts';
import { figureStyles } from './styles.ts';
import { inspect, type Inspected, type Subject } from './subject.ts';

const styles = css`
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    margin-top: 12px;
    padding: 6px 10px 10px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--card);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }
  header p {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .row.loose {
    gap: 8px 18px;
  }
  .bits {
    max-width: 100%;
  }
  dl {
    display: flex;
    gap: 16px;
  }
  dd {
    font: 600 14px var(--mono);
  }
  input {
    width: 130px;
    min-height: 34px;
    padding: 0 8px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--card);
    font: 16px var(--mono);
  }
  input::placeholder {
    color: var(--muted);
    font: 13px var(--sans);
  }
`;

/** A selected byte, register or flag: all its readings, a way to change it, and the way to its last writer. */
@customElement('figure-inspector')
export class Inspector extends LitElement {
  static override styles = [figureStyles, styles];

  @property({ attribute: false }) moment!: Moment;
  @property({ attribute: false }) subject!: Subject;
  @property({ attribute: false }) actions: FigureActions | undefined;
  @state() private fault = '';

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('subject')) this.fault = '';
  }

  protected override render(): TemplateResult {
    const inspected = inspect(this.subject, this.moment, this.actions);
    return html`<section aria-label=${inspected.title} @keydown=${this.closeOnEscape}>
      <header>
        <p><b>${inspected.title}</b> <span class="note">${inspected.remark}</span></p>
        <button class="button quiet" @click=${this.close}>${WORDS.close}</button>
      </header>
      ${inspected.bits === 1 ? nothing : this.readings(inspected)}
      <div class="row">
        ${this.editor(inspected)}
        <button class="button" @click=${() => this.actions?.findWriter(inspected.place)}>
          ${INSPECTOR.whoWrote}
        </button>
        ${this.watchButton()}
      </div>
      <p class="fault" role="alert" ?hidden=${!this.fault}>${this.fault}</p>
    </section>`;
  }

  private readings({ value, bits, set }: Inspected): TemplateResult {
    const character = bits === 8 ? this.moment.machine.description.characterOf(value) : undefined;
    const flip = (bit: number): void => set?.(value ^ (1 << bit));
    const readings = [
      [WORDS.hex, WORDS.inHex(value, bits / 4)],
      [WORDS.decimal, value],
      [WORDS.signed, WORDS.withSign(signed(value, bits))],
      ...(character ? [[WORDS.character, WORDS.quoted(character)]] : []),
    ];
    return html`<div class="row loose">
      ${bits === 16 ? bitSwitches(value, flip, 8) : nothing} ${bitSwitches(value, flip)}
      <dl>
        ${readings.map(
          ([name, reading]) =>
            html`<div>
              <dt class="small">${name}</dt>
              <dd>${reading}</dd>
            </div>`,
        )}
      </dl>
    </div>`;
  }

  private editor(inspected: Inspected): TemplateResult {
    const { value, bits, set } = inspected;
    if (!set) return html`<p class="note">${INSPECTOR.readOnly}</p>`;
    if (bits === 1) {
      return html`<button class="button" @click=${() => set(value ^ 1)}>${INSPECTOR.flip(value)}</button>`;
    }
    return html`<form class="row" @submit=${(event: Event) => this.submit(event, inspected)}>
      <input
        aria-label=${INSPECTOR.newValue}
        placeholder=${INSPECTOR.newValue}
        maxlength="24"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
      />
      <button class="button primary">${INSPECTOR.set}</button>
    </form>`;
  }

  private watchButton(): TemplateResult | typeof nothing {
    const { subject } = this;
    if (subject.kind !== 'byte' || subject.space !== 'memory') return nothing;
    return html`<button
      class="button"
      aria-pressed=${this.moment.watched?.includes(subject.address) ?? false}
      @click=${() => this.actions?.toggleWatch(subject.address)}
    >
      ${INSPECTOR.stopOnWrite}
    </button>`;
  }

  private submit(event: Event, { bits, set }: Inspected): void {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const text = (form.elements[0] as HTMLInputElement).value;
    const value = readNumber(text, (character) => this.moment.machine.description.codeOf(character));
    const highest = 2 ** bits - 1;
    if (value === undefined) this.fault = INSPECTOR.noNumber;
    else if (value > highest || value < -(2 ** (bits - 1))) this.fault = INSPECTOR.tooLarge(text, highest);
    else {
      this.fault = '';
      set?.(value & highest);
      form.reset();
    }
  }

  private closeOnEscape(event: KeyboardEvent): void {
    if (event.key === 'Escape') this.close();
  }

  private close(): void {
    this.dispatchEvent(new Event('close'));
  }
}
