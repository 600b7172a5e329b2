import { group } from 'd3';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import type { Bank } from '../../../core/machines/description.ts';
import { BANKS, bankName } from '../../dutch/figures/banks.ts';
import { WORDS } from '../../dutch/figures/common.ts';
import type { Moment } from '../../notebook/moment.ts';
import { bytesPerRow, dumpStyles, plainDump } from '../bytes/dump.ts';
import { isBlank } from '../memory/magnifier.ts';
import { ADDRESS_WIDTH, columnStyles, type AddressScale } from '../parts/column.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { contains } from '../parts/places.ts';
import { rove } from '../parts/roving.ts';
import { figureStyles } from '../parts/styles.ts';
import { drawColumn } from './cpu-side.ts';
import { layOutBanks } from './layout.ts';
import { choiceFor, holdsStack, latestWindow, shortlist, windowsOf, type BankWindow } from './model.ts';
import type { Scene } from './scene.ts';
import { selectorByte } from './selectors.ts';
import { drawStrip } from './strip.ts';
import { banksStyles } from './styles.ts';
import { groundOf, pictureOf, thumbnailStyle } from './thumbnail.ts';
import { drawRibbons, drawTie, slideIn } from './wires.ts';

const OPENED_ROWS = 4;

@customElement('figure-banks')
export class BanksFigure extends MachineFigure {
  static override styles = [figureStyles, columnStyles, dumpStyles, banksStyles];

  /** The bank whose bytes are listed, by its physical start, and the first of those bytes. */
  @state() private opened: { physical: number; offset: number } | undefined;
  @state() private showsAll = false;
  private scene: Scene | undefined;
  private wiring = '';
  private wiresDue: ReturnType<typeof setTimeout> | undefined;
  private shownBefore = new Map<number, number | undefined>();

  protected draw(moment: Moment): TemplateResult {
    const banking = moment.machine.banking();
    const { selectors } = banking;
    if (selectors.length === 0) return html`<p class="note">${BANKS.none}</p>`;
    const windows = windowsOf(banking, moment.machine.memory);
    const groups = [...group(banking.banks, (bank) => bank.group).values()];
    const layout = layOutBanks(
      this.width,
      windows.length,
      groups.map(({ length }) => length),
    );
    const latest = latestWindow(windows, selectors, moment.trace.switches());
    const scene = { moment, banking, windows, latest, layout, thumbnail: thumbnailStyle(this.args) };
    const tied = latest && choiceFor(latest, selectors);
    const classes = [
      layout.narrow && 'narrow',
      layout.dense && 'dense',
      this.animates && 'calm',
      windows.length > 1 && 'several',
    ];
    this.scene = scene;
    return html`<div class="stage ${classes.filter(Boolean).join(' ')}">
        <svg class="wires" aria-hidden="true">
          <g class="ribbons"></g>
          <path class="tie"></path>
        </svg>
        <div class="selectors ${selectors.length > 1 ? 'many' : ''}">
          ${selectors.map((selector) => selectorByte(moment, selector, tied))}
        </div>
        <div class="seen">
          <p class="heading">${BANKS.seen}</p>
          <svg class="column" width=${layout.columnWidth} height=${layout.columnHeight} aria-hidden="true">
            <g class="blocks"></g>
            <text class="address mono" x=${ADDRESS_WIDTH - 4} y=${layout.columnHeight - 2}>FFFF</text>
            <g class="pictures"></g>
            <g class="arrows"></g>
          </svg>
        </div>
        <div class="inside">
          <p class="heading"><span>${layout.narrow ? BANKS.insideShort : BANKS.inside}</span></p>
          <div class="shelf" @keydown=${rove}>${groups.map((banks) => this.bankGroup(scene, banks))}</div>
        </div>
      </div>
      ${this.verdict(scene)}
      <div class="strip" role="group" aria-label=${BANKS.strip} @keydown=${rove}></div>
      <p class="small strip-ends"><span>${BANKS.strip}</span><span>${BANKS.now}</span></p>
      ${this.openedBank(scene)}`;
  }

  private bankGroup(scene: Scene, banks: readonly Bank[]): TemplateResult {
    const isInUse = (bank: Bank): boolean => scene.windows.some((window) => window.bank === bank);
    const { mostCards } = scene.layout;
    const shown =
      this.showsAll || banks.length <= mostCards ? banks : shortlist(banks, mostCards - 1, isInUse);
    return html`<div class="bank-group">
      ${shown.map((bank) => this.card(scene, bank))}
      ${
        shown.length < banks.length
          ? html`<button class="link more" @click=${() => (this.showsAll = true)}>
              ${BANKS.more(banks.length - shown.length)}
            </button>`
          : nothing
      }
    </div>`;
  }

