import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live as liveValue } from 'lit/directives/live.js';
import {
  answersIn,
  arrange,
  fillGaps,
  looseLines,
  type Exercise,
} from '../../notebook/exercises/exercise.ts';
import type { LiveProgram } from '../../notebook/live/live-program.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { coloured } from '../code/code-element.ts';
import { codeStateOf } from '../code/code-of-program.ts';
import { marksOf, type CodeState } from '../code/code-state.ts';
import { codeStyles } from '../code/code-styles.ts';

/** In place of the editor: a program with gaps to fill, or lines to put in order. The cell's text is the state. */
@customElement('acht-answer')
export class AnswerElement extends LitElement {
  static override styles = [
    baseStyles,
    codeStyles,
    css`
      .listing {
        max-height: none;
        padding-inline: 12px;
        cursor: auto;
      }
      .row {
        align-items: center;
        border-radius: 8px;
      }
      .text {
        flex: 1;
      }
      input {
        box-sizing: content-box;
        margin: 2px 0;
        padding: 3px 6px;
        border: 1px dashed var(--program);
        border-radius: 6px;
        background: var(--program-soft);
        font-size: 16px;
      }
      .order .row {
        margin-bottom: 4px;
        border: 1px solid var(--line);
      }
      .order .rows {
        min-width: 0;
      }
      .order .text {
        min-width: 0;
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
      .button.quiet {
        width: 38px;
        padding: 0;
        font-family: var(--sans);
      }
      .left-out .text {
        text-decoration: line-through;
      }
    `,
  ];

  @property({ attribute: false }) exercise!: Exercise;
  @property({ attribute: false, hasChanged: () => true }) live!: LiveProgram;
  /** As typed: read back from the text, a comma could seem to belong to the next gap. */
  private answers: readonly string[] = [];

  protected override render(): TemplateResult {
    const state = codeStateOf(this.live, undefined);
    // Before the first step, a marked line would look like a wrong one.
    const code = this.live.playback?.elapsed
      ? state
      : { ...state, marks: { ...state.marks, next: undefined } };
    const { kind } = this.exercise;
    return html`<div class="listing ${code.language} ${kind}">
      <div class="rows">${kind === 'gaps' ? this.gapRows(code) : this.orderRows(code)}</div>
    </div>`;
  }

  private gapRows(code: CodeState): TemplateResult[] {
    const { exercise } = this;
    if (fillGaps(exercise, this.answers) !== code.source) this.answers = answersIn(exercise, code.source);
    const rows: unknown[][] = [[]];
    exercise.pieces.forEach((piece, index) => {
      if (index > 0) rows.at(-1)?.push(this.gap(index - 1));
      piece.split('\n').forEach((text, line) => {
        if (line > 0) rows.push([]);
        // The rest of a line cannot be coloured without its start.
        rows.at(-1)?.push(line > 0 || index === 0 ? coloured(text, code) : text);
      });
    });
    return rows.map(
      (parts, index) =>
        html`<div class="row ${marksOf(code, index + 1).join(' ')}"><span class="text">${parts}</span></div>`,
    );
  }

  private gap(index: number): TemplateResult {
    const { exercise, answers } = this;
    const fill = (event: Event): void => {
      const typed = (event.target as HTMLInputElement).value;
      this.answers = exercise.answers.map((_, at) => (at === index ? typed : (this.answers[at] ?? '')));
      this.live.edit(fillGaps(exercise, this.answers));
    };
    return html`<input
      aria-label="Gat ${index + 1}"
      size=${Math.max(exercise.answers[index].length + 1, answers[index]?.length ?? 0, 3)}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      .value=${liveValue(answers[index] ?? '')}
      @input=${fill}
    />`;
  }

  private orderRows(code: CodeState): TemplateResult[] {
    const { language, shuffled, solution } = this.exercise;
    const lines = looseLines(language, code.source);
    const leftOut = [...shuffled];
    for (const line of lines.filter((each) => leftOut.includes(each)))
      leftOut.splice(leftOut.indexOf(line), 1);
    const hasDistractors = shuffled.length > looseLines(language, solution).length;
    const numbered = code.source.split('\n');
    const button = (
      sign: string,
      label: string,
      order: readonly string[] | undefined,
      focus: string,
    ): TemplateResult =>
      html`<button
        class="button quiet"
        aria-label=${label}
        aria-disabled=${!order}
        @click=${() => order && this.reorder(order, focus)}
      >
        ${sign}
      </button>`;
    const moved = (from: number, to: number): string[] | undefined =>
      to in lines ? lines.with(from, lines[to]).with(to, lines[from]) : undefined;
    const inUse = lines.map(
      (line, at) =>
        html`<div class="row ${marksOf(code, at + 1).join(' ')}" role="group" aria-label=${line}>
          <span class="text">${coloured(numbered[at] ?? line, code)}</span>
          ${button('↑', 'Omhoog', moved(at, at - 1), `.row:nth-child(${at}) button`)}
          ${button('↓', 'Omlaag', moved(at, at + 1), `.row:nth-child(${at + 2}) button + button`)}
          ${hasDistractors ? button('×', 'Laat weg', lines.toSpliced(at, 1), '.left-out button') : nothing}
        </div>`,
    );
    const unused = leftOut.map(
      (line) =>
        html`<div class="row left-out" role="group" aria-label=${line}>
          <span class="text comment">${line}</span>
          ${button('+', 'Zet terug', [...lines, line], `.row:nth-child(${lines.length + 1}) button`)}
        </div>`,
    );
    return [...inUse, ...unused];
  }

  /** The focus goes with the line, so that pressing again moves it further. */
  private async reorder(lines: readonly string[], focus: string): Promise<void> {
    this.live.edit(arrange(this.exercise, lines));
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(focus)?.focus({ preventScroll: true });
  }
}
