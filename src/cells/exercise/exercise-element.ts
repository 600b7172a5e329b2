import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Program } from '../../../core/debug/program.ts';
import { benchFor, compileForFirstTrial, type Bench } from '../../notebook/exercises/answer.ts';
import type { Verdict } from '../../notebook/exercises/judge.ts';
import { inSlices } from '../../notebook/live/in-slices.ts';
import { LiveProgram, type Compiler } from '../../notebook/live/live-program.ts';
import type { ExerciseCell } from '../../notebook/notebook.ts';
import { baseStyles } from '../../site/base-styles.ts';
import { OnDemand } from '../on-demand.ts';
import { Inspector } from '../program/inspector.ts';
import type { Page } from '../page/page.ts';
import '../program/program-element.ts';
import { questionStyles } from '../question-styles.ts';
import { withCode } from '../with-code.ts';

const KINDS = {
  write: { title: 'schrijf', invitation: 'Schrijf je programma en klik op Controleer.' },
  mend: { title: 'verbeter', invitation: undefined },
  gaps: { title: 'vul in', invitation: 'Vul de gaten in en klik op Controleer.' },
  order: {
    title: 'zet op volgorde',
    invitation: 'Verschuif de regels met de pijltjes en klik op Controleer.',
  },
};

/** A task, a program cell to do it in, and the check that answers back. */
@customElement('acht-exercise')
export class ExerciseElement extends LitElement {
  static override styles = [
    baseStyles,
    questionStyles,
    css`
      header {
        padding: 18px 18px 4px;
        border-bottom: 1px solid var(--line);
      }
      footer {
        padding: 14px 18px;
        box-shadow: 0 1px var(--line);
      }
      summary {
        padding-bottom: 10px;
        color: var(--link);
        font-size: 14px;
        cursor: pointer;
      }
      .buttons {
        display: flex;
        flex-wrap: wrap;
        gap: 8px;
      }
      .button.check,
      .button.check:hover:enabled {
        border-color: var(--bank);
        background: var(--bank);
        color: var(--card);
      }
      .reply {
        max-width: 52em;
        font-size: 16px;
      }
      .reply .button {
        margin-top: 8px;
      }
      @media (max-width: 560px) {
        header,
        footer {
          padding-inline: 12px;
        }
      }
    `,
  ];

  /** `source` is the text that it is about. */
  @state() private judged: { verdict: Verdict; source: string } | undefined;
  @state() private judging = false;
  @state() private hintsShown: number;
  @state() private passed: boolean;
  @state() private showsSolution = false;

  private readonly inspector: Inspector;
  /** Until the exercise comes near, its text shows as a plain listing. */
  private readonly answerForm = new OnDemand(this, () => import('./answer-element.ts'));
  private bench: Bench | undefined;

  constructor(
    private readonly page: Page,
    private readonly cell: ExerciseCell,
  ) {
    super();
    const { graph, programs } = page;
    const compiler: Compiler = (program, source, sources, kit) => {
      this.bench = benchFor(program, sources, kit);
      return compileForFirstTrial(cell.exercise, source, this.bench);
    };
    const live = new LiveProgram(graph, cell.program, () => this.requestUpdate(), compiler);
    live.invitation = KINDS[cell.exercise.kind].invitation;
    this.inspector = new Inspector(graph, live);
    programs.set(cell.name, this.inspector);
    ({ hints: this.hintsShown = 0, passed: this.passed = false } = graph.work.of(cell.name));
  }

