import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Model } from '../../../../core/machines/description.ts';
import { withCode } from '../../../cells/with-code.ts';
import { OWN_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { MACHINES } from '../../../machines/list.ts';
import { MODELS } from '../../../notebook/format/choices.ts';
import { withMachine } from '../document/edits.ts';
import type { OpenNotebook } from '../store/open-notebook.ts';

export const titleOf = ({ own }: OpenNotebook): string => own.title || MESSAGES.untitled;

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value.trim();

export function faultNotices(messages: readonly string[]): TemplateResult[] {
  return messages.map((message) => html`<p class="notice fault">${withCode(message)}</p>`);
}

/** The machine can always be changed, since that of a file is a guess; the title while the notebook is being edited. */
export function notebookHeader(open: OpenNotebook, isEditing: boolean): TemplateResult {
  const title = titleOf(open);
  const chosen = open.own.machine?.model ?? '';
  const option = (model: Model): TemplateResult =>
    html`<option value=${model} .selected=${live(model === chosen)}>${MACHINES[model].title}</option>`;
  const rename = (event: Event): void => {
    if (valueOf(event)) open.rename(valueOf(event));
    else (event.target as HTMLInputElement).value = title;
  };
  return html`<header>
    <div class="kicker row">
      <a href="#">Schriften</a> ·
      <select
        class="field"
        aria-label="Machine"
        @change=${(event: Event) => open.change(withMachine(open.outline, valueOf(event) as Model))}
      >
        ${chosen ? nothing : html`<option disabled selected>Kies een machine</option>`} ${MODELS.map(option)}
      </select>
    </div>
    <h1 class=${isEditing ? 'for-readers' : ''}>${title}</h1>
    ${isEditing ? html`<input class="title" aria-label="Titel" maxlength="100" .value=${title} @change=${rename} />` : nothing}
  </header>`;
}

export function notebookNotices(open: OpenNotebook): TemplateResult {
  const visiting = html`<p class="notice row">
    <span>${MESSAGES.visiting}</span>
    <button class="button" @click=${() => open.keep()}>Bewaar als eigen schrift</button>
  </p>`;
  return html`<div class="notices" role="status">
    ${open.id ? nothing : visiting}
    ${open.wasCopied ? html`<p class="notice">${MESSAGES.copied}</p>` : nothing}
    ${faultNotices(open.own.headProblems)}
  </div>`;
}