  private card({ moment, banking, windows, latest, layout, thumbnail }: Scene, bank: Bank): TemplateResult {
    const { bytes } = moment.machine.memory;
    const { physical, size } = bank;
    const showing = windows.filter((window) => window.bank === bank);
    const isOpen = this.opened?.physical === physical;
    const marks = [
      showing.length > 0 && (showing.some(({ switchable }) => switchable) ? 'tone-bank shown' : 'shown'),
      moment.step?.writes.some((write) => write.physical >= physical && write.physical < physical + size) &&
        'written',
      bank === latest?.bank && 'chosen',
      showing.some(({ start, end }) => this.isPointed(start, end - start)) && 'lit',
    ];
    const where = BANKS.whereabouts({
      starts: showing.map(({ start }) => start),
      isOnlyWindow: windows.length === 1,
      isShort: layout.cardWidth < (layout.narrow ? 124 : 78),
      isRom: bank.kind === 'rom',
      isEmpty: showing.length === 0 && isBlank(bytes, physical, physical + size),
    });
    return html`<button
      class="card ${marks.filter(Boolean).join(' ')}"
      data-bank=${physical}
      tabindex=${bank === banking.banks[0] ? 0 : -1}
      aria-expanded=${isOpen}
      @click=${() => this.open(isOpen ? undefined : physical, 0)}
    >
      <span class="bank-name">${bankName(moment.wording, bank)}</span>
      <svg
        class="picture"
        viewBox="0 0 ${thumbnail.columns} ${thumbnail.rows}"
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <path class="ground" d=${groundOf(thumbnail)}></path>
        <path d=${pictureOf(thumbnail, bytes, bank)}></path>
      </svg>
      <span class="first" ?hidden=${!thumbnail.showsBits}>
        <span class="for-readers">${BANKS.firstByte}</span>
        <b class="mono">${hex(bytes[physical], 2)}</b> (${bytes[physical]})
      </span>
      <span class="where">${where}</span>
      ${bank.onScreen ? html`<span class="tag tone-video">${BANKS.onScreen}</span>` : nothing}
    </button>`;
  }

  private verdict({ moment, windows, latest }: Scene): TemplateResult {
    const { registers, stackBase, wording } = moment;
    const sentence = ({ start, bank }: BankWindow): string =>
      BANKS.shows(start, bank && bankName(wording, bank));
    // Among several windows, none is more in danger than another until the program switches one.
    const isAtRisk = latest && (windows.length === 1 || moment.trace.switches().length > 0);
    const danger =
      isAtRisk && BANKS.danger(contains(latest, registers.pc), holdsStack(latest, registers.sp, stackBase));
    return html`<p class="verdict">
      ${latest && sentence(latest)}
      ${danger ? html`<b class="fault">${danger}</b>` : html`<span class="note">${BANKS.othersKeep}</span>`}
      <span class="for-readers">${windows.filter((window) => window !== latest).map(sentence)}</span>
    </p>`;
  }

  private open(physical: number | undefined, offset: number): void {
    this.opened = physical === undefined ? undefined : { physical, offset };
    this.selected = undefined;
    this.reveal('.opened');
  }

  private openedBank({ moment, banking, windows }: Scene): TemplateResult | typeof nothing {
    const bank = banking.banks.find(({ physical }) => physical === this.opened?.physical);
    if (!bank || !this.opened) return nothing;
    const { offset } = this.opened;
    const perRow = bytesPerRow(this.width);
    const page = perRow * OPENED_ROWS;
    const name = bankName(moment.wording, bank);
    // With one window a bank always has the same addresses; else it is counted from 0 until it is in one.
    const home = windows.length === 1 ? windows[0] : windows.findLast((window) => window.bank === bank);
    const shift = (home?.start ?? 0) - bank.physical;
    const titleOf = (address: number): string => BANKS.byteOf(name, address, home !== undefined);
    const start = bank.physical + offset;
    const turn = (by: number, label: string): TemplateResult =>
      html`<button
        class="button"
        @click=${() => this.open(bank.physical, (offset + by + bank.size) % bank.size)}
      >
        ${label}
      </button>`;
    return html`<div class="opened">
      <div class="row">
        <p class="heading">${BANKS.bytesOf(name)}</p>
        ${turn(-page, BANKS.earlier)} ${turn(page, BANKS.later)}
        <button class="button quiet" @click=${() => this.open(undefined, 0)}>${WORDS.close}</button>
      </div>
      ${plainDump(
        { figure: this, moment, space: 'physical', reading: 'text', shift, titleOf },
        { start, end: Math.min(start + page, bank.physical + bank.size) },
        perRow,
      )}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const stage = this.renderRoot.querySelector<HTMLElement>('.stage');
    const { scene } = this;
    if (!stage || !scene) return;
    stage.style.setProperty('--card-width', `${scene.layout.cardWidth}px`);
    stage.classList.toggle('screens', scene.thumbnail.columns > scene.thumbnail.rows);
    const y = drawColumn(stage, scene);
    // Once the frame has been laid out, so that measuring does not make the browser do it twice.
    clearTimeout(this.wiresDue);
    this.wiresDue = setTimeout(() => this.drawWires(stage, scene, y));
    const strip = this.renderRoot.querySelector<HTMLElement>('.strip')!;
    drawStrip(strip, scene.moment, scene.banking.selectors, this.width, (pc) => this.actions?.showSource(pc));
  }

  private drawWires(stage: HTMLElement, { windows, latest, layout }: Scene, y: AddressScale): void {
    const shown = new Map(windows.map(({ start, bank }) => [start, bank?.physical]));
    const wiring = [
      this.width,
      document.fonts.status,
      this.args,
      this.showsAll,
      latest?.start,
      // The value that a selector had before stands behind its heading, and so gives it another width.
      stage.querySelector('.selectors')?.textContent,
      ...shown.values(),
    ].join();
    if (wiring === this.wiring) return;
    const ribbons = drawRibbons(stage, windows, latest, y, layout);
    drawTie(stage, latest, layout.narrow);
    for (const ribbon of this.animates ? ribbons : []) {
      const { start } = ribbon.window;
      if (this.shownBefore.has(start) && this.shownBefore.get(start) !== shown.get(start))
        slideIn(stage, ribbon);
    }
    this.wiring = wiring;
    this.shownBefore = shown;
  }
}
