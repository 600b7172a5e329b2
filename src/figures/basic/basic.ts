import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { LISTED_ROLES, type BasicSystem, type Field, type LineView } from '../../../core/basic/system.ts';
import { BASIC } from '../../dutch/figures/basic.ts';
import type { Moment } from '../../notebook/moment.ts';
import { dumpStyles, fieldDump } from '../bytes/dump.ts';
import { fromBasicField } from '../bytes/fields.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { numbersIn, wordsIn } from '../parts/numbers.ts';
import { contains, type Stretch } from '../parts/places.ts';
import { figureStyles } from '../parts/styles.ts';
import { numberStyles, openedNumber } from './number.ts';
import { partnersOf, piecesOf, stretchOf, type Insides } from './partners.ts';

const PARTS = ['regel', 'variabelen', 'stapel'];
const MOST_ENTRIES = 40;
/** Of an array that is not opened. */
const FIRST_FIELDS = 8;
const SIDE_BY_SIDE_WIDTH = 620;

const styles = css`
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 18px;
  }
  .row .heading {
    flex: 1;
    margin: 0;
  }
  .listing {
    margin: 6px 0 10px;
    font: 15px/1.6 var(--mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .listing .token {
    color: var(--program);
    font-weight: 700;
  }
  .listing .current {
    background: var(--pc-soft);
    box-shadow: 0 2px var(--pc);
  }
  .listing .lit {
    border-radius: 2px;
    box-shadow: 0 0 0 2px var(--link);
  }
  .wide .entries {
    max-height: 440px;
    overflow-y: auto;
  }
  .entries li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px 12px;
    padding: 6px 4px;
    border-top: 1px solid var(--line);
  }
  .wide .entries li {
    grid-template-columns: 190px minmax(0, 1fr);
    align-items: center;
  }
  .entry {
    font: 14px var(--mono);
    overflow-wrap: anywhere;
  }
  .entry b {
    padding: 1px 4px;
    border-radius: 4px;
    background: var(--soft);
    color: var(--strong);
  }
  .entry .link {
    font: 12px var(--sans);
    min-height: 24px;
  }
  .entries .dump {
    max-height: none;
  }
`;

/** The line, the variables and the stack of whichever BASIC the machine has, linked by their bytes. */
@customElement('figure-basic')
export class BasicFigure extends MachineFigure {
  static override styles = [figureStyles, dumpStyles, numberStyles, styles];

  override readonly restMs = 160;
  /** The line that the reader turned to; without it the figure follows the program. */
  @state() private chosenLine: number | undefined;
  @state() private openedArray: string | undefined;
  private insides: Insides = { line: undefined, variables: [], frames: [] };
  private partners: readonly Stretch[] = [];
  private lastLine: number | undefined;

  override isPointed(address: number, length = 1, space = 'memory'): boolean {
    const isPartner = this.partners.some(({ start, end }) => start < address + length && address < end);
    return isPartner || super.isPointed(address, length, space);
  }

  protected draw(moment: Moment): TemplateResult {
    const { basic } = moment.machine;
    if (!basic) return html`<p class="note">${BASIC.absent}</p>`;
    const asked = wordsIn(this.args).filter((word) => PARTS.includes(word));
    const shows = (part: string): boolean => asked.length === 0 || asked.includes(part);
    const lines = shows('regel') ? basic.lines() : [];
    this.lastLine = basic.statement()?.line ?? basic.status().error?.line ?? this.lastLine;
    const wanted = this.chosenLine ?? numbersIn(this.args)[0] ?? this.lastLine;
    const line = lines.find(({ number }) => number === wanted) ?? lines[0];
    this.insides = { line, variables: basic.variables(), frames: basic.frames() };
    const { pointed } = this;
    this.partners =
      pointed?.space === 'memory'
        ? partnersOf({ start: pointed.address, end: pointed.address + pointed.length }, this.insides)
        : [];
    return html`<div class="parts ${this.width >= SIDE_BY_SIDE_WIDTH ? 'wide' : ''}">
      ${shows('regel') ? this.line(moment, basic, lines) : nothing}
      ${shows('variabelen') ? this.variables(moment) : nothing}
      ${shows('stapel') ? this.frames(moment) : nothing}
    </div>`;
  }

