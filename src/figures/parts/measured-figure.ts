import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import { Figure } from '../figure.ts';
import { figureStyles } from './styles.ts';

/** A figure that knows its width, and that does not shrink by itself, so that the page under it stands still. */
export abstract class MeasuredFigure extends Figure {
  static override styles: CSSResultGroup = figureStyles;

  @state() protected width = 0;
  @query('.frame') private frame!: HTMLElement;
  // Changing a size inside the observer's own call is reported as an error.
  private readonly sizes = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));

  /** Labels wrap differently once their font has arrived. */
  private readonly redrawInFont = (): void => {
    if (this.hasUpdated) this.letShrink();
    this.requestUpdate();
  };

  protected abstract picture(): TemplateResult | typeof nothing;

  /** What opens under the picture. */
  protected details(): TemplateResult | typeof nothing {
    return nothing;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    document.fonts.addEventListener('loadingdone', this.redrawInFont);
    void this.updateComplete.then(() => {
      this.sizes.observe(this.frame);
      this.measure();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
    document.fonts.removeEventListener('loadingdone', this.redrawInFont);
  }

  protected override render(): TemplateResult {
    return html`<div class="frame" @click=${this.letShrink}>${this.width > 0 ? this.picture() : nothing}</div>
      ${this.details()}`;
  }

  private measure(): void {
    const { clientWidth, offsetHeight } = this.frame;
    if (clientWidth === this.width) {
      this.frame.style.minHeight = `${offsetHeight}px`;
      return;
    }
    this.letShrink();
    this.width = clientWidth;
  }

  private letShrink(): void {
    this.frame.style.minHeight = '';
  }
}
