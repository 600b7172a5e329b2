import { html, render, type TemplateResult } from 'lit';
import MiniSearch, { type SearchResult } from 'minisearch';
import type { Passage } from './pages/search-page.ts';

const MOST_RESULTS = 40;
const CONTEXT = 80;

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function excerpt(text: string, terms: readonly string[]): TemplateResult {
  const plain = withoutAccents(text);
  const term = terms.find((each) => plain.includes(each)) ?? '';
  const at = plain.indexOf(term);
  const before = at > CONTEXT ? text.slice(at - CONTEXT, at).replace(/^\S*/, '…') : text.slice(0, at);
  const rest = text.slice(at + term.length);
  const after = rest.length > CONTEXT ? rest.slice(0, CONTEXT).replace(/\S*$/, '…') : rest;
  return html`${before}<mark>${text.slice(at, at + term.length)}</mark>${after}`;
}

function resultItem({ id, page, heading, text, terms }: SearchResult): TemplateResult {
  return html`<li>
    <a href=${id}>${heading ? `${page} · ${heading}` : page}</a>
    <p>${excerpt(text, terms)}</p>
  </li>`;
}

function countOf(query: string, found: number): string {
  if (query === '') return '';
  return found === 0 ? 'Niets gevonden. Probeer een korter of een ander woord.' : `${found} keer gevonden.`;
}

const field = document.querySelector('input') as HTMLInputElement;
const index = new MiniSearch<Passage>({
  fields: ['page', 'heading', 'text'],
  storeFields: ['page', 'heading', 'text'],
  processTerm: withoutAccents,
  searchOptions: {
    prefix: true,
    fuzzy: (term) => term.length > 5 && 1,
    combineWith: 'AND',
    boost: { page: 2, heading: 4 },
  },
});

function showResults(): void {
  const query = field.value.trim();
  const results = index.search(query);
  (document.querySelector('.count') as HTMLElement).textContent = countOf(query, results.length);
  render(results.slice(0, MOST_RESULTS).map(resultItem), document.querySelector('.found') as HTMLElement);
  history.replaceState(null, '', `#${encodeURIComponent(query)}`);
}

field.value ||= new URLSearchParams(`query=${location.hash.slice(1)}`).get('query') ?? '';
index.addAll(await (await fetch('zoek.json')).json());
field.addEventListener('input', showResults);
showResults();
