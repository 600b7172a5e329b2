import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { FIGURES } from '../figures/catalogue.ts';
import type { Figure, FigureArgument, Pointed } from '../figures/figure.ts';
import { attempt, evaluate, type Scope } from '../notebook/expressions/evaluate.ts';
import { parseExpression } from '../notebook/expressions/parse.ts';
import type { Playback } from '../notebook/live/live-program.ts';
import type { FigureChoice } from '../notebook/notebook.ts';
import { baseStyles } from '../site/base-styles.ts';
import type { Page } from './page.ts';

/** The bytes and characters that the arguments may read, which they do for every frame. */
const MOST_READ = 10_000;

/** A number where the text works out to one without a machine; so a register's name stays a word. */
function argumentOf(text: string, scope: Scope): FigureArgument {
  const { value } = attempt(() => evaluate(parseExpression(text), scope));
  return typeof value === 'number' ? value : text;
}

/** Some figures that follow a program's variable. Each loads when it is first shown. */
@customElement('acht-figures')
export class FiguresElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 18px;
      }
    `,
  ];

  @property({ attribute: false }) page!: Page;
  @property({ attribute: false }) of: string | undefined;
  @property({ attribute: false }) figures: readonly FigureChoice[] = [];

  private drawn: (Figure | undefined)[] = [];
  private draw = (): void => {};

  protected override render(): TemplateResult {
    return html`${this.figures.map(({ name }) => html`<div part="figure ${name}"></div>`)}`;
  }

  protected override firstUpdated(): void {
    const { graph } = this.page;
    const names = graph.cellsIn(this.figures.flatMap(({ args }) => args)).filter((name) => name !== this.of);
    const own = this.of === undefined ? [] : [this.of, `${this.of}:pointed`];
    const onValues = (values: unknown[]): void => {
      const [playback, pointed] = values.slice(names.length) as [Playback?, Pointed?];
      const cells = new Map(names.map((name, index) => [name, values[index]])) as Scope['cells'];
      if (playback || this.of === undefined) this.draw = () => this.feed({ cells }, playback, pointed);
      this.draw();
    };
    graph.variable(onValues).define(null, [...names, ...own], (...values: unknown[]) => values);
    this.renderRoot.querySelectorAll('div').forEach((holder, index) => void this.load(holder, index));
  }

  private async load(holder: HTMLElement, index: number): Promise<void> {
    const entry = FIGURES[this.figures[index].name];
    holder.style.minHeight = `${entry.height}px`;
    const figure = new (await entry.load())();
    figure.actions = this.page.programs.get(this.of ?? '');
    this.drawn[index] = figure;
    holder.append(figure);
    this.draw();
  }

  private feed(scope: Scope, playback?: Playback, pointed?: Pointed): void {
    const self = playback && { assemblies: playback.assemblies };
    const allowance = { left: MOST_READ };
    this.drawn.forEach((figure, index) => {
      if (!figure) return;
      const args = this.figures[index].args.map((text) => argumentOf(text, { ...scope, self, allowance }));
      if (args.join() !== figure.args.join()) figure.args = args;
      figure.moment = playback?.moment;
      figure.pointed = pointed;
      figure.parentElement?.style.removeProperty('min-height');
    });
  }
}
