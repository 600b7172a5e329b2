import type { LitElement } from 'lit';
import { Graph } from '../notebook/live/graph.ts';
import { LiveInput } from '../notebook/live/live-input.ts';
import { LiveProgram } from '../notebook/live/live-program.ts';
import type { Cell, Notebook } from '../notebook/notebook.ts';
import type { Work } from '../notebook/saved-work.ts';
import { FiguresElement } from './figures-element.ts';
import { InputElement } from './input-element.ts';
import { Inspector } from './inspector.ts';
import { followValue } from './live-values.ts';
import { runWhileInView, type Page } from './page.ts';
import { PredictionElement } from './prediction-element.ts';
import { ProgramElement } from './program-element.ts';
import { Speaker } from './speaker.ts';

async function inputElementFor(input: LiveInput): Promise<LitElement> {
  const { control } = input.cell;
  if (control.type === 'pattern')
    return new (await import('./editors/pattern-editor.ts')).PatternEditor(input, control.side);
  if (control.type === 'teletext')
    return new (await import('./editors/teletext-editor.ts')).TeletextEditor(input, control.rows);
  return new InputElement(input, control);
}

async function elementFor(cell: Cell, page: Page): Promise<LitElement | undefined> {
  switch (cell.kind) {
    case 'program':
      if (cell.isPart) {
        const { live } = page.programs.get(cell.name) as Inspector;
        return new (await import('./part-element.ts')).PartElement(live);
      }
      return Object.assign(new ProgramElement(), { page, inspector: page.programs.get(cell.name) });
    case 'input':
      return inputElementFor(new LiveInput(page.graph, cell));
    case 'comparison':
      return new (await import('./comparison-element.ts')).ComparisonElement(page, cell);
    case 'prediction':
      return new PredictionElement(page, cell);
    case 'figure': {
      const element = Object.assign(new FiguresElement(), { page, of: cell.of, figures: cell.figures });
      if (cell.of) runWhileInView(page, element, [cell.of]);
      return element;
    }
    case 'exercise':
      return new (await import('./exercise/exercise-element.ts')).ExerciseElement(page, cell);
    case 'script':
      return cell.module ? new (await import('./script-element.ts')).ScriptElement(page, cell) : undefined;
    case 'assertions':
      return undefined;
  }
}

/** Puts a live element in each cell's holder under `root`, and ties them together in one graph. */
export function bringToLife(root: ParentNode, notebook: Notebook, work: Work): Graph {
  const graph = new Graph(notebook, work);
  const elements = new Map<string, LitElement>();
  const programs = new Map<string, Inspector>();
  const speaker = new Speaker(() => elements.forEach((element) => element.requestUpdate()));
  const page: Page = { graph, programs, speaker };

  const start = async (cell: Cell, holder: Element): Promise<void> => {
    const names = cell.kind === 'comparison' ? cell.programs : [cell.name];
    for (const program of notebook.cells) {
      if (program.kind !== 'program' || !names.includes(program.name)) continue;
      const live = new LiveProgram(graph, program, () => elements.get(cell.name)?.requestUpdate());
      programs.set(program.name, new Inspector(graph, live));
    }
    // Every program is there before a prediction or a figure looks for it.
    await Promise.resolve();
    const element = await elementFor(cell, page);
    if (!element) return;
    elements.set(cell.name, element);
    holder.replaceChildren(element);
  };
  for (const holder of root.querySelectorAll<HTMLElement>('[data-cell]')) {
    const cell = notebook.cells.find(({ name }) => name === holder.dataset.cell) as Cell;
    const fold = holder.closest('details');
    if (fold) fold.addEventListener('toggle', () => void start(cell, holder), { once: true });
    else void start(cell, holder);
  }
  for (const slot of root.querySelectorAll<HTMLElement>('[data-value]')) {
    followValue(page, slot, notebook.values[Number(slot.dataset.value)].text);
  }
  // What another tab saves shows here too, so that typing here never starts from an older text.
  const adoptSaved = (): void => programs.forEach(({ live }) => live.adoptSaved());
  addEventListener('storage', adoptSaved, { signal: graph.ended });
  return graph;
}
