import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { Moment } from '../../notebook/moment.ts';
import type { Pointed } from '../figure.ts';
import { MeasuredFigure } from './measured-figure.ts';
import type { Subject } from './subject.ts';

/**
 * A figure of a machine. An element with `data-address`, and perhaps `data-length` and `data-space`, tells the cell
 * when it is pointed at or has the focus. What is `selected` opens in the inspector.
 */
export abstract class MachineFigure extends MeasuredFigure {
  @state() protected selected: Subject | undefined;
  private pointingAt: Element | undefined;
  private opener: HTMLElement | undefined;

  protected abstract draw(moment: Moment): TemplateResult;

  protected override firstUpdated(): void {
    for (const type of ['pointerover', 'focusin']) {
      this.renderRoot.addEventListener(type, (event) => this.pointAt(event.target as Element));
    }
    this.renderRoot.addEventListener('focusout', () => this.pointAt(undefined));
    this.addEventListener('pointerleave', (event) => {
      if (event.pointerType !== 'touch') this.pointAt(undefined);
    });
  }

  protected picture(): TemplateResult | typeof nothing {
    return this.moment ? this.draw(this.moment) : nothing;
  }

  protected override details(): TemplateResult | typeof nothing {
    if (!this.moment || !this.selected) return nothing;
    return html`<figure-inspector
      .moment=${this.moment}
      .actions=${this.actions}
      .subject=${this.selected}
      @close=${this.closeInspector}
    ></figure-inspector>`;
  }

  /** Choosing the same thing again closes it. */
  async select(subject: Subject): Promise<void> {
    this.opener = (this.shadowRoot?.activeElement as HTMLElement | null) ?? undefined;
    await import('./inspector.ts');
    this.selected = this.isSelected(subject) ? undefined : subject;
    this.reveal('figure-inspector');
  }

  /** What opens under a tall figure may lie out of sight. */
  protected reveal(selector: string): void {
    requestAnimationFrame(() =>
      this.renderRoot.querySelector(selector)?.scrollIntoView({ block: 'nearest' }),
    );
  }

  isSelected(subject: Subject): boolean {
    const { selected } = this;
    if (selected?.kind === 'byte' && subject.kind === 'byte') {
      return selected.space === subject.space && selected.address === subject.address;
    }
    return selected?.kind === subject.kind && 'name' in selected && 'name' in subject
      ? selected.name === subject.name
      : false;
  }

  isPointed(address: number, length = 1, space = 'memory'): boolean {
    const { pointed } = this;
    if (pointed?.space !== space) return false;
    return address < pointed.address + pointed.length && pointed.address < address + length;
  }

  private closeInspector(): void {
    this.selected = undefined;
    this.opener?.focus();
  }

  private pointAt(target: Element | undefined): void {
    const element = target?.closest<HTMLElement>('[data-address]') ?? undefined;
    if (element === this.pointingAt) return;
    this.pointingAt = element;
    this.actions?.point(element && pointedBy(element));
  }
}

function pointedBy({ dataset }: HTMLElement): Pointed {
  return {
    space: dataset.space ?? 'memory',
    address: Number(dataset.address),
    length: Number(dataset.length ?? 1),
  };
}