  private line(moment: Moment, basic: BasicSystem, lines: readonly LineView[]): TemplateResult {
    const { line } = this.insides;
    if (!line) return html`<p class="note">${BASIC.noLines}</p>`;
    const statement = basic.statement();
    const running = statement && { start: statement.address, end: statement.address + statement.length };
    const turn = (by: number, label: string): TemplateResult => {
      const next = lines[(lines.indexOf(line) + by + lines.length) % lines.length];
      return html`<button
        class="button"
        ?disabled=${lines.length < 2}
        @click=${() => (this.chosenLine = next.number)}
      >
        ${label}
      </button>`;
    };
    const piece = ({ role, address, length, text }: Field): TemplateResult => {
      const marks = [
        role === 'token' && 'token',
        running && contains(running, address) && 'current',
        this.isPointed(address, length) && 'lit',
      ];
      const classes = marks.filter(Boolean).join(' ');
      return html`<span
        class=${classes}
        data-address=${address}
        data-length=${length}
        .textContent=${text}
      ></span>`;
    };
    const pieces = piecesOf(line).filter(({ role }) => LISTED_ROLES.includes(role));
    const listing = [`${line.number}${pieces[0]?.text.startsWith(' ') ? '' : ' '}`, pieces.map(piece)];
    return html`<section>
      <div class="row">
        <p class="heading">${BASIC.line(line.number)}</p>
        <button
          class="button quiet"
          ?hidden=${this.chosenLine === undefined}
          @click=${() => (this.chosenLine = undefined)}
        >
          ${BASIC.follow}
        </button>
        ${turn(-1, BASIC.earlier)} ${turn(1, BASIC.later)}
      </div>
      <div class="listing">${listing}</div>
      ${this.bytes(moment, line.fields)}
    </section>`;
  }

  private variables(moment: Moment): TemplateResult {
    const entries = this.insides.variables.slice(0, MOST_ENTRIES).map(({ name, kind, value, fields }) => {
      const isLong = fields.length > FIRST_FIELDS && kind === 'array';
      const isOpen = this.openedArray === name;
      const number = fields.find(({ format }) => format !== undefined);
      const toggle = (): void => {
        if (isLong) this.openedArray = isOpen ? undefined : name;
        else if (number) this.select({ kind: 'byte', space: 'memory', address: number.address });
      };
      const action = isLong ? BASIC.wholeArray(isOpen) : number && BASIC.openNumber;
      return html`<li>
        <p class="entry tone-variables">
          ${this.name(name, fields)} ${BASIC.value(kind, value)}
          ${action ? html`<button class="link" @click=${toggle}>${action}</button>` : nothing}
        </p>
        ${this.bytes(moment, isLong && !isOpen ? fields.slice(0, FIRST_FIELDS) : fields)}
      </li>`;
    });
    return list(BASIC.variables, entries, this.insides.variables.length, BASIC.noVariables);
  }

  private frames(moment: Moment): TemplateResult {
    const entries = this.insides.frames.slice(0, MOST_ENTRIES).map(
      (frame) =>
        html`<li>
          <p class="entry tone-stack">
            ${this.name(BASIC.frame(frame), frame.fields)}
            <span class="small">${BASIC.frameLine(frame)}</span>
          </p>
          ${this.bytes(moment, frame.fields)}
        </li>`,
    );
    return list(BASIC.stack, entries, this.insides.frames.length, BASIC.noFrames);
  }

  private name(name: string, [first]: readonly Field[]): TemplateResult {
    const lit = first && this.isPointed(first.address, first.length);
    return html`<b class=${lit ? 'lit' : ''} data-address=${first?.address ?? nothing}>${name}</b>`;
  }

  private bytes(moment: Moment, fields: readonly Field[]): TemplateResult {
    const filled = fields.filter(({ length }) => length > 0).map((field) => fromBasicField(field));
    return fieldDump({ figure: this, moment, space: 'memory' }, filled);
  }

  protected override details(): TemplateResult | typeof nothing {
    const { selected, moment } = this;
    const basic = moment?.machine.basic;
    if (selected?.kind !== 'byte' || !basic) return super.details();
    const { line, variables, frames } = this.insides;
    const fields = [line, ...variables, ...frames].flatMap((view) => view?.fields ?? []);
    const field = fields.find(
      (one) => one.format !== undefined && contains(stretchOf(one), selected.address),
    );
    if (!field?.format) return super.details();
    const bytes = moment.machine.read('memory', field.address, field.length);
    return html`${openedNumber(field.text, bytes, basic.numberParts(field.format, bytes))}${super.details()}`;
  }
}

function list(heading: string, entries: TemplateResult[], count: number, empty: string): TemplateResult {
  return html`<section>
    <p class="heading">${heading}</p>
    ${
      count === 0
        ? html`<p class="note">${empty}</p>`
        : html`<ul class="entries">
            ${entries}
          </ul>`
    }
    <p class="small" ?hidden=${count === entries.length}>${BASIC.more(count - entries.length)}</p>
  </section>`;
}
