import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { hex } from '../../core/hex.ts';
import { showValue } from '../notebook/expressions/value.ts';
import type { Graph, Source } from '../notebook/live/graph.ts';
import type { Control, InputCell, InputValue } from '../notebook/notebook.ts';
import { sharedStyles } from '../site/shared-styles.ts';

/** A saved value counts only while the lesson's control can still give it. */
function allows(control: Control, value: InputValue | undefined): value is InputValue {
  if (control.type === 'choice') return control.options.some((option) => option.value === value);
  if (control.type === 'text') return typeof value === 'string' && value.length <= control.length;
  const [from, to] = control.type === 'bits' ? [0, 2 ** control.count - 1] : [control.from, control.to];
  return typeof value === 'number' && value >= from && value <= to;
}

@customElement('acht-input')
export class InputElement extends LitElement {
  static override styles = [
    sharedStyles,
    css`
      .control {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 4px 12px;
        min-height: 44px;
      }
      #label {
        flex: 0 0 9em;
        font-weight: 600;
      }
      .choices {
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
      }
      input {
        flex: 1 1 120px;
        min-width: 0;
        height: 40px;
        margin: 0;
        accent-color: var(--program);
      }
      input[type='text'] {
        padding: 0 10px;
        border: 1px solid var(--line-strong);
        border-radius: var(--radius);
        background: var(--card);
        font: 16px var(--mono);
      }
      output {
        min-width: 3.4em;
        padding: 2px 6px;
        border-radius: 6px;
        background: var(--changed-soft);
        font: 600 15px var(--mono);
        text-align: center;
      }
      .button.bit {
        width: 32px;
        padding: 0;
        font-family: var(--mono);
      }
      .button.button[aria-pressed='true'] {
        border-color: var(--program);
        background: var(--program);
        color: var(--card);
        box-shadow: none;
      }
    `,
  ];

  @state() private value: InputValue = 0;
  private readonly source: Source<InputValue>;

  constructor(
    private readonly graph: Graph,
    private readonly cell: InputCell,
  ) {
    super();
    const saved = graph.work.of(cell.name).value;
    this.value = allows(cell.control, saved) ? saved : cell.initial;
    this.source = graph.source(cell.name, this.value);
  }

  private set(value: InputValue): void {
    this.value = value;
    this.source.set(value);
    this.graph.work.save(this.cell.name, { value: value === this.cell.initial ? undefined : value });
  }

  protected override render(): TemplateResult {
    return html`<div class="control" role="group" aria-labelledby="label">
      <span id="label">${this.cell.label}</span>${this.control(this.cell.control)}
    </div>`;
  }

  private control(control: Control): TemplateResult {
    const number = Number(this.value);
    const typed = (event: Event): string => (event.target as HTMLInputElement).value;
    switch (control.type) {
      case 'slider':
        return html`<input
            type="range"
            aria-labelledby="label"
            min=${control.from}
            max=${control.to}
            step=${control.step}
            .value=${String(number)}
            @input=${(event: Event) => this.set(Number(typed(event)))}
          /><output
            >${control.hex ? `&H${hex(number, control.to > 0xff ? 4 : 2)}` : showValue(number)}</output
          >`;
      case 'bits':
        return html`<span class="choices">
            ${Array.from({ length: control.count }, (_, index) => this.bit(control.count - 1 - index))}
          </span>
          <output>${number}</output>`;
      case 'choice':
        return html`<span class="choices">
          ${control.options.map(
            ({ label, value }) =>
              html`<button
                class="button"
                aria-pressed=${value === this.value}
                @click=${() => this.set(value)}
              >
                ${label}
              </button>`,
          )}
        </span>`;
      case 'text':
        // A double quote would end the string in the program that the text goes into.
        return html`<input
          type="text"
          aria-labelledby="label"
          maxlength=${control.length}
          autocomplete="off"
          .value=${String(this.value)}
          @input=${(event: Event) => this.set(typed(event).replace(/["“”„]/g, "'"))}
        />`;
    }
  }

  private bit(bit: number): TemplateResult {
    const number = Number(this.value);
    const level = (number >> bit) & 1;
    return html`<button
      class="button bit"
      aria-label="bit ${bit}"
      aria-pressed=${level === 1}
      @click=${() => this.set(number ^ (1 << bit))}
    >
      ${level}
    </button>`;
  }
}
