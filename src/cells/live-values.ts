import { attempt, evaluate, type Scope } from '../notebook/expressions/evaluate.ts';
import { parseExpression } from '../notebook/expressions/parse.ts';
import { showValue } from '../notebook/expressions/value.ts';
import { runWhileInView, type Page } from './page.ts';

const MOST_CHARACTERS = 1000;
const MOST_READ = 100_000;

/** Lets a `{{value}}` in the text follow its cells. Until they all have a machine, it keeps what the build wrote. */
export function followValue(page: Page, slot: Element, text: string): void {
  const { value: expression } = attempt(() => parseExpression(text));
  const names = page.graph.cellsIn([text]);
  if (!expression || names.length === 0) return;
  slot.classList.add('live');
  runWhileInView(page, slot, names);
  let due: Scope['cells'];
  const show = (): void => {
    const { value = '?' } = attempt(() =>
      evaluate(expression, { cells: due, allowance: { left: MOST_READ } }),
    );
    const shown = showValue(value).slice(0, MOST_CHARACTERS);
    due = undefined;
    if (slot.textContent !== shown) slot.textContent = shown;
  };
  page.graph.follow(names, (cells) => {
    if (cells.size < names.length) return;
    const isWaiting = due !== undefined;
    due = cells;
    if (!isWaiting) void page.graph.turns.take(show);
  });
}
