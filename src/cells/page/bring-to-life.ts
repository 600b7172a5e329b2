import type { LitElement } from 'lit';
import { FIGURES } from '../../figures/catalogue.ts';
import { Graph } from '../../notebook/live/graph.ts';
import { LiveProgram } from '../../notebook/live/live-program.ts';
import type { Cell, Notebook, ProgramCell } from '../../notebook/notebook.ts';
import type { Work } from '../../notebook/saved-work.ts';
import { loadKit } from '../../notebook/translators/translator.ts';
import { arriveInTurn, type Arrival } from './arrival.ts';
import { makerFor } from './element-maker.ts';
import { Inspector } from '../program/inspector.ts';
import { followValue } from './live-values.ts';
import { whenNear } from './nearness.ts';
import type { Page } from './page.ts';
import { Speaker } from './speaker.ts';

interface Placed {
  readonly cell: Cell;
  readonly holder: Element;
}

function programsIn(cell: Cell, { cells }: Notebook): ProgramCell[] {
  if (cell.kind === 'exercise') return [cell.program];
  const names = cell.kind === 'comparison' ? cell.programs : [cell.name];
  return cells.filter(
    (other): other is ProgramCell => other.kind === 'program' && names.includes(other.name),
  );
}

function growthOf(cell: Cell, page: Page): Arrival['grow'] {
  const programs = programsIn(cell, page.graph.notebook);
  const figures = (cell.kind === 'figure' ? [cell] : programs).flatMap((each) => each.figures);
  if (programs.length + figures.length === 0) return undefined;
  return () => {
    for (const { name, isPart } of programs) {
      const live = page.programs.get(name)?.live;
      if (isPart) void live?.check();
      else live?.prepare();
    }
    return Promise.all([...programs.map(loadKit), ...figures.map(({ name }) => FIGURES[name].load())]);
  };
}

/** Ctrl comes well before the P that prints every cell. In a cell it is rather meant for the editor. */
function mayPrint({ ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  return (ctrlKey || metaKey) && !(target as Element).closest('[data-cell]');
}

/** The colours and bytes of a listing take its machine and perhaps the assembler, so they wait until it comes near. */
function checkListings(cell: Cell, holder: Element, page: Page): void {
  for (const program of programsIn(cell, page.graph.notebook)) {
    const check = (): unknown => page.programs.get(program.name)?.live.check();
    whenNear(holder, check);
    addEventListener('keydown', (event) => mayPrint(event) && check(), { signal: page.graph.ended });
  }
}

/**
 * Puts a live element in each cell's holder under `root`, and ties them together in one graph.
 * `onSettled` is called when the cells in view have their height.
 */
export function bringToLife(root: ParentNode, notebook: Notebook, work: Work, onSettled?: () => void): Graph {
  const graph = new Graph(notebook, work);
  const elements = new Map<string, LitElement>();
  const programs = new Map<string, Inspector>();
  const speaker = new Speaker(() => elements.forEach((element) => element.requestUpdate()));
  const page: Page = { graph, programs, speaker };

  const addPrograms = (cell: Cell): void => {
    for (const program of cell.kind === 'exercise' ? [] : programsIn(cell, notebook)) {
      const live = new LiveProgram(graph, program, () => elements.get(cell.name)?.requestUpdate());
      programs.set(program.name, new Inspector(graph, live));
    }
  };
  const arrivalOf = ({ cell, holder }: Placed): Arrival => {
    const make = makerFor(cell, page);
    let placed: Promise<void> | undefined;
    const put = (element: LitElement | undefined): void => {
      if (!element) return;
      elements.set(cell.name, element);
      holder.replaceChildren(element);
      checkListings(cell, holder, page);
    };
    return { holder, place: () => (placed ??= make().then(put)), grow: growthOf(cell, page) };
  };

  const unfolded: Placed[] = [];
  for (const holder of root.querySelectorAll<HTMLElement>('[data-cell]')) {
    const cell = notebook.cells.find(({ name }) => name === holder.dataset.cell) as Cell;
    const unfold = (): void => {
      addPrograms(cell);
      void arrivalOf({ cell, holder }).place();
    };
    const fold = holder.closest('details');
    if (fold) fold.addEventListener('toggle', unfold, { once: true });
    else unfolded.push({ cell, holder });
  }
  // Every program is there before a prediction or a figure looks for it.
  for (const { cell } of unfolded) addPrograms(cell);
  void arriveInTurn(graph, unfolded.map(arrivalOf), onSettled);
  for (const slot of root.querySelectorAll<HTMLElement>('[data-value]')) {
    followValue(page, slot, notebook.values[Number(slot.dataset.value)].text);
  }
  // What another tab saves shows here too, so that typing here never starts from an older text.
  const adoptSaved = (): void => programs.forEach(({ live }) => live.adoptSaved());
  addEventListener('storage', adoptSaved, { signal: graph.ended });
  return graph;
}
