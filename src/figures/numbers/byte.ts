import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { hex } from '../../../core/hex.ts';
import { decode } from '../../../core/z80/decode.ts';
import { BYTE } from '../../dutch/figures/numbers.ts';
import { WORDS } from '../../dutch/figures/common.ts';
import { bitSwitches } from '../parts/bits.ts';
import { bitsOf, signed, wordsIn } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import { ValueFigure } from './value-figure.ts';

/** The bit of each block of a teletext mosaic, row by row. Bit 5 says that it is a mosaic. */
const MOSAIC_BITS = [0, 1, 2, 3, 4, 6];
const MOSAIC_MARK = 0x20;
const PREFIXES = [0xcb, 0xdd, 0xed, 0xfd];

const styles = css`
  .switches {
    --bit: 56px;
    --bit-height: 52px;
    width: fit-content;
    max-width: 100%;
    margin: 0 auto 16px;
    text-align: center;
  }
  .switches .bit {
    font-size: 22px;
  }
  .switches .bits > :nth-child(5) {
    margin-left: 8px;
  }
  .weights {
    margin-bottom: 3px;
  }
  .weights span,
  .nibbles span {
    flex: 1 1 0;
  }
  .weights .counts {
    color: var(--ink);
    font-weight: 700;
  }
  .nibbles {
    display: flex;
    gap: 11px;
    margin-top: 5px;
    font: 600 16px var(--mono);
  }
  .nibbles span::before {
    display: block;
    height: 6px;
    border: 1px solid var(--line-strong);
    border-top: 0;
    border-radius: 0 0 5px 5px;
    content: '';
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(130px, 30%), 1fr));
    gap: 6px;
  }
  dl div {
    min-height: 104px;
    padding: 8px 10px;
    border-radius: 8px;
    background: var(--well);
  }
  dt {
    font-size: 12px;
    font-weight: 600;
  }
  .reading {
    display: flex;
    align-items: center;
    height: 44px;
    font: 500 22px var(--mono);
  }
  .reading code {
    font-size: 15px;
  }
  .mosaic {
    display: grid;
    grid-template: repeat(3, 12px) / repeat(2, 15px);
    gap: 1px;
  }
  .mosaic i {
    background: var(--line);
  }
  .mosaic .on {
    background: var(--ink);
  }
`;

/** One byte and all that it can mean. */
@customElement('figure-byte')
export class ByteFigure extends ValueFigure {
  static override styles = [figureStyles, styles];

  protected readonly usualValue = 65;

  protected picture(): TemplateResult {
    const value = this.value & 0xff;
    const readings = this.readings(value);
    const asked = wordsIn(this.args).filter((word) => Object.hasOwn(readings, word));
    return html`<div class="switches">
        <div class="bits weights small mono" aria-hidden="true">
          ${bitsOf(value, 8).map((level, index) => html`<span class=${level ? 'counts' : ''}>${128 >> index}</span>`)}
        </div>
        ${bitSwitches(value, (bit) => (this.value = value ^ (1 << bit)))}
        <div class="nibbles" aria-hidden="true">
          ${[...hex(value, 2)].map((digit) => html`<span>${digit}</span>`)}
        </div>
      </div>
      <dl aria-live="polite">
        ${(asked.length > 0 ? asked : Object.keys(readings)).map((word) => {
          const [name, reading, remark] = readings[word];
          return html`<div>
            <dt>${name}</dt>
            <dd class="reading">${reading}</dd>
            <dd class="small">${remark}</dd>
          </div>`;
        })}
      </dl>`;
  }

  /** By the word that asks for it. */
  private readings(value: number): Record<string, [name: string, reading: unknown, remark: string]> {
    const weights = bitsOf(value, 8).flatMap((level, index) => (level ? [128 >> index] : []));
    const isAscii = value >= 0x20 && value < 0x7f;
    const ascii = isAscii ? String.fromCharCode(value) : undefined;
    const character = this.moment ? this.moment.machine.description.characterOf(value) : ascii;
    const isMosaic = (value & MOSAIC_MARK) !== 0;
    const blocks = MOSAIC_BITS.map(
      (bit) => html`<i class=${isMosaic && (value >> bit) & 1 ? 'on' : ''}></i>`,
    );
    const instruction = PREFIXES.includes(value) ? undefined : decode(() => value, 0).instruction;
    return {
      getal: [BYTE.number, value, BYTE.sum(weights)],
      negatief: [BYTE.signed, WORDS.withSign(signed(value, 8)), BYTE.signedRemark(value)],
      hex: [BYTE.hex, WORDS.inHex(value, 2), BYTE.hexRemark(value)],
      teken: [
        BYTE.character,
        character ?? '–',
        BYTE.characterRemark(value, character, this.moment?.machine.description.name),
      ],
      blokjes: [BYTE.mosaic, html`<span class="mosaic">${blocks}</span>`, BYTE.mosaicRemark(isMosaic)],
      instructie: [
        BYTE.instruction,
        html`<code>${instruction ? `${instruction.mnemonic} ${instruction.operands}` : '…'}</code>`,
        BYTE.instructionRemark(instruction?.length),
      ],
    };
  }
}
