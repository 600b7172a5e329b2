import { select } from 'd3';
import { BANKS, bankName } from '../../dutch/figures/banks.ts';
import { changedIn } from '../parts/changed.ts';
import {
  ADDRESS_WIDTH,
  ARROW_WIDTH,
  addressScale,
  arrowsOf,
  drawArrows,
  drawBlocks,
} from '../parts/column.ts';
import type { AddressScale, Block } from '../parts/column.ts';
import { areasOf, contains, overlay } from '../parts/places.ts';
import { holdsStack, type BankWindow } from './model.ts';
import type { Scene } from './scene.ts';
import { groundOf, pictureOf } from './thumbnail.ts';

const SMALLEST_WINDOW = 46;
const WINDOW_PICTURE = 32;

/** The 64K with each window showing the name and the picture of its bank. */
export function drawColumn(
  stage: HTMLElement,
  { moment, windows, latest, layout, thumbnail }: Scene,
): AddressScale {
  const { registers, stackBase, machine, wording } = moment;
  const pictured = layout.blockWidth >= 140 ? windows.filter(({ bank }) => bank) : [];
  let blocks: Block[] = areasOf(moment);
  for (const window of windows) {
    const { start, end, bank, switchable } = window;
    const filledTone = switchable ? 'bank' : 'rom';
    blocks = overlay(blocks, {
      start,
      end,
      tone: bank ? filledTone : 'absent',
      label: BANKS.windowLabel(bank && bankName(wording, bank), switchable),
      classes: `window ${window === latest ? 'latest' : ''}`,
      smallest: SMALLEST_WINDOW,
      indent: pictured.includes(window) ? WINDOW_PICTURE + 6 : 0,
    });
  }
  const y = addressScale(blocks, layout.columnHeight);
  drawBlocks(stage.querySelector('.blocks')!, blocks, y, layout.blockWidth);
  const scale = `scale(${WINDOW_PICTURE / thumbnail.columns},${WINDOW_PICTURE / thumbnail.rows})`;
  const top = ({ start, end }: BankWindow): number => (y(start) + y(end) - WINDOW_PICTURE) / 2 - 1;
  const shown = pictured.map((window) => ({
    tone: window.switchable ? 'tone-bank' : 'tone-rom',
    transform: `translate(${ADDRESS_WIDTH + 6},${top(window)}) ${scale}`,
    dots: pictureOf(thumbnail, machine.memory.bytes, window.bank!),
  }));
  const pictures = select(stage)
    .select('.pictures')
    .selectAll<SVGGElement, (typeof shown)[number]>('g')
    .data(shown)
    .join((enter) => {
      const picture = enter.append('g');
      picture.append('path').attr('class', 'ground');
      picture.append('path').attr('class', 'dots');
      return picture;
    })
    .filter(changedIn((picture) => picture))
    .attr('class', ({ tone }) => tone)
    .attr('transform', ({ transform }) => transform);
  pictures.select('.ground').attr('d', groundOf(thumbnail));
  pictures.select('.dots').attr('d', ({ dots }) => dots);
  const switching = windows.filter(({ switchable }) => switchable);
  const dangers: Readonly<Record<string, boolean>> = {
    PC: switching.some((window) => contains(window, registers.pc)),
    SP: switching.some((window) => holdsStack(window, registers.sp, stackBase)),
  };
  const arrows = arrowsOf(registers).map((arrow) => ({ ...arrow, warns: dangers[arrow.name] }));
  // On a narrow page the wires of several windows need the room beside the column.
  const inset = layout.narrow && windows.length > 1 ? ARROW_WIDTH : 0;
  drawArrows(stage.querySelector('.arrows')!, arrows, y, ADDRESS_WIDTH + layout.blockWidth - inset);
  return y;
}
