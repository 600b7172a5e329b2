import { attempt, evaluate } from '../notebook/expressions/evaluate.ts';
import { parseExpression } from '../notebook/expressions/parse.ts';
import { showValue } from '../notebook/expressions/value.ts';
import { runWhileInView, type Page } from './page.ts';

/** Lets a `{{value}}` in the text follow its cells. Until they all have a machine, it keeps what the build wrote. */
export function followValue(page: Page, slot: Element, text: string): void {
  const { value: expression } = attempt(() => parseExpression(text));
  const names = page.graph.cellsIn([text]);
  if (!expression || names.length === 0) return;
  slot.classList.add('live');
  runWhileInView(page, slot, names);
  page.graph.follow(names, (cells) => {
    if (cells.size < names.length) return;
    const shown = showValue(attempt(() => evaluate(expression, { cells })).value ?? '?');
    if (slot.textContent !== shown) slot.textContent = shown;
  });
}
