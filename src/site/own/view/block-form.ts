import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { withCode } from '../../../cells/with-code.ts';
import { FORM_HELP } from '../../../dutch/own-starters.ts';
import { FIGURES } from '../../../figures/catalogue.ts';
import { INPUT_READERS } from '../../../notebook/format/read-input.ts';
import type { Cell } from '../../../notebook/notebook.ts';
import type { Block } from '../document/blocks.ts';
import { figureName, figuresIn, formOf, textOfForm, type FenceForm } from '../document/fence-form.ts';
import { fenceParts } from '../document/fences.ts';
import { ownStyles } from './own-styles.ts';

const styles = css`
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    margin-bottom: 10px;
    padding: 14px;
    border-radius: 14px;
    background: var(--well);
  }
  form > label {
    display: grid;
    gap: 4px;
  }
  form > label,
  legend {
    padding: 0;
    font-weight: 600;
  }
  .field {
    font-weight: 400;
  }
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(148px, 1fr));
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 40px;
  }
  [type='checkbox'] {
    flex: none;
    width: 18px;
    height: 18px;
    accent-color: var(--program);
  }
  p {
    margin: 0;
  }
`;

const LEAST_ROWS = 4;
const MOST_ROWS = 24;

/** The fields of one block. It sends `done` or `cancel`; `text` is then what the block should become. */
@customElement('acht-block-form')
export class BlockForm extends LitElement {
  static override styles = [ownStyles, styles];

  @property({ attribute: false }) block!: Block;
  /** Undefined for a text, and for a fence that could not be read. */
  @property({ attribute: false }) cell: Cell | undefined;
  @property({ attribute: false }) programs: readonly string[] = [];
  /** Its text is a stand-in, to be typed over. */
  @property({ attribute: false }) isNew = false;
  @state() private changes: Partial<FenceForm> = {};

  /** A program's body is edited in its cell, also while this form is open. */
  get text(): string {
    const { block, changes } = this;
    if (Object.keys(changes).length === 0) return block.text;
    return block.isFence ? textOfForm({ ...formOf(block.text), ...changes }) : (changes.body ?? '');
  }

  protected override render(): TemplateResult {
    const help = html`<p class="note">${withCode(FORM_HELP.text)}</p>`;
    return html`<form @submit=${this.finish} @keydown=${this.onKeyDown}>
      ${this.block.isFence ? this.fenceFields() : [this.bodyField('Tekst', this.block.text), help]}
      <div class="row">
        <button class="button primary">Klaar</button>
        <button class="button" type="button" @click=${() => this.dispatchEvent(new Event('cancel'))}>
          Annuleer
        </button>
      </div>
    </form>`;
  }

  protected override firstUpdated(): void {
    const field = this.renderRoot.querySelector<HTMLElement>('.field');
    field?.focus();
    if (this.isNew && field instanceof HTMLTextAreaElement) field.select();
  }

  private fenceFields(): unknown[] {
    const { cell, changes } = this;
    const start = formOf(this.block.text);
    const { kind, name } = { ...start, ...changes };
    const shown = cell && 'figures' in cell ? cell.figures.map((figure) => figure.name) : [];
    const figures = this.figureBoxes(changes.figures ?? start.figures ?? shown);
    const nameField = this.lineField('Naam', 'name', start.name);
    const settings = this.lineField('Instellingen', 'settings', start.settings);
    if (kind === 'figuur')
      return [this.programChoice(start.name), figures, start.settings ? settings : nothing];
    if (cell?.kind === 'program' || cell?.kind === 'comparison')
      return [nameField, figures, settings, html`<p class="note">${withCode(FORM_HELP.program)}</p>`];
    const isInput = Object.hasOwn(INPUT_READERS, kind);
    return [
      cell ? nothing : this.lineField('Soort', 'kind', start.kind),
      nameField,
      isInput && !start.settings ? nothing : settings,
      this.bodyField('Inhoud', fenceParts(this.block.text).body),
      isInput ? html`<p class="note">${withCode(FORM_HELP.input(name.trim()))}</p>` : nothing,
    ];
  }

  private follow(key: keyof FenceForm): (event: Event) => void {
    return (event) => (this.changes = { ...this.changes, [key]: (event.target as HTMLInputElement).value });
  }

  private lineField(label: string, key: keyof FenceForm, value: string): TemplateResult {
    return html`<label
      >${label}
      <input
        class="field mono"
        autocapitalize="off"
        spellcheck="false"
        .value=${value}
        @input=${this.follow(key)}
      />
    </label>`;
  }

  private bodyField(label: string, value: string): TemplateResult {
    const lines = (this.changes.body ?? value).split('\n');
    const rows = lines.reduce((sum, line) => sum + 1 + Math.floor(line.length / 50), 1);
    return html`<textarea
      class="field"
      aria-label=${label}
      rows=${Math.min(Math.max(rows, LEAST_ROWS), MOST_ROWS)}
      spellcheck=${!this.block.isFence}
      .value=${value}
      @input=${this.follow('body')}
    ></textarea>`;
  }

  private programChoice(chosen: string): TemplateResult {
    const option = (name: string): TemplateResult =>
      html`<option value=${name} ?selected=${name === chosen}>${name || 'geen'}</option>`;
    return html`<label
      >Hoort bij het programma
      <select class="field" @input=${this.follow('name')}>
        ${[...new Set([...this.programs, chosen, ''])].map(option)}
      </select>
    </label>`;
  }

  /** Each figure can be switched on and off; the line below is for their arguments. */
  private figureBoxes(figures: readonly string[]): TemplateResult {
    const set = (chosen: readonly string[]): void =>
      void (this.changes = { ...this.changes, figures: chosen });
    const box = (name: string): TemplateResult => {
      const others = figures.filter((written) => figureName(written) !== name);
      const isShown = others.length < figures.length;
      return html`<label>
        <input
          type="checkbox"
          .checked=${isShown}
          @change=${() => set(isShown ? others : [...figures, name])}
        />${name}
      </label>`;
    };
    const retype = (event: Event): void => set(figuresIn((event.target as HTMLInputElement).value));
    return html`<fieldset>
        <legend>Figuren</legend>
        ${Object.keys(FIGURES).map(box)}
      </fieldset>
      <label
        >Figuren met hun keuzes
        <input
          class="field mono"
          autocapitalize="off"
          spellcheck="false"
          placeholder="registers(A HL) bytes(&H5000 16)"
          .value=${figures.join(' ')}
          @change=${retype}
        />
      </label>`;
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.finish(event);
  }

  private finish(event: Event): void {
    event.preventDefault();
    this.dispatchEvent(new Event('done'));
  }
}
