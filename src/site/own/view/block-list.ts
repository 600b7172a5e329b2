import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { OWN_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { OTHER_CELLS, STARTERS, type CellKind } from '../../../dutch/own-starters.ts';
import { BARE_MODEL, MACHINES } from '../../../machines/list.ts';
import type { Cell } from '../../../notebook/notebook.ts';
import type { Block, Outline } from '../document/blocks.ts';
import { insertBlock, replaceBlock, swapWithNext } from '../document/edits.ts';
import { fenceParts, kindOf } from '../document/fences.ts';
import { newCell } from '../document/new-cells.ts';
import { isNamed } from '../share/write-cell.ts';
import type { OpenNotebook } from '../store/open-notebook.ts';
import './block-form.ts';
import type { BlockForm } from './block-form.ts';
import { iconButton } from './icon-button.ts';
import { slotOf } from './live-blocks.ts';
import { faultNotices } from './notebook-head.ts';

const WIDE_CELLS: readonly Cell['kind'][] = ['program', 'comparison', 'exercise', 'figure', 'input'];
const TITLES = new Map([
  ...Object.entries(STARTERS).map(([kind, { title }]) => [kind, title] as const),
  ...Object.entries(OTHER_CELLS),
]);

function labelOf({ isFence, text }: Block, cell: Cell | undefined): string {
  const kind = isFence ? kindOf(fenceParts(text.split('\n', 1)[0]).info) : 'tekst';
  const title = TITLES.get(kind) ?? STARTERS.tekst.title;
  return cell && isNamed(cell) ? `${title} · ${cell.name}` : title;
}

/** The blocks of a notebook as slots of `host`, and the buttons that add, move, edit and delete them. */
export class BlockList {
  /** The block whose form is open. Meanwhile no other can change, so its place holds. */
  private form: { index: number; isNew: boolean } | undefined;
  private addingAt: number | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly open: OpenNotebook,
  ) {}

  get hasOpenForm(): boolean {
    return this.form !== undefined;
  }

  render(isEditing: boolean): TemplateResult {
    const { blocks } = this.open.outline;
    const adder = (index: number): TemplateResult | typeof nothing =>
      isEditing ? this.adder(index) : nothing;
    return html`${blocks.map((block, index) => [adder(index), this.block(block, index, isEditing)])}${adder(blocks.length)}`;
  }

  /** Applies what the open form holds. It stays open if that is past a limit. */
  finishForm(): void {
    const { form, open } = this;
    const text = this.host.renderRoot.querySelector<BlockForm>('acht-block-form')?.text;
    if (!form || text === undefined) return;
    const isSame = text === open.outline.blocks[form.index].text;
    if (isSame || open.change(replaceBlock(open.outline, form.index, text))) this.closeForm();
  }

  private block(block: Block, index: number, isEditing: boolean): TemplateResult {
    const { notebook, places, shown } = this.open.own;
    const cell = notebook.cells.find(({ name }) => places.get(name) === index);
    const label = labelOf(block, cell);
    const hasForm = this.form?.index === index;
    const classes = [
      isEditing && 'editing',
      cell && WIDE_CELLS.includes(cell.kind) && 'wide',
      cell?.kind === 'assertions' && 'silent',
    ];
    const programs = notebook.cells.flatMap((each) =>
      each.kind === 'program' && isNamed(each) ? each.name : [],
    );
    return html`<div class="block ${classes.filter(Boolean).join(' ')}" id=${slotOf(index)}>
      ${isEditing ? this.handles(label, index) : nothing}
      ${
        hasForm
          ? html`<acht-block-form
              .block=${block}
              .cell=${cell}
              .programs=${programs}
              .isNew=${this.form?.isNew}
              @done=${() => this.finishForm()}
              @cancel=${() => this.closeForm()}
            ></acht-block-form>`
          : nothing
      }
      <slot name=${slotOf(index)} ?hidden=${hasForm && !block.isFence}></slot>
      ${cell?.kind === 'script' ? html`<p class="note">${MESSAGES.scriptNotRun}</p>` : nothing}
      ${faultNotices(shown[index].problems)}
    </div>`;
  }

  private handles(label: string, index: number): TemplateResult {
    const { open } = this;
    const isFree = !this.form;
    const isLast = index === open.outline.blocks.length - 1;
    const moveUp = (): void => this.apply(swapWithNext(open.outline, index - 1), index - 1, '.up');
    const moveDown = (): void => this.apply(swapWithNext(open.outline, index), index + 1, '.down');
    const remove = (): void => this.apply(replaceBlock(open.outline, index, ''), index, '.edit');
    return html`<div class="handles row" role="group" aria-label=${label}>
      <span>${label}</span>
      <button class="button quiet edit" ?disabled=${!isFree} @click=${() => this.openForm(index, false)}>
        Pas aan
      </button>
      ${iconButton('up', 'Omhoog', isFree && index > 0 && moveUp)}
      ${iconButton('down', 'Omlaag', isFree && !isLast && moveDown)}
      ${iconButton('remove', 'Verwijder', isFree && remove)}
    </div>`;
  }

  /** The last one always shows its choices. */
  private adder(index: number): TemplateResult {
    const isLast = index === this.open.outline.blocks.length;
    const isBusy = this.hasOpenForm;
    if (!isLast && this.addingAt !== index) {
      return html`<div class="adder row">
        <button class="button quiet" ?disabled=${isBusy} @click=${() => this.offerAt(index)}>
          + Voeg hier toe
        </button>
      </div>`;
    }
    const hasBasic = MACHINES[this.open.own.machine?.model ?? BARE_MODEL].hasBasic;
    const choice = (kind: CellKind): TemplateResult =>
      html`<button class="button" ?disabled=${isBusy} @click=${() => this.add(kind, index)}>
        ${STARTERS[kind].title}
      </button>`;
    return html`<div class="adder open row" role="group" aria-label="Voeg een cel toe">
      <p class="heading">Voeg een cel toe</p>
      ${(Object.keys(STARTERS) as CellKind[]).filter((kind) => hasBasic || kind !== 'basic').map(choice)}
      ${isLast ? nothing : html`<button class="button quiet" @click=${() => this.offerAt(undefined)}>Annuleer</button>`}
    </div>`;
  }

  /** A new figure draws the nearest program above it, or else the first below. */
  private add(kind: CellKind, index: number): void {
    const { outline, own } = this.open;
    const { cells } = own.notebook;
    const programs = cells.filter((cell) => cell.kind === 'program' && !cell.folded && isNamed(cell));
    const drawn = programs.findLast(({ name }) => (own.places.get(name) ?? index) < index) ?? programs[0];
    const text = newCell(kind, own.machine?.model ?? BARE_MODEL, cells, drawn?.name);
    const isProgram = kind === 'basic' || kind === 'z80';
    this.addingAt = undefined;
    if (isProgram) this.apply(insertBlock(outline, index, text), index, '.edit');
    else if (this.open.change(insertBlock(outline, index, text))) this.openForm(index, true);
  }

  private offerAt(index: number | undefined): void {
    const left = this.addingAt;
    this.addingAt = index;
    void this.focus(index === undefined ? `#${slotOf(left ?? 0)} .edit` : '.adder.open .button');
  }

  private apply(outline: Outline, index: number, button: string): void {
    this.addingAt = undefined;
    this.open.change(outline);
    void this.focus(`#${slotOf(index)} ${button}`);
  }

  private openForm(index: number, isNew: boolean): void {
    this.form = { index, isNew };
    this.host.requestUpdate();
  }

  private closeForm(): void {
    void this.focus(`#${slotOf(this.form?.index ?? 0)} .edit`);
    this.form = undefined;
  }

  /** Once the change is drawn. If the element is gone, the focus goes to the choices at the end. */
  private async focus(selector: string): Promise<void> {
    const { host } = this;
    host.requestUpdate();
    await host.updateComplete;
    const find = (each: string): HTMLElement | null => host.renderRoot.querySelector(each);
    (find(selector) ?? find('.adder.open .button'))?.focus();
  }
}
