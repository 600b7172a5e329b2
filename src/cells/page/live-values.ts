import { attempt, evaluate, type Scope } from '../../notebook/expressions/evaluate.ts';
import { parseExpression } from '../../notebook/expressions/parse.ts';
import { showValue } from '../../notebook/expressions/value.ts';
import type { View } from '../../notebook/live/redraws.ts';
import { runWhileInView, type Page } from './page.ts';

const MOST_CHARACTERS = 1000;
const MOST_READ = 100_000;
const REST_MS = 150;

/** Lets a `{{value}}` in the text follow its cells. Until they all have a machine, it keeps what the build wrote. */
export function followValue(page: Page, slot: Element, text: string): void {
  const { value: expression } = attempt(() => parseExpression(text));
  const names = page.graph.cellsIn([text]);
  if (!expression || names.length === 0) return;
  slot.classList.add('live');
  runWhileInView(page, slot, names);
  let due: Scope['cells'];
  let isInTurn = false;
  const show = (): void => {
    isInTurn = false;
    const { value = '?' } = attempt(() =>
      evaluate(expression, { cells: due, allowance: { left: MOST_READ } }),
    );
    const shown = showValue(value).slice(0, MOST_CHARACTERS);
    if (slot.textContent !== shown) slot.textContent = shown;
  };
  const { redraws, turns } = page.graph;
  const view: View = {
    draw() {
      if (isInTurn) return;
      isInTurn = true;
      void turns.take(show);
    },
    restMs: () => REST_MS,
  };
  page.graph.follow(names, (cells) => {
    if (cells.size < names.length) return;
    due = cells;
    if (names.some((name) => page.programs.get(name)?.live.playback?.isPassing))
      redraws.whenThereIsTime(view);
    else redraws.now(view);
  });
}
