import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import { html, render } from 'lit';
import { withCode } from '../with-code.ts';
import type { Assistant, CodeState } from './code-state.ts';

const NOT_CODE = ['comment', 'remark', 'string'];

function tooltipAt(state: EditorState, position: number, assistant: Assistant): Tooltip | null {
  const line = state.doc.lineAt(position);
  const help = assistant.helpAt(line.text, line.number, position - line.from);
  if (!help) return null;
  const dom = document.createElement('div');
  dom.className = 'help';
  dom.role = 'status';
  render(html`<code>${help.title}</code>${help.lines.map((text) => html`<p>${withCode(text)}</p>`)}`, dom);
  return { pos: position, create: () => ({ dom }) };
}

/** For those without a mouse: F1, or a tap, shows the help at the cursor until the next change. */
function helpAtCursor(assistant: Assistant): Extension {
  const ask = StateEffect.define();
  const shown = StateField.define<Tooltip | null>({
    create: () => null,
    update(tooltip, { effects, state, docChanged, selection }) {
      if (effects.some((effect) => effect.is(ask)))
        return tooltipAt(state, state.selection.main.head, assistant);
      return docChanged || selection ? null : tooltip;
    },
    provide: (field) => showTooltip.from(field),
  });
  const show = (view: EditorView): boolean => {
    view.dispatch({ effects: ask.of(null) });
    return true;
  };
  return [
    shown,
    keymap.of([{ key: 'F1', run: show }]),
    EditorView.domEventHandlers({
      click(event, view) {
        if ((event as PointerEvent).pointerType === 'touch') show(view);
      },
      blur(_event, view) {
        if (view.state.field(shown)) view.dispatch({ selection: view.state.selection });
      },
    }),
  ];
}

function complete(
  context: CompletionContext,
  assistant: Assistant,
  scan: CodeState['scan'],
): CompletionResult | null {
  const word = context.matchBefore(/(?<![&\p{L}\d_])\p{L}[\p{L}\d_$]*/u);
  if (!word || (word.text.length < 2 && !context.explicit)) return null;
  const line = context.state.doc.lineAt(word.from);
  const column = word.from - line.from;
  const piece = scan(line.text).find(({ from, to }) => column >= from && column < to);
  if (piece && NOT_CODE.includes(piece.kind)) return null;
  const typed = word.text.toLowerCase();
  const options = assistant
    .completions(line.number)
    .filter(({ label }) => label.toLowerCase().startsWith(typed));
  // After a whole word, Enter must start a new line and not pick a longer word.
  if (options.some(({ label }) => label.length === typed.length) && !context.explicit) return null;
  return { from: word.from, options, filter: false };
}

export function editorHelp(assistant: Assistant, scan: CodeState['scan']): Extension {
  return [
    autocompletion({ override: [(context) => complete(context, assistant, scan)], icons: false }),
    hoverTooltip((view, position) => tooltipAt(view.state, position, assistant), { hideOnChange: true }),
    helpAtCursor(assistant),
  ];
}
