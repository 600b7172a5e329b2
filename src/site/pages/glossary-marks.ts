import { GLOSSARY, type Term } from '../../dutch/glossary.ts';
import { escapeHtml, slugOf } from '../../notebook/format/prose.ts';

const TERMS = new Map(
  GLOSSARY.flatMap((term) => [term.name, ...term.forms].map((form) => [form, term] as const)),
);
/** Cells, headings, links, code and tables come whole, so that nothing in them is marked; then tags; then words. */
const PARTS = /<(div|pre|h\d|a|code)\b.*?<\/\1>|<[^>]*>|&\w+;|[\p{L}-]+/gsu;
const SENTENCE_END = /[.!?](?=\s)|<\/?(?:p|li|div|h\d)\b[^>]*>/;
/** How far a sentence is followed on either side of a word, in characters of HTML. */
const SENTENCE_REACH = 400;

function sentenceAround(html: string, at: number): string {
  const before = html.slice(Math.max(0, at - SENTENCE_REACH), at).split(SENTENCE_END);
  const [after] = html.slice(at, at + SENTENCE_REACH).split(SENTENCE_END);
  return `${before.at(-1)}${after}`.replace(/<[^>]*>/g, '').replace(/\s+/g, ' ');
}

/** A bank can hold money and a flag can fly. A word in bold is being defined, so that needs no cue. */
function isMeant({ cue }: Term, html: string, at: number): boolean {
  return !cue || html.endsWith('<strong>', at) || cue.test(sentenceAround(html, at));
}

/** Makes the first use of each term in a lesson's text a button that explains it in place. It needs no script. */
export function withGlossary(html: string): string {
  const marked = new Set<string>();
  return html.replace(PARTS, (part: string, _tag: string | undefined, at: number) => {
    const term = TERMS.get(part) ?? TERMS.get(part.toLowerCase());
    if (!term || marked.has(term.name) || !isMeant(term, html, at)) return part;
    marked.add(term.name);
    const id = `begrip-${slugOf(term.name)}`;
    const meaning = `<span class="meaning" id="${id}" popover><b>${term.name}</b> ${escapeHtml(term.text)}</span>`;
    return `<button class="glossed" popovertarget="${id}">${part}</button>${meaning}`;
  });
}
