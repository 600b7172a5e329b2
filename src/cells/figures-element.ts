import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, queryAll } from 'lit/decorators.js';
import { FIGURES } from '../figures/catalogue.ts';
import { EVERY_FRAME, type Figure, type FigureArgument, type Pointed } from '../figures/figure.ts';
import { attempt, evaluate, type Scope } from '../notebook/expressions/evaluate.ts';
import { parseExpression } from '../notebook/expressions/parse.ts';
import type { Playback } from '../notebook/live/live-program.ts';
import type { View } from '../notebook/live/redraws.ts';
import type { FigureChoice } from '../notebook/notebook.ts';
import { baseStyles } from '../site/base-styles.ts';
import { watchView } from './page/nearness.ts';
import type { Page } from './page/page.ts';

/** The bytes and characters that a figure's arguments may read, which they do for every picture. */
const MOST_READ = 10_000;
const UNSEEN_REST_MS = 1000;

/** A number where the text works out to one without a machine; so a register's name stays a word. */
function argumentOf(text: string, scope: Scope): FigureArgument {
  const { value } = attempt(() => evaluate(parseExpression(text), scope));
  return typeof value === 'number' ? value : text;
}

/** Some figures that follow a program's variable. They load when the program gets its machine. */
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
      /* So that one figure is not painted again when another changes. */
      div {
        isolation: isolate;
      }
      /* Nor when a new line moves it down. Focus rings need the margin. */
      @supports (overflow-clip-margin: 18px) {
        div {
          contain: content;
          overflow-clip-margin: 18px;
        }
      }
    `,
  ];

  @property({ attribute: false }) page!: Page;
  @property({ attribute: false }) of: string | undefined;
  @property({ attribute: false }) figures: readonly FigureChoice[] = [];
  @queryAll('div') private holders!: NodeListOf<HTMLElement>;

  private readonly views: View[] = [];
  private latest: { scope: Scope; playback?: Playback; pointed?: Pointed } | undefined;

  protected override render(): TemplateResult {
    return html`${this.figures.map(({ name }) => html`<div part="figure ${name}"></div>`)}`;
  }

  protected override firstUpdated(): void {
    const { graph } = this.page;
    const names = graph.cellsIn(this.figures.flatMap(({ args }) => args)).filter((name) => name !== this.of);
    const own = this.of === undefined ? [] : [this.of, `${this.of}:pointed`];
    let before: unknown[] | undefined;
    const onValues = (values: unknown[]): void => {
      if (before?.every((value, index) => value === values[index])) return;
      before = values;
      const [playback, pointed] = values.slice(names.length) as [Playback?, Pointed?];
      const cells = new Map(names.map((name, index) => [name, values[index]])) as Scope['cells'];
      if (!playback && this.of !== undefined) return;
      if (!this.latest) this.holders.forEach((holder, index) => void this.load(holder, this.figures[index]));
      const isPassing = playback?.isPassing && pointed === this.latest?.pointed;
      this.latest = { scope: { cells }, playback, pointed };
      for (const view of this.views) {
        // A screen that takes keys also counts their time, so it must see every frame.
        const hasPriority = graph.atWork.size <= 1 || this.matches(':focus-within');
        const skipsTheQueue = view.restMs() === EVERY_FRAME && hasPriority;
        if (isPassing && !skipsTheQueue) graph.redraws.whenThereIsTime(view);
        else graph.redraws.now(view);
      }
    };
    graph.variable(onValues).define(null, [...names, ...own], (...values: unknown[]) => values);
    this.holders.forEach(({ style }, index) => {
      style.minHeight = `${FIGURES[this.figures[index].name].height}px`;
    });
  }

  private async load(holder: HTMLElement, choice: FigureChoice): Promise<void> {
    const figure = new (await FIGURES[choice.name].load())();
    let isInView = true;
    const view: View = {
      draw: () => this.feed(figure, choice),
      restMs: () => {
        if (!this.latest?.playback?.player.playing) return 0;
        return isInView ? figure.restMs : UNSEEN_REST_MS;
      },
    };
    figure.actions = this.page.programs.get(this.of ?? '');
    watchView(holder, (inView) => (isInView = inView));
    this.views.push(view);
    holder.append(figure);
    holder.style.removeProperty('min-height');
    view.draw();
  }

  private feed(figure: Figure, choice: FigureChoice): void {
    const { scope, playback, pointed } = this.latest ?? {};
    const self = playback && { assemblies: playback.assemblies };
    const allowance = { left: MOST_READ };
    const args = choice.args.map((text) => argumentOf(text, { ...scope, self, allowance }));
    if (args.join() !== figure.args.join()) figure.args = args;
    figure.animates = !playback?.moment.running && !(playback?.isPassing && this.page.graph.redraws.isBehind);
    figure.moment = playback?.moment;
    figure.pointed = pointed;
  }
}
