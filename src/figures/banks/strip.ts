import { select } from 'd3';
import type { Selector } from '../../../core/machines/description.ts';
import { BANKS } from '../../dutch/figures/banks.ts';
import type { Moment } from '../../notebook/moment.ts';
import { changedIn } from '../parts/changed.ts';
import { shareOut } from '../parts/layout.ts';

const NARROWEST_PERIOD = 34;
const WIDEST_LABEL = 58;

interface Period {
  readonly text: string;
  readonly step: number;
  /** The instruction that began it; absent for the time before the first switch. */
  readonly pc?: number;
}

/** The switches in time: a bar for each, as long as it lasted. Choosing one marks the instruction that did it. */
export function drawStrip(
  strip: HTMLElement,
  { trace }: Moment,
  selectors: readonly Selector[],
  width: number,
  showSource: (pc: number) => void,
): void {
  const narrowest = selectors.length > 1 ? WIDEST_LABEL : NARROWEST_PERIOD;
  const textOf = (id: string, value: number): string => {
    const selector = selectors.find((one) => one.id === id) ?? selectors[0];
    return BANKS.period(selector, value, selectors.length > 1);
  };
  const switches = trace.switches().filter(({ value, previous }) => value !== previous);
  const [first] = switches;
  const start = textOf(first?.selector ?? selectors[0].id, first?.previous ?? selectors[0].value);
  const periods: Period[] = [
    { text: start, step: 0 },
    ...switches.map(({ selector, value, step, pc }) => ({ text: textOf(selector, value), step, pc })),
  ].slice(-Math.floor(width / narrowest));
  const widths = shareOut(
    periods.map(({ step }, index) => Math.max(1, (periods[index + 1]?.step ?? trace.steps) - step)),
    periods.map(() => narrowest),
    width,
  );
  select(strip)
    .selectAll<HTMLButtonElement, Period>('button')
    .data(periods)
    .join('button')
    .attr('tabindex', (_, index) => (index === periods.length - 1 ? 0 : -1))
    .style('flex-grow', (_, index) => widths[index])
    .filter(changedIn((period) => period))
    .attr('aria-label', ({ text, step }) => BANKS.periodFrom(text, step))
    .attr('data-address', ({ pc }) => pc ?? null)
    .text(({ text }) => text)
    .on('click', (_, { pc }) => {
      if (pc !== undefined) showSource(pc);
    });
}
