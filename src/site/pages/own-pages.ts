import { EMBED_ADDRESS, NOTEBOOKS_ADDRESS } from '../own/addresses.ts';
import type { PageContent } from './layout.ts';

/** The script replaces this with the list of notebooks, or with the one that the fragment names. */
const main = (title: string): string =>
  `<noscript><h1>${title}</h1><p>Voor een schrift moet JavaScript aan staan.</p></noscript>`;

export const NOTEBOOKS_PAGE: PageContent = {
  address: NOTEBOOKS_ADDRESS,
  kind: 'own',
  title: 'Schriften',
  description: 'Werk je eigen idee uit, met tekst, programma’s en figuren.',
  main: main('Schriften'),
};

export const EMBED_PAGE: PageContent = {
  address: EMBED_ADDRESS,
  kind: 'embed',
  title: 'Ingebedde cel',
  description: 'Een werkende cel van Achtbit, voor in een andere pagina.',
  main: main('Ingebedde cel'),
};
