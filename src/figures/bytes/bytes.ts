import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { BYTES } from '../../dutch/figures/bytes.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { clamp, numbersIn, wordsIn } from '../parts/numbers.ts';
import { areasOf, contains, MEMORY_SIZE, stretchesOf, type Stretch } from '../parts/places.ts';
import { figureStyles } from '../parts/styles.ts';
import { bytesPerRow, dumpStyles, fieldDump, plainDump, type Dump } from './dump.ts';
import { fieldsIn } from './fields.ts';

const USUAL_LENGTH = 16;
const MOST_BYTES = 1024;
const READINGS: Readonly<Record<string, Dump['reading']>> = {
  tekst: 'text',
  bits: 'bits',
  decimaal: 'decimal',
};

@customElement('figure-bytes')
export class BytesFigure extends MachineFigure {
  static override styles = [figureStyles, dumpStyles];

  override readonly restMs = 80;

  protected draw(moment: Moment): TemplateResult {
    const words = wordsIn(this.args);
    const { spaces } = moment.machine.description;
    const space = words.find((word) => Object.hasOwn(spaces, word)) ?? 'memory';
    const reading = READINGS[words.find((word) => Object.hasOwn(READINGS, word)) ?? ''];
    const [address, length = USUAL_LENGTH] = numbersIn(this.args);
    const start = address & 0xffff;
    const asked = address === undefined ? ownProgram(moment) : [{ start, end: start + length }];
    const stretches = asked.map(({ start, end }) => ({
      start,
      end: clamp(end, start, Math.min(start + MOST_BYTES, spaces[space] ?? MEMORY_SIZE)),
    }));
    const area = space === 'memory' ? areasOf(moment).find((one) => contains(one, start))?.label : space;
    const dump = { figure: this, moment, space, reading };
    const isCut = asked.some(({ start, end }) => end - start > MOST_BYTES);
    return html`<p class="heading">
        ${address === undefined ? BYTES.ownProgram : html`${BYTES.from(start)} <span class="small">${area}</span>`}
      </p>
      ${this.bytes(dump, stretches)}
      <p class="note" ?hidden=${!isCut}>${BYTES.cut(MOST_BYTES)}</p>`;
  }

  private bytes(dump: Dump, stretches: readonly Stretch[]): TemplateResult | TemplateResult[] {
    if (stretches.length === 0) return html`<p class="note">${BYTES.noProgram}</p>`;
    const named = dump.space === 'memory' && dump.reading !== 'bits';
    const fields = named ? stretches.flatMap((stretch) => fieldsIn(dump.moment, stretch)) : [];
    if (fields.some(({ tone }) => tone)) return fieldDump(dump, fields);
    const perRow = dump.reading === 'bits' ? 1 : bytesPerRow(this.width);
    return stretches.map((stretch) => plainDump(dump, stretch, perRow));
  }
}

function ownProgram({ machine, assemblies, stackBase }: Moment): Stretch[] {
  const lines = stackBase === undefined ? (machine.basic?.lines() ?? []) : [];
  const first = lines[0]?.fields[0];
  const last = lines.at(-1)?.fields.at(-1);
  if (first && last) return [{ start: first.address, end: last.address + last.length }];
  return assemblies.slice(0, 1).flatMap(stretchesOf);
}
