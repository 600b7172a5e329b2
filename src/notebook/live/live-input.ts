import { sameValue } from '../expressions/value.ts';
import type { InputCell, InputValue } from '../notebook.ts';
import type { Graph, Source } from './graph.ts';

/** A saved value counts only while the lesson's control can still give it. */
export function allows({ control, initial }: InputCell, value: InputValue | undefined): value is InputValue {
  if (control.type === 'choice') return control.options.some((option) => option.value === value);
  if (control.type === 'text') return typeof value === 'string' && value.length <= control.length;
  if (control.type === 'pattern' || control.type === 'teletext')
    return Array.isArray(value) && value.length === (initial as readonly number[]).length;
  const [from, to] = control.type === 'bits' ? [0, 2 ** control.count - 1] : [control.from, control.to];
  return typeof value === 'number' && value >= from && value <= to;
}

/** An input in the graph and in the saved work. It is there before its element has loaded. */
export class LiveInput {
  value: InputValue;
  private readonly source: Source<InputValue>;

  constructor(
    private readonly graph: Graph,
    readonly cell: InputCell,
  ) {
    const saved = graph.work.of(cell.name).value;
    this.value = allows(cell, saved) ? saved : cell.initial;
    this.source = graph.source(cell.name, this.value);
  }

  keep(value: InputValue): void {
    const { name, initial } = this.cell;
    this.value = value;
    this.graph.work.save(name, { value: sameValue(value, initial) ? undefined : value });
  }

  /** Lets the cells that read the input follow. */
  publish(): void {
    this.source.set(this.value);
  }
}
