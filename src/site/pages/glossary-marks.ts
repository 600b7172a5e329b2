import { GLOSSARY } from '../../dutch/glossary.ts';
import { escapeHtml, slugOf } from '../../notebook/format/prose.ts';

const TERMS = new Map(
  GLOSSARY.flatMap((term) => [term.name, ...term.forms].map((form) => [form, term] as const)),
);
/** Cells, headings, links, code and tables come whole, so that nothing in them is marked; then tags; then words. */
const PARTS = /<(div|pre|h\d|a|code)\b.*?<\/\1>|<[^>]*>|&\w+;|[\p{L}-]+/gsu;

/** Makes the first use of each term in a lesson's text a button that explains it in place. It needs no script. */
export function withGlossary(html: string): string {
  const marked = new Set<string>();
  return html.replace(PARTS, (part) => {
    const term = TERMS.get(part) ?? TERMS.get(part.toLowerCase());
    if (!term || marked.has(term.name)) return part;
    marked.add(term.name);
    const id = `begrip-${slugOf(term.name)}`;
    const meaning = `<span class="meaning" id="${id}" popover><b>${term.name}</b> ${escapeHtml(term.text)}</span>`;
    return `<button class="glossed" popovertarget="${id}">${part}</button>${meaning}`;
  });
}
