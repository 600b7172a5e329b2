/** A generated page of the reference, written as a lesson so that it is rendered, searched and checked like one. */
export interface ReferencePage {
  readonly name: string;
  readonly title: string;
  readonly question: string;
  readonly model: string;
  readonly blocks: readonly string[];
}

export const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** A text of the wording tables, in which only backticks are mark-up. */
export function plain(text: string): string {
  return text.replace(/(`[^`]*`)|[\\*_[\]<]/g, (sign, codeSpan) => codeSpan ?? `\\${sign}`);
}

export function table(heads: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

export function example(language: string, source: string, settings = ''): string {
  return `\`\`\`${language} ingeklapt ${settings}\n${source}\n\`\`\``;
}
