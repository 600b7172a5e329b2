/** Draws what connects the parts of the bank figure, once the browser has laid those out. */
import { select } from 'd3';
import { ADDRESS_WIDTH, type AddressScale } from '../parts/column.ts';
import type { BanksLayout } from './layout.ts';
import type { BankWindow } from './model.ts';
import { roundedPath, routeRibbons, routeTie, routeTieAround, type Box, type Point } from './routes.ts';

interface Ribbon {
  readonly window: BankWindow;
  readonly points: readonly Point[];
}

const SLIDE_MS = 650;

function boxIn(stage: HTMLElement, element: Element): Box {
  const origin = stage.getBoundingClientRect();
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return {
    left: left - origin.left,
    right: right - origin.left,
    top: top - origin.top,
    bottom: bottom - origin.top,
  };
}

function cardOf(stage: HTMLElement, { bank }: BankWindow): HTMLElement | null {
  return stage.querySelector(`[data-bank="${bank?.physical}"]`);
}

export function drawRibbons(
  stage: HTMLElement,
  windows: readonly BankWindow[],
  latest: BankWindow | undefined,
  y: AddressScale,
  layout: BanksLayout,
): Ribbon[] {
  const columnTop = boxIn(stage, stage.querySelector('.column')!).top;
  const filled = windows.filter((window) => cardOf(stage, window));
  const connections = filled.map((window) => ({
    bank: boxIn(stage, cardOf(stage, window)!),
    window: {
      left: ADDRESS_WIDTH,
      right: ADDRESS_WIDTH + layout.blockWidth,
      top: columnTop + y(window.start),
      bottom: columnTop + y(window.end),
    },
  }));
  const routes = routeRibbons(connections, layout, boxIn(stage, stage.querySelector('.shelf')!).bottom);
  const ribbons = filled.map((window, index) => ({ window, points: routes[index] }));
  const rank = ({ window }: Ribbon): number => Number(window.switchable) + Number(window === latest);
  const groups = select(stage)
    .select('.ribbons')
    .selectAll<SVGGElement, Ribbon>('g')
    .data([...ribbons].sort((one, other) => rank(one) - rank(other)))
    .join((enter) => {
      const group = enter.append('g');
      group.append('path').attr('class', 'band');
      group.append('path').attr('class', 'core');
      return group;
    })
    .attr('class', (ribbon) => ['fixed', 'switchable', 'latest'][rank(ribbon)]);
  for (const part of ['.band', '.core']) groups.select(part).attr('d', ({ points }) => roundedPath(points));
  return ribbons;
}

export function drawTie(stage: HTMLElement, latest: BankWindow | undefined, narrow: boolean): void {
  const field = stage.querySelector('.tied');
  const card = latest && cardOf(stage, latest);
  const tie = select(stage).select('.tie');
  if (!field || !card) {
    tie.attr('d', null);
    return;
  }
  const below = boxIn(stage, field.closest('.selector')!).bottom + 5;
  const bank = boxIn(stage, card);
  const from = boxIn(stage, field);
  const x = (from.left + from.right) / 2;
  const isInTheWay = ({ left, right, top }: Box): boolean =>
    x > left - 6 && x < right + 6 && top > from.bottom && top < bank.top - 2;
  const obstacles = [...stage.querySelectorAll('.selector, .card, .inside .heading span')];
  const isDirect = !narrow && !obstacles.some((obstacle) => isInTheWay(boxIn(stage, obstacle)));
  const edge = Math.max(
    from.right,
    ...[...stage.querySelectorAll('.card')].map((one) => boxIn(stage, one).right + 9),
  );
  const route = isDirect ? routeTie(from, bank) : routeTieAround(from, bank, [edge, below], narrow);
  tie.attr('d', roundedPath(route));
}

/** A copy of the bank's picture travels along its ribbon into the window. */
export function slideIn(stage: HTMLElement, { window, points }: Ribbon): void {
  const picture = cardOf(stage, window)?.querySelector('.picture');
  if (!picture || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const traveller = picture.cloneNode(true) as SVGElement;
  const inside: Point = [ADDRESS_WIDTH + 24, points[points.length - 1][1]];
  const { left, right, top, bottom } = boxIn(stage, picture);
  const onCard: Point = [(left + right) / 2, (top + bottom) / 2];
  traveller.classList.add('traveller');
  traveller.style.offsetPath = `path('${roundedPath([onCard, ...points.slice(1, -1), inside])}')`;
  stage.append(traveller);
  const journey = traveller.animate(
    { offsetDistance: ['0%', '100%'] },
    { duration: SLIDE_MS, easing: 'ease-in-out' },
  );
  journey.onfinish = journey.oncancel = () => traveller.remove();
}
