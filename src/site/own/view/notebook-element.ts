import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { OWN_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { download } from '../../download.ts';
import { showNotice } from '../../notice.ts';
import { NOTEBOOKS_ADDRESS, SHELVED, urlOf } from '../addresses.ts';
import { fileNameFor } from '../files/file-name.ts';
import type { OpenNotebook } from '../store/open-notebook.ts';
import { BlockList } from './block-list.ts';
import { iconButton } from './icon-button.ts';
import { LiveBlocks } from './live-blocks.ts';
import { notebookHeader, notebookNotices, titleOf } from './notebook-head.ts';
import { notebookStyles } from './notebook-styles.ts';
import { ownStyles } from './own-styles.ts';
import { showShareDialog } from './share-dialog.ts';

/** Another tab stores every key that is typed in it. */
const QUIET_MS = 400;

/** One own, shared or embedded notebook. */
@customElement('acht-notebook')
export class NotebookElement extends LitElement {
  static override styles = [ownStyles, notebookStyles];

  @state() private isEditing: boolean;
  private readonly content = new LiveBlocks(this);
  private readonly list: BlockList;
  private readonly leaving = new AbortController();
  private adopting: ReturnType<typeof setTimeout> | undefined;
  private refusal: string | undefined;

  constructor(
    private readonly open: OpenNotebook,
    private readonly isEmbedded: boolean,
  ) {
    super();
    this.isEditing = open.id !== undefined;
    this.list = new BlockList(this, open);
    open.onChange = () => this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = this.leaving;
    addEventListener('storage', () => this.adoptSoon(), { signal });
    addEventListener('pageshow', () => this.adoptSoon(), { signal });
    addEventListener('pagehide', () => this.list.finishForm(), { signal });
    addEventListener('keydown', (event) => this.onKeyDown(event), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.list.finishForm();
    this.leaving.abort();
    this.content.stop();
    clearTimeout(this.adopting);
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    const { open } = this;
    document.title = `${titleOf(open)} · Achtbit`;
    if (open.id && location.hash !== SHELVED + open.id) history.replaceState(null, '', SHELVED + open.id);
    if (open.refusal !== this.refusal) showNotice(open.refusal && MESSAGES.refused(open.refusal), 'alert');
    this.refusal = open.refusal;
    this.content.show(open);
  }

  protected override render(): TemplateResult {
    const { open, list, isEditing } = this;
    if (!this.isEmbedded)
      return html`${notebookHeader(open, isEditing)}${this.bar()}${notebookNotices(open)}${list.render(isEditing)}`;
    return html`<div class="embedded">
      <h1 class="for-readers">${titleOf(open)}</h1>
      ${list.render(false)}
      <p class="source note">
        <a href=${urlOf(NOTEBOOKS_ADDRESS) + location.hash} target="_blank">Open in Achtbit</a>
      </p>
    </div>`;
  }

  private bar(): TemplateResult {
    const { open, list, isEditing } = this;
    const afterForm = (act: () => void) => (): void => {
      list.finishForm();
      if (!list.hasOpenForm) act();
    };
    const save = (): void =>
      download(fileNameFor(titleOf(open), 'md'), new Blob([open.text], { type: 'text/markdown' }));
    return html`<div class="bar row ${isEditing ? 'editing' : ''}">
      <button
        class="button"
        aria-pressed=${isEditing}
        @click=${afterForm(() => (this.isEditing = !isEditing))}
      >
        Bewerk
      </button>
      ${
        isEditing || open.canUndo || open.canRedo
          ? [
              iconButton('undo', 'Maak ongedaan', open.canUndo && afterForm(() => open.undo())),
              iconButton('redo', 'Doe opnieuw', open.canRedo && afterForm(() => open.redo())),
            ]
          : nothing
      }
      <button
        class="button share"
        @click=${afterForm(() => showShareDialog(titleOf(open), open.text, this.offsetHeight))}
      >
        Deel
      </button>
      <button class="button" @click=${afterForm(save)}>Download</button>
    </div>`;
  }

  /** Not under an open form: what that brings is then stored as a copy. */
  private adoptSoon(): void {
    clearTimeout(this.adopting);
    this.adopting = setTimeout(() => this.list.hasOpenForm || this.open.adoptStored(), QUIET_MS);
  }

  /** A field, an editor and a machine's screen have their own use for these keys. */
  private onKeyDown(event: KeyboardEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    const isTyping = target.isContentEditable || target.matches('input, textarea');
    const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    if (isTyping || !this.isEditing || this.list.hasOpenForm || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) this.open.redo();
    else this.open.undo();
  }
}
