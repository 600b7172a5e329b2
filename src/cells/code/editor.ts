import { defaultKeymap, history, historyKeymap, insertNewlineKeepIndent } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Annotation, EditorState, Prec, StateEffect, type TransactionSpec } from '@codemirror/state';
import { EditorView, keymap, tooltips, type ViewUpdate } from '@codemirror/view';
import { wordDiagnostic } from '../../dutch/diagnostics.ts';
import { sameCodeState, type CodeActions, type CodeState } from './code-state.ts';
import { editorHelp } from './editor-help.ts';
import { codeMarks, showCode } from './editor-marks.ts';

const fromOutside = Annotation.define<boolean>();

/** CodeMirror around one program. It must sit in a shadow root, where its styles pass the content security policy. */
export class Editor {
  private readonly view: EditorView;
  private code: CodeState;

  constructor(
    root: ShadowRoot,
    code: CodeState,
    private readonly actions: CodeActions,
  ) {
    this.code = { ...code, diagnostics: [] };
    const command = (action: () => void) => (): boolean => {
      action();
      return true;
    };
    const toggleBreakpoint = (): void =>
      actions.toggleBreakpoint(this.view.state.doc.lineAt(this.view.state.selection.main.head).number);
    this.view = new EditorView({
      root,
      doc: code.source,
      extensions: [
        history(),
        Prec.highest(keymap.of([{ key: 'Mod-Enter', run: command(() => actions.run()) }])),
        keymap.of([
          { key: 'F9', run: command(toggleBreakpoint) },
          { key: 'Enter', run: insertNewlineKeepIndent },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        codeMarks(code, actions),
        code.language === 'basic' ? EditorView.lineWrapping : [],
        tooltips({ position: 'fixed' }),
        EditorState.tabSize.of(8),
        EditorState.phrases.of({ Completions: 'Aanvullingen' }),
        EditorView.contentAttributes.of({ 'aria-label': 'Programma' }),
        EditorView.updateListener.of((update) => this.onUpdate(update)),
      ],
    });
    void actions.loadAssistant().then((assistant) => {
      const help = editorHelp(assistant, (line) => this.code.scan(line));
      this.view.dispatch({ effects: StateEffect.appendConfig.of(help) });
    });
  }

  get dom(): HTMLElement {
    return this.view.dom;
  }

  focus(at?: { x: number; y: number }): void {
    if (at) this.view.dispatch({ selection: { anchor: this.view.posAtCoords(at, false) } });
    this.view.focus();
  }

  scrollTo(left: number, top: number): void {
    this.view.scrollDOM.scrollTo(left, top);
  }

  show(code: CodeState): void {
    const { view, code: before } = this;
    this.code = code;
    if (code.source !== view.state.doc.toString()) {
      const changes = { from: 0, to: view.state.doc.length, insert: code.source };
      view.dispatch({ changes, annotations: fromOutside.of(true) });
    }
    if (sameCodeState(code, { ...before, source: code.source })) return;
    const specs: TransactionSpec[] = [{ effects: showCode.of(code) }];
    if (code.diagnostics !== before.diagnostics) specs.push(setDiagnostics(view.state, this.diagnostics()));
    view.dispatch(...specs);
    if (code.marks.next !== undefined && code.marks.next !== before.marks.next) this.reveal(code.marks.next);
  }

  /** Scrolls the editor alone: the page must stay where the reader has it. */
  private reveal(line: number): void {
    const { scrollDOM, state } = this.view;
    const { top, bottom } = this.view.lineBlockAt(state.doc.line(Math.min(line, state.doc.lines)).from);
    const isHidden = top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight - 12;
    if (isHidden) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  }

  private diagnostics(): Diagnostic[] {
    const { doc } = this.view.state;
    return this.code.diagnostics.map((diagnostic) => {
      const { line, from, to } = diagnostic;
      const message = wordDiagnostic(diagnostic);
      const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
      const range = { from: Math.min(start + from, end), to: Math.min(start + to, end) };
      return { ...range, severity: 'error', message: message.replaceAll('`', '') };
    });
  }

  private onUpdate({ docChanged, transactions, startState, state, changes }: ViewUpdate): void {
    if (!docChanged || transactions.some((transaction) => transaction.annotation(fromOutside))) return;
    const breakLines = [...this.code.breakLines]
      .filter((line) => line <= startState.doc.lines)
      .map((line) => state.doc.lineAt(changes.mapPos(startState.doc.line(line).from, 1)).number);
    this.actions.edit(state.doc.toString(), new Set(breakLines));
  }
}
