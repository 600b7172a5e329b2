import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { LINK_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { EMBED_ADDRESS } from '../addresses.ts';
import { linkTo } from '../share/link.ts';
import { ownStyles } from './own-styles.ts';

/** Chat and mail programs cut off links from about here. */
const SAFE_LENGTH = 4000;
const FRAME_HEIGHT = { least: 360, most: 1200, spare: 60 };

const styles = css`
  dialog {
    width: min(600px, 100vw - 24px);
    max-width: none;
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--card);
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(10 12 18 / 0.55);
  }
  h2 {
    margin: 0 0 6px;
    font-size: 22px;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  label {
    display: block;
    margin: 16px 0 4px;
    font-weight: 600;
  }
  .field {
    flex: 1;
    font-size: 14px;
  }
  .row .button {
    min-height: 44px;
  }
  form {
    margin-top: 16px;
  }
  form p {
    flex: 1;
  }
`;

function frameHtml(title: string, address: string, height: number): string {
  const frame = document.createElement('iframe');
  const { least, most, spare } = FRAME_HEIGHT;
  const attributes = {
    src: address,
    title,
    width: '100%',
    height: String(Math.min(Math.max(Math.round(height) + spare, least), most)),
    style: 'border:0',
    allow: 'fullscreen',
    loading: 'lazy',
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

@customElement('acht-share')
class ShareDialog extends LitElement {
  static override styles = [ownStyles, styles];

  @state() private message = '';

  constructor(
    private readonly heading: string,
    private readonly link: string,
    private readonly frame: string,
  ) {
    super();
  }

  protected override render(): TemplateResult {
    const field = (id: string, label: string, value: string, button: string): TemplateResult =>
      html`<label for=${id}>${label}</label>
        <div class="row">
          <input
            id=${id}
            class="field mono"
            readonly
            .value=${value}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
          />
          <button
            class="button ${id === 'link' ? 'primary' : ''}"
            ?autofocus=${id === 'link'}
            @click=${() => this.copy(id)}
          >
            ${button}
          </button>
        </div>`;
    return html`<dialog aria-labelledby="title" @close=${() => this.remove()}>
      <h2 id="title">Deel ‘${this.heading}’</h2>
      <p>Alles zit in de link zelf. Wie hem opent, krijgt een eigen kopie van hoe het nu is.</p>
      ${this.link.length > SAFE_LENGTH ? html`<p class="note">${MESSAGES.long()}</p>` : nothing}
      ${field('link', 'Link', this.link, 'Kopieer link')}
      ${field('frame', 'HTML voor in je eigen website', this.frame, 'Kopieer HTML')}
      <form class="row" method="dialog">
        <p role="status">${this.message}</p>
        <button class="button">Sluit</button>
      </form>
    </dialog>`;
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector('dialog')?.showModal();
  }

  private async copy(id: string): Promise<void> {
    const field = this.renderRoot.querySelector(`#${id}`) as HTMLInputElement;
    try {
      await navigator.clipboard.writeText(field.value);
      this.message = MESSAGES.copied();
    } catch {
      field.focus();
      this.message = MESSAGES.copyYourself();
    }
  }
}

/** `height` is what the notebook takes on this page, in pixels. */
export function showShareDialog(title: string, text: string, height: number): void {
  const frame = frameHtml(title, linkTo(text, EMBED_ADDRESS), height);
  document.body.append(new ShareDialog(title, linkTo(text), frame));
}
