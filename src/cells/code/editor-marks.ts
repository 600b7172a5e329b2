import { RangeSet, StateEffect, StateField, type Extension, type Range } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, type DecorationSet } from '@codemirror/view';
import { render } from 'lit';
import type { AssembledLine } from '../../../core/z80/assembly.ts';
import { marksOf, piecesOf, type CodeActions, type CodeState } from './code-state.ts';
import { gutterOf } from './gutter.ts';

export const showCode = StateEffect.define<CodeState>();

class LineGutter extends GutterMarker {
  private readonly key: string;

  constructor(
    private readonly code: CodeState,
    private readonly line: number,
    private readonly assembled: AssembledLine | undefined,
  ) {
    super();
    this.elementClass = marksOf(code, line).join(' ');
    this.key = [
      this.elementClass,
      code.breakLines.has(line),
      assembled?.address,
      assembled?.bytes.slice(0, 5),
    ].join();
  }

  override eq(other: LineGutter): boolean {
    return this.key === other.key;
  }

  override toDOM(): Node {
    const holder = document.createElement('div');
    render(gutterOf(this.code, this.line, this.assembled), holder);
    return holder;
  }
}

function decorate(view: EditorView, code: CodeState): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  const { doc } = view.state;
  for (
    let number = doc.lineAt(view.viewport.from).number;
    number <= doc.lineAt(view.viewport.to).number;
    number++
  ) {
    const { from, text } = doc.line(number);
    const marks = marksOf(code, number);
    if (marks.length > 0) ranges.push(Decoration.line({ class: marks.join(' ') }).range(from));
    for (const piece of piecesOf(text, code)) {
      const attributes = piece.value === undefined ? undefined : { 'data-value': piece.value };
      ranges.push(
        Decoration.mark({ class: piece.kind, attributes }).range(from + piece.from, from + piece.to),
      );
    }
  }
  return RangeSet.of(ranges, true);
}

/** Colours, marked lines and the gutter, from the CodeState that `showCode` last brought. */
export function codeMarks(initial: CodeState, actions: CodeActions): Extension {
  const shown = StateField.define<CodeState>({
    create: () => initial,
    update: (code, { effects }) => effects.findLast((effect) => effect.is(showCode))?.value ?? code,
  });
  return [
    shown,
    EditorView.decorations.compute([shown, 'doc'], (state) => (view) => decorate(view, state.field(shown))),
    gutter({
      lineMarker(view, block) {
        const code = view.state.field(shown);
        const { number } = view.state.doc.lineAt(block.from);
        return new LineGutter(
          code,
          number,
          code.assembled.find(({ line }) => line === number),
        );
      },
      lineMarkerChange: (update) => update.startState.field(shown) !== update.state.field(shown),
      domEventHandlers: {
        click(view, block) {
          actions.toggleBreakpoint(view.state.doc.lineAt(block.from).number);
          return true;
        },
      },
    }),
  ];
}
