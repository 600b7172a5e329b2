import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../dutch/notebook.ts';
import { evaluate, isSubject } from '../notebook/expressions/evaluate.ts';
import { parseExpression } from '../notebook/expressions/parse.ts';
import type { Subject } from '../notebook/expressions/readings.ts';
import type { InputValue, ScriptCell } from '../notebook/notebook.ts';
import { baseStyles } from '../site/base-styles.ts';
import { runWhileInView, type Page } from './page/page.ts';
// d3's own bundle, which sets a global. As a module it would tie the figures' few d3 functions to all the rest.
import d3Address from '../../node_modules/d3/dist/d3.min.js?url';

type Draw = (values: Record<string, unknown>) => unknown;

function valueFor(cell: InputValue | Subject): unknown {
  if (!isSubject(cell)) return cell;
  return { machine: cell.machine, lees: (text: string) => evaluate(parseExpression(text), { self: cell }) };
}

/** What a teacher's own script draws, anew whenever a cell that it reads changes. */
@customElement('acht-script')
export class ScriptElement extends LitElement {
  static override styles = [
    baseStyles,
    css`
      svg {
        display: block;
        max-width: 100%;
        height: auto;
      }
    `,
  ];

  @state() private drawn: unknown;

  constructor(
    private readonly page: Page,
    private readonly cell: ScriptCell,
  ) {
    super();
  }

  protected override async firstUpdated(): Promise<void> {
    const { reads, module = '' } = this.cell;
    const draw: Draw = (await import(/* @vite-ignore */ new URL(module, location.href).href)).default;
    await import(/* @vite-ignore */ d3Address);
    const { d3 } = globalThis as unknown as { d3: typeof import('d3') };
    runWhileInView(this.page, this, reads);
    this.page.graph.follow(reads, (cells) => {
      if (cells.size < reads.length) return;
      const values = Object.fromEntries([...cells].map(([name, value]) => [name, valueFor(value)]));
      try {
        const drawn = draw({ ...values, d3, breedte: this.clientWidth });
        this.drawn = drawn instanceof d3.selection ? (drawn as ReturnType<typeof d3.create>).node() : drawn;
      } catch (error) {
        this.drawn = MESSAGES.badScript((error as Error).message);
      }
    });
  }

  protected override render(): TemplateResult {
    return html`${this.drawn}`;
  }
}
