import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { RUN_MESSAGES as MESSAGES } from '../dutch/run.ts';
import type { LiveProgram } from '../notebook/live/live-program.ts';
import { baseStyles } from '../site/base-styles.ts';
import './code/code-element.ts';
import { codeActionsOf, codeStateOf } from './code/code-of-program.ts';
import type { CodeActions } from './code/code-state.ts';
import { listingBarStyles } from './code/listing-styles.ts';
import { OnDemand } from './on-demand.ts';
import { withCode } from './with-code.ts';

/** Machine code that does not run by itself. The cells that use it follow when the reader leaves the text. */
@customElement('acht-part')
export class PartElement extends LitElement {
  static override styles = [
    baseStyles,
    listingBarStyles,
    css`
      .bar {
        padding-block: 6px;
        background: var(--well);
      }
      .bar.fault {
        background: var(--bad-soft);
        box-shadow: inset 4px 0 var(--bad);
      }
      .fault .note {
        color: inherit;
      }
    `,
  ];

  private readonly actions: CodeActions;
  private readonly faultWords = new OnDemand(this, () => import('../dutch/diagnostics.ts'));

  constructor(private readonly live: LiveProgram) {
    super();
    this.actions = codeActionsOf(live, () => this.commit());
  }

  private commit(): void {
    if (this.live.edited) this.live.restart({ then: 'wait' });
  }

  protected override render(): TemplateResult {
    const { live } = this;
    const [diagnostic] = live.draft?.diagnostics ?? [];
    const fault = diagnostic && (this.faultWords.value?.wordDiagnostic(diagnostic) ?? '');
    const size = live.draft?.assemblies[0].bytes.length;
    const note = fault ?? (size === undefined ? '' : MESSAGES.part(live.cell.name, size));
    return html`<acht-code
        .code=${codeStateOf(live, undefined)}
        .actions=${this.actions}
        @focusout=${this.commit}
      ></acht-code>
      <div class="bar ${fault ? 'fault' : ''}">
        <span class="note" role="status">${withCode(note)}</span>
        <button class="button quiet" @click=${() => live.reset()}>
          ${live.discarded === undefined ? 'Herstel' : 'Toch niet'}
        </button>
      </div>`;
  }
}
