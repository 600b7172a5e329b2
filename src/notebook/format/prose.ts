import MarkdownIt, { type Token } from 'markdown-it';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Problem } from '../notebook.ts';

const COLOURS = ['pc', 'stack', 'rom', 'video', 'system', 'program', 'variables', 'free', 'bank', 'changed'];
const RECAP_HEADING = 'Onthoud';
/** A few lines of table can stand for tens of thousands of cells. */
const MOST_TOKENS_ALONE = 30_000;
const ELSEWHERE = /^(https?:|mailto:|#)/i;

/** In the HTML of a notebook that stands alone, this is before each block, with the number of its line. */
export const LINE_MARK = /<!--(\d+)-->/;

export interface ProseOptions {
  /** The address for a link or image that is not a full URL, or undefined if it leads nowhere. */
  resolveLink?(target: string): string | undefined;
  /** It has no folder and may be a stranger's: an image, and a link to a file, show as their text. */
  readonly standsAlone?: boolean;
}

export const { escapeHtml } = new MarkdownIt().utils;

export function slugOf(text: string): string {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.replace(/[^\p{L}\d]+/gu, '-').replace(/^-|-$/g, '');
}

/** Where the value of expression `index` goes; the page fills it in. */
export const valueSlot = (index: number, content = ''): string =>
  `<span class="value" data-value="${index}">${content}</span>`;

/** Turns the Markdown of one notebook into HTML. Raw HTML stays text, and no element gets a style attribute. */
export class Prose {
  readonly values: { text: string; line: number }[] = [];
  private readonly markdown = new MarkdownIt({ html: false, typographer: false });
  private readonly anchors = new Set<string>();
  /** The number that each repeated heading got last. */
  private readonly repeats = new Map<string, number>();
  private line = 1;
  private tokenCount = 0;

  constructor(
    private readonly options: ProseOptions,
    private readonly problems: Problem[],
  ) {
    const { rules } = this.markdown.renderer;
    rules.table_open = () => '<div class="table" tabindex="0"><table>';
    rules.table_close = () => '</table></div>';
    // Before the other inline rules, so that `*` and `_` inside an expression mean nothing to Markdown.
    this.markdown.inline.ruler.before('escape', 'value', (state, silent) => {
      const end = state.src.startsWith('{{', state.pos) ? state.src.indexOf('}}', state.pos) : -1;
      if (end < 0) return false;
      if (!silent) state.push('value', '', 0).content = state.src.slice(state.pos + 2, end);
      state.pos = end + 2;
      return true;
    });
    if (options.standsAlone) this.boundWork();
  }

  private boundWork(): void {
    // One long address could be repeated without end by its short name.
    this.markdown.disable('reference');
    this.markdown.block.ruler.before('table', 'enough', (state, line, endLine) => {
      if (this.tokenCount + state.tokens.length < MOST_TOKENS_ALONE) return false;
      this.problems.push({ line: this.tokenCount > 0 ? this.line : line, message: MESSAGES.tooMuchText() });
      state.line = endLine;
      return true;
    });
  }

  /** A whole notebook. `renderFence` gives the HTML for each fenced block. */
  document(text: string, renderFence: (info: string, body: string, line: number) => string): string {
    const tokens = this.markdown.parse(text, {});
    this.tokenCount += tokens.length;
    let inRecap = false;
    tokens.forEach((token, index) => {
      if (token.map) this.line = token.map[0] + 1;
      if (token.type === 'fence') replaceBy(token, renderFence(token.info, token.content, this.line));
      else this.prepare(token, true);
      if (token.type !== 'heading_open') return;
      const title = tokens[index + 1].content;
      const isRecap = title === RECAP_HEADING;
      const sections = (inRecap ? '</section>' : '') + (isRecap ? '<section class="recap">' : '');
      replaceBy(token, `${sections}<${token.tag} id="${this.anchorFor(title)}">`);
      inRecap = isRecap;
    });
    return (
      this.render(this.options.standsAlone ? tokens.flatMap(withLineMark) : tokens) +
      (inRecap ? '</section>' : '')
    );
  }

  /** Text inside a question or reply, which has no live values. */
  block(text: string, line: number): string {
    return this.fragment(this.markdown.parse(text, {}), line);
  }

  inline(text: string, line: number): string {
    return this.fragment(this.markdown.parseInline(text.trim(), {}), line);
  }

  private anchorFor(title: string): string {
    const slug = slugOf(title) || 'kop';
    let anchor = slug;
    while (this.anchors.has(anchor)) {
      const count = (this.repeats.get(slug) ?? 1) + 1;
      this.repeats.set(slug, count);
      anchor = `${slug}-${count}`;
    }
    this.anchors.add(anchor);
    return anchor;
  }

  private fragment(tokens: Token[], line: number): string {
    this.line = line;
    this.tokenCount += tokens.length;
    for (const token of tokens) this.prepare(token, false);
    return this.render(tokens);
  }

  private render(tokens: Token[]): string {
    return this.markdown.renderer.render(tokens, this.markdown.options, {});
  }

  private prepare(token: Token, live: boolean): void {
    const alignment = /text-align:(\w+)/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) token.attrs = [['class', alignment]];
    const slot = (text: string): string => {
      if (!live) return escapeHtml(`{{${text}}}`);
      return valueSlot(this.values.push({ text, line: this.line }) - 1);
    };
    let linkEnd = '</a>';
    for (const child of token.children ?? []) {
      if (child.type === 'softbreak') this.line++;
      if (child.type === 'value') replaceBy(child, slot(child.content));
      if (child.type === 'code_inline') {
        const parts = child.content.split(/\{\{(.*?)\}\}/);
        replaceBy(
          child,
          `<code>${parts.map((part, at) => (at % 2 ? slot(part) : escapeHtml(part))).join('')}</code>`,
        );
      }
      if (child.type === 'image') this.showImage(child);
      if (child.type === 'link_open') linkEnd = this.openLink(child);
      if (child.type === 'link_close') replaceBy(child, linkEnd);
    }
  }

  private showImage(token: Token): void {
    if (this.options.standsAlone) replaceBy(token, `<em>${escapeHtml(MESSAGES.image(token.content))}</em>`);
    else this.resolve(token, 'src');
  }

  /** Gives the closing tag. */
  private openLink(token: Token): string {
    const target = String(token.attrGet('href'));
    const colour = /^#kleur-(.*)/.exec(target)?.[1];
    if (this.options.standsAlone && !ELSEWHERE.test(target)) {
      replaceBy(token, '');
      return '';
    }
    if (colour === undefined) {
      if (this.options.standsAlone) token.attrSet('rel', 'noreferrer nofollow');
      this.resolve(token, 'href');
      return '</a>';
    }
    if (!COLOURS.includes(colour)) this.complain(MESSAGES.unknownColour(colour, COLOURS));
    replaceBy(token, `<span class="term ${escapeHtml(colour)}">`);
    return '</span>';
  }

  private resolve(token: Token, attribute: string): void {
    const target = String(token.attrGet(attribute));
    if (ELSEWHERE.test(target)) return;
    const written = this.markdown.normalizeLinkText(target);
    const address = this.options.resolveLink?.(written);
    if (address === undefined) this.complain(MESSAGES.brokenLink(written));
    else token.attrSet(attribute, address);
  }

  private complain(message: string): void {
    this.problems.push({ line: this.line, message });
  }
}

function withLineMark(token: Token): Token[] {
  if (!token.map || token.level > 0) return [token];
  const mark = new MarkdownIt.Token('html_inline', '', 0);
  mark.content = `<!--${token.map[0] + 1}-->`;
  return [mark, token];
}

function replaceBy(token: Token, html: string): void {
  token.type = 'html_inline';
  token.content = html;
}
