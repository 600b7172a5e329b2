import type { LitElement } from 'lit';
import { LiveInput } from '../../notebook/live/live-input.ts';
import type { Cell } from '../../notebook/notebook.ts';
import { ExerciseElement } from '../exercise/exercise-element.ts';
import { FiguresElement } from '../figures-element.ts';
import type { Inspector } from '../program/inspector.ts';
import { runWhileInView, type Page } from './page.ts';
import { PredictionElement } from '../prediction-element.ts';
import { ProgramElement } from '../program/program-element.ts';

async function inputElementFor(input: LiveInput): Promise<LitElement> {
  const { control } = input.cell;
  if (control.type === 'pattern')
    return new (await import('../editors/pattern-editor.ts')).PatternEditor(input, control.side);
  if (control.type === 'teletext')
    return new (await import('../editors/teletext-editor.ts')).TeletextEditor(input, control.rows);
  return new (await import('../input-element.ts')).InputElement(input, control);
}

type ElementMaker = () => Promise<LitElement | undefined>;

/** What other cells count on is there at once: an input's value, and a prediction's hold on its program. */
export function makerFor(cell: Cell, page: Page): ElementMaker {
  const inspector = page.programs.get(cell.name) as Inspector;
  switch (cell.kind) {
    case 'program':
      if (cell.isPart)
        return async () => new (await import('../part-element.ts')).PartElement(inspector.live);
      return async () => Object.assign(new ProgramElement(), { page, inspector });
    case 'input': {
      const input = new LiveInput(page.graph, cell);
      return () => inputElementFor(input);
    }
    case 'comparison':
      return async () => new (await import('../comparison-element.ts')).ComparisonElement(page, cell);
    case 'prediction': {
      const element = new PredictionElement(page, cell);
      return async () => element;
    }
    case 'figure':
      return async () => {
        const element = Object.assign(new FiguresElement(), { page, of: cell.of, figures: cell.figures });
        if (cell.of) runWhileInView(page, element, [cell.of]);
        return element;
      };
    case 'exercise':
      return async () => new ExerciseElement(page, cell);
    case 'script':
      return async () =>
        cell.module ? new (await import('../script-element.ts')).ScriptElement(page, cell) : undefined;
    case 'assertions':
      return async () => undefined;
  }
}
