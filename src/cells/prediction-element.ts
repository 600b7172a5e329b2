import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Answer, PredictionCell } from '../notebook/notebook.ts';
import { matchesTyped } from '../notebook/typed-answer.ts';
import { programsHeldBy } from '../notebook/relations.ts';
import { baseStyles } from '../site/base-styles.ts';
import type { Page } from './page/page.ts';
import { questionStyles } from './question-styles.ts';

/** The HTML in a cell comes from our own Markdown renderer, which lets no raw HTML through. */
@customElement('acht-prediction')
export class PredictionElement extends LitElement {
  static override styles = [
    baseStyles,
    questionStyles,
    css`
      .option {
        display: block;
        width: 100%;
        min-height: 44px;
        margin-top: 8px;
        padding: 10px 14px;
        border: 1px solid var(--line-strong);
        border-radius: var(--radius);
        background: var(--card);
        font-size: 16px;
        text-align: left;
        overflow-wrap: anywhere;
      }
      .option:hover {
        background: var(--well);
      }
      .option .why {
        display: block;
        margin-top: 4px;
        font-size: 15px;
      }
      form {
        display: flex;
        gap: 8px;
      }
      input {
        width: 12em;
        min-width: 0;
        padding: 0 10px;
        border: 1px solid var(--line-strong);
        border-radius: var(--radius);
        background: var(--card);
        font: 16px var(--mono);
      }
    `,
  ];

  @state() private given: readonly string[] = [];

  constructor(
    private readonly page: Page,
    private readonly cell: PredictionCell,
  ) {
    super();
    this.given = page.graph.work.of(cell.name).answers ?? [];
    this.holdProgram();
  }

  private holdProgram(): void {
    for (const name of programsHeldBy(this.page.graph.notebook, this.cell))
      this.page.programs.get(name)?.live.hold(this.given.length === 0);
  }

  private answer(text: string, right: boolean): void {
    const { work } = this.page.graph;
    this.given = [...this.given.filter((earlier) => earlier !== text), text];
    work.save(this.cell.name, { answers: this.given, passed: right || work.of(this.cell.name).passed });
    this.holdProgram();
  }

  protected override render(): TemplateResult {
    const { question, answers, otherReply } = this.cell;
    return html`<p class="kicker">Voorspel</p>
      <div class="question">${unsafeHTML(question)}</div>
      <div aria-live="polite">
        ${otherReply === undefined ? answers.map((answer) => this.option(answer)) : this.field(otherReply)}
      </div>`;
  }

  private option({ text, right, reply }: Answer): TemplateResult {
    const isGiven = this.given.includes(text);
    const verdict = right ? 'right' : 'wrong';
    return html`<button class="option ${isGiven ? verdict : ''}" @click=${() => this.answer(text, right)}>
      ${unsafeHTML(text)}${isGiven ? html`<span class="why">${this.reply(right, reply)}</span>` : nothing}
    </button>`;
  }

  private reply(right: boolean, reply: string): TemplateResult {
    return html`<strong>${right ? 'Klopt.' : 'Nog niet.'}</strong> ${unsafeHTML(reply)}`;
  }

  private match(typed: string): Answer | undefined {
    return this.cell.answers.find(({ value }) => matchesTyped(value, typed));
  }

  private field(otherReply: string): TemplateResult {
    const typed = this.given.at(-1);
    const { right = false, reply = otherReply } = this.match(typed ?? '') ?? {};
    return html`<form @submit=${this.onSubmit}>
        <input aria-label="Je voorspelling" autocomplete="off" maxlength="100" .value=${typed ?? ''} />
        <button class="button primary">Controleer</button>
      </form>
      ${
        typed === undefined
          ? nothing
          : html`<div class="reply ${right ? 'right' : 'wrong'}">${this.reply(right, reply)}</div>`
      }`;
  }

  private onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const typed = (event.target as HTMLFormElement).querySelector('input')?.value.trim();
    if (typed) this.answer(typed, this.match(typed)?.right ?? false);
  }
}
