import { LINK_MESSAGES } from '../../../dutch/own-notebooks.ts';
import { SHARED, SHELVED } from '../addresses.ts';
import { readOwn } from '../document/read-own.ts';
import { unpackLink } from '../share/link.ts';
import { OpenNotebook } from '../store/open-notebook.ts';
import { Shelf } from '../store/shelf.ts';
import { NotebookElement } from './notebook-element.ts';
import { ShelfElement } from './shelf-element.ts';

/** The notebook that a fragment names, or why it cannot open. Undefined if it names none. */
function notebookAt(fragment: string, shelf: Shelf | undefined): OpenNotebook | string | undefined {
  const id = shelf && fragment.startsWith(SHELVED) ? fragment.slice(SHELVED.length) : undefined;
  if (id === undefined && !fragment.startsWith(SHARED)) return undefined;
  const found = id === undefined ? unpackLink(fragment.slice(SHARED.length)) : shelf?.read(id);
  if (!found) return LINK_MESSAGES.missing();
  const read = 'text' in found ? readOwn(found.text) : found;
  return read.problem === undefined ? new OpenNotebook(read.own, shelf, id) : read.problem;
}

function embedFault(text = LINK_MESSAGES.damaged()): HTMLElement {
  return Object.assign(document.createElement('h1'), { className: 'embed-fault', textContent: text });
}

/** Shows what the fragment names, and follows it. An embedded page never touches the reader's notebooks. */
export function startOwnPage(kind: 'own' | 'embed', onStorageFailure: () => void): void {
  const shelf = kind === 'own' ? new Shelf(() => localStorage, onStorageFailure) : undefined;
  const main = document.querySelector('main') as HTMLElement;
  const ownTitle = document.title;
  const show = (): void => {
    // The notebook that leaves stores its last change as it goes.
    main.replaceChildren();
    document.title = ownTitle;
    const found = notebookAt(location.hash, shelf);
    if (found instanceof OpenNotebook) main.append(new NotebookElement(found, !shelf));
    else main.append(shelf ? new ShelfElement(shelf, found) : embedFault(found));
  };
  addEventListener('hashchange', () => {
    show();
    scrollTo(0, 0);
  });
  // The fragment holds the notebook, so a link to a heading may not replace it.
  addEventListener('click', (event) => {
    const anchor = (event.target as Element).closest?.('a[href^="#"]')?.getAttribute('href');
    if (!anchor) return;
    event.preventDefault();
    const target = document.getElementById(anchor.slice(1));
    target?.setAttribute('tabindex', '-1');
    target?.focus();
  });
  show();
}