  protected override render(): TemplateResult {
    const { exercise, question, hints } = this.cell;
    const { live } = this.inspector;
    const hasOwnForm = exercise.kind === 'gaps' || exercise.kind === 'order';
    const hintsLeft = hints.length - this.hintsShown;
    const offersSolution = (hintsLeft <= 0 || this.passed) && !this.showsSolution;
    return html`<header>
        <p class="kicker ${this.passed ? 'passed' : ''}">
          Oefening · ${this.passed ? 'gelukt' : KINDS[exercise.kind].title}
        </p>
        <div class="question">${unsafeHTML(question)}</div>
        ${this.fixedSource()}
      </header>
      <acht-program .page=${this.page} .inspector=${this.inspector}>
        ${hasOwnForm && live.draft && this.answerForm.value ? html`<acht-answer slot="code" .exercise=${exercise} .live=${live}></acht-answer>` : nothing}
        <footer slot="check">
          <div class="buttons">
            <button class="button check" aria-disabled=${this.judging} @click=${this.check}>
              Controleer
            </button>
            ${
              hintsLeft > 0 || offersSolution
                ? html`<button class="button" @click=${offersSolution ? this.showSolution : this.showHint}>
                    ${offersSolution ? 'Toon de oplossing' : `Hint ${this.hintsShown + 1} van ${hints.length}`}
                  </button>`
                : nothing
            }
          </div>
          <div aria-live="polite">
            ${this.verdict()}
            ${hints.slice(0, this.hintsShown).map((hint) => html`<div class="reply hint">${unsafeHTML(hint)}</div>`)}
            ${
              this.showsSolution
                ? html`<div class="reply">
                    <p>Zo kan het ook:</p>
                    <pre tabindex="0">${exercise.solution}</pre>
                  </div>`
                : nothing
            }
          </div>
        </footer></acht-program
      >`;
  }

  /** The learner steps through these lines too, so she may read them. */
  private fixedSource(): TemplateResult | typeof nothing {
    const { before, after, language } = this.cell.exercise;
    if (!before && !after) return nothing;
    const own = language === 'z80' ? '; hier komt jouw tekst' : '… jouw regels …';
    return html`<details>
      <summary>Wat er al om jouw programma heen staat</summary>
      <pre tabindex="0">
${[before, own, after]
          .filter(Boolean)
          .map((part) => part.trimEnd())
          .join('\n')}</pre>
    </details>`;
  }

  private verdict(): TemplateResult | typeof nothing {
    if (this.judging) return html`<div class="reply">Je programma wordt getest.</div>`;
    if (!this.judged) return nothing;
    const { kind, message, mistake, program } = this.judged.verdict;
    const isCurrent = this.judged.source === this.inspector.live.source;
    if (kind === 'passed') {
      if (!isCurrent) return nothing;
      return html`<div class="reply verdict right">
        <p>${withCode(message)}</p>
        ${unsafeHTML(this.cell.explanation)}
      </div>`;
    }
    return html`<div class="reply verdict ${isCurrent ? 'wrong' : ''}">
      <p>${isCurrent ? nothing : 'Bij je vorige poging: '}${withCode(message)}</p>
      ${mistake === undefined ? nothing : unsafeHTML(this.cell.replies[mistake])}
      ${
        program && isCurrent
          ? html`<button class="button" @click=${() => this.debug(program)}>
              Bekijk dit stap voor stap
            </button>`
          : nothing
      }
    </div>`;
  }

  private async check(): Promise<void> {
    if (this.judging) return;
    const { live } = this.inspector;
    const { source } = live;
    this.judging = true;
    const verdict = await this.judge(source).finally(() => (this.judging = false));
    this.judged = { verdict, source };
    live.restart({ then: 'run', program: verdict.program });
    if (verdict.kind !== 'passed') return;
    this.passed = true;
    this.page.graph.work.save(this.cell.name, { passed: true, passedWith: source });
  }

  private async judge(source: string): Promise<Verdict> {
    const { judge } = await import('../../notebook/exercises/judge.ts');
    await this.inspector.live.check();
    return inSlices(judge(this.cell.exercise, source, this.bench as Bench));
  }

  private debug(program: Program): void {
    this.inspector.live.restart({ then: 'wait', program });
    this.renderRoot.querySelector('acht-program')?.scrollIntoView({ block: 'nearest' });
  }

  private showHint(): void {
    this.hintsShown++;
    this.page.graph.work.save(this.cell.name, { hints: this.hintsShown });
  }

  /** The button goes, so the focus moves to what it brought. */
  private async showSolution(): Promise<void> {
    this.showsSolution = true;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('pre[tabindex]')?.focus();
  }
}
