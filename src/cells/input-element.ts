import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { hex } from '../../core/hex.ts';
import { showValue } from '../notebook/expressions/value.ts';
import type { LiveInput } from '../notebook/live/live-input.ts';
import type { Control, InputValue } from '../notebook/notebook.ts';
import { baseStyles } from '../site/base-styles.ts';

type PlainControl = Exclude<Control, { type: 'pattern' | 'teletext' }>;

@customElement('acht-input')
export class InputElement extends LitElement {
  static override styles = [
    baseStyles,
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
      /* On a phone the value stays beside the label, and the control gets the whole width below them. */
      @media (max-width: 560px) {
        .control {
          row-gap: 0;
        }
        #label {
          flex: 1 1 0;
        }
        .choices,
        input {
          flex-basis: 100%;
          order: 1;
          margin-top: 4px;
        }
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

  constructor(
    private readonly input: LiveInput,
    private readonly kind: PlainControl,
  ) {
    super();
  }

  private get value(): InputValue {
    return this.input.value;
  }

  private set(value: InputValue): void {
    this.input.keep(value);
    this.input.publish();
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`<div class="control" role="group" aria-labelledby="label">
      <span id="label">${this.input.cell.label}</span>${this.control(this.kind)}
    </div>`;
  }

  private control(control: PlainControl): TemplateResult {
    const number = Number(this.value);
    const typed = (event: Event): string => (event.target as HTMLInputElement).value;
    switch (control.type) {
      case 'slider': {
        const shown = control.hex ? `&H${hex(number, control.to > 0xff ? 4 : 2)}` : showValue(number);
        return html`<input
            type="range"
            aria-labelledby="label"
            min=${control.from}
            max=${control.to}
            step=${control.step}
            aria-valuetext=${shown}
            .value=${String(number)}
            @input=${(event: Event) => this.set(Number(typed(event)))}
          /><output aria-hidden="true">${shown}</output>`;
      }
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
      aria-label="bit ${bit}: ${level}"
      aria-pressed=${level === 1}
      @click=${() => this.set(number ^ (1 << bit))}
    >
      ${level}
    </button>`;
  }
}
