import { FIGURES } from '../figures/catalogue.ts';
import { MACHINES } from '../machines/list.ts';
import type { Notebook } from '../notebook/notebook.ts';

/** No screen shows more cells than this at once. */
const CELLS_IN_VIEW = 4;
const STEADY_FRAMES = 4;

/** Loads what the first cells need all at once, and resolves when the page has stopped growing around them. */
export async function firstViewSettled({ cells }: Notebook): Promise<void> {
  const first = cells
    .filter((cell) => cell.kind !== 'input' && !('folded' in cell && cell.folded))
    .slice(0, CELLS_IN_VIEW);
  const loads = first.flatMap((cell) => [
    ...(cell.kind === 'program' ? [MACHINES[cell.machine.model].load()] : []),
    ...('figures' in cell ? cell.figures.map(({ name }) => FIGURES[name].load()) : []),
  ]);
  await Promise.allSettled(loads);
  for (let steady = 0, height = 0; steady < STEADY_FRAMES;) {
    await new Promise(requestAnimationFrame);
    steady = document.body.offsetHeight === height ? steady + 1 : 0;
    height = document.body.offsetHeight;
  }
}
