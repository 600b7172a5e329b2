import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Model } from '../../../../core/machines/description.ts';
import { FILE_KINDS } from '../../../dutch/own-files.ts';
import { MACHINE_NOTES, OWN_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { MACHINES } from '../../../machines/list.ts';
import { MODELS } from '../../../notebook/format/choices.ts';
import { readHeading } from '../../../notebook/format/read-heading.ts';
import { fileButton } from '../../file-button.ts';
import { SHELVED } from '../addresses.ts';
import { withTitle } from '../document/edits.ts';
import { outlineOf, textOf } from '../document/blocks.ts';
import { newNotebook } from '../document/new-cells.ts';
import { openFiles } from '../files/drop.ts';
import type { Shelf, Shelved } from '../store/shelf.ts';
import { iconButton } from './icon-button.ts';
import { ownStyles } from './own-styles.ts';

const WHEN = new Intl.DateTimeFormat('nl', { dateStyle: 'medium', timeStyle: 'short' });

const styles = css`
  .intro {
    margin: 0;
    font: 19px/1.55 var(--serif);
  }
  h2 {
    margin: 36px 0 12px;
    font-size: 22px;
    letter-spacing: -0.018em;
  }
  .machines {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
    gap: 10px;
  }
  .machines .button {
    display: grid;
    align-content: start;
    gap: 2px;
    padding: 14px;
    border-radius: 14px;
    font-size: 17px;
    text-align: left;
    white-space: normal;
  }
  .note {
    font-weight: 400;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    border-bottom: 1px solid var(--line);
  }
  li :is(a, form) {
    flex: 1;
    min-width: 0;
    padding: 10px 0;
  }
  li a {
    display: grid;
    font-size: 17px;
    font-weight: 600;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  li .field {
    flex: 1 1 8em;
  }
  .notice.row {
    justify-content: space-between;
  }
`;

/** The reader's notebooks, and the ways to a new one. */
@customElement('acht-shelf')
export class ShelfElement extends LitElement {
  static override styles = [ownStyles, styles];

  @state() private renaming: string | undefined;
  @state() private removed: { title: string; restore(): void } | undefined;

  /** `fault` says why the notebook in the address did not open. */
  constructor(
    private readonly shelf: Shelf,
    private readonly fault?: string,
  ) {
    super();
  }

  private readonly refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('storage', this.refresh);
    addEventListener('pageshow', this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('storage', this.refresh);
    removeEventListener('pageshow', this.refresh);
  }

  protected override render(): TemplateResult {
    const notebooks = this.shelf.list();
    const start = (model: Model): TemplateResult =>
      html`<button class="button" @click=${() => this.start(model)}>
        ${MACHINES[model].title} <span class="note">${MACHINE_NOTES[model]}</span>
      </button>`;
    return html`<h1>Schriften</h1>
      ${this.fault ? html`<p class="notice fault" role="alert">${this.fault}</p>` : nothing}
      <p class="intro">
        In een schrift werk je je eigen idee uit, met tekst, programma’s en figuren. Je schriften staan alleen
        in deze browser.
      </p>
      ${notebooks.length > 0 || this.removed ? html`<h2>Jouw schriften</h2>` : nothing}
      <div role="status">
        ${
          this.removed
            ? html`<p class="notice row">
                ${MESSAGES.removed(this.removed.title)}
                <button class="button restore" @click=${this.restore}>Zet terug</button>
              </p>`
            : nothing
        }
      </div>
      <ul>
        ${notebooks.map((notebook) => this.row(notebook))}
      </ul>
      <h2>Begin een nieuw schrift</h2>
      <div class="machines">${MODELS.map(start)}</div>
      <h2>Heb je al een bestand?</h2>
      <p>Sleep een schrift, programma of cassette naar een pagina van Achtbit, of kies het hier.</p>
      <div class="row">
        ${fileButton('Open een bestand', openFiles)}
        <span class="note">${FILE_KINDS}</span>
      </div>`;
  }

  private row({ id, text, changedAt }: Shelved): TemplateResult {
    const heading = readHeading(text);
    const title = heading.title || MESSAGES.untitled;
    if (this.renaming === id) {
      return html`<li>
        <form class="row" @submit=${(event: SubmitEvent) => this.rename(event, id)}>
          <input
            class="field"
            aria-label="Titel"
            required
            pattern=".*\\S.*"
            maxlength="100"
            .value=${title}
          />
          <button class="button primary">Klaar</button>
          <button class="button" type="button" @click=${() => (this.renaming = undefined)}>Annuleer</button>
        </form>
      </li>`;
    }
    const date = new Date(changedAt);
    const facts = [
      heading.machine && MACHINES[heading.machine.model].title,
      date.getTime() > 0 && WHEN.format(date),
    ];
    return html`<li>
      <a href=${SHELVED + id}>${title} <span class="note">${facts.filter(Boolean).join(' · ')}</span></a>
      <button class="button quiet" aria-label="Hernoem ${title}" @click=${() => (this.renaming = id)}>
        Hernoem
      </button>
      ${iconButton('remove', `Verwijder ${title}`, () => (this.removed = { title, restore: this.shelf.remove(id) }))}
    </li>`;
  }

  protected override updated(changed: Map<string, unknown>): void {
    if (changed.has('removed')) this.renderRoot.querySelector<HTMLElement>('.restore')?.focus();
    if (!changed.has('renaming') || !(this.renaming ?? changed.get('renaming'))) return;
    const field = this.renderRoot.querySelector<HTMLInputElement>('li .field');
    (field ?? this.renderRoot.querySelector('a'))?.focus();
    field?.select();
  }

  private start(model: Model): void {
    const titles = this.shelf.list().map(({ text }) => readHeading(text).title);
    let count = 1;
    while (titles.includes(MESSAGES.newTitle(count))) count++;
    location.hash = SHELVED + this.shelf.add(newNotebook(MESSAGES.newTitle(count), model));
  }

  private rename(event: SubmitEvent, id: string): void {
    event.preventDefault();
    const { value } = (event.target as HTMLFormElement).elements[0] as HTMLInputElement;
    const text = this.shelf.read(id)?.text;
    if (text !== undefined) this.shelf.write(id, textOf(withTitle(outlineOf(text), value.trim())));
    this.renaming = undefined;
  }

  private restore(): void {
    this.removed?.restore();
    this.removed = undefined;
  }
}
