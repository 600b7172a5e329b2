/** A fenced block as text. */
interface FenceParts {
  /** What follows the opening backticks. */
  readonly info: string;
  readonly body: string;
}

const OPENING = /^( {0,3})(`{3,}|~{3,})(.*)/;

export function fenceParts(text: string): FenceParts & { isClosed: boolean } {
  const [first, ...lines] = text.split('\n');
  const [, margin = '', marks = '```', info = ''] = OPENING.exec(first) ?? [];
  const isClosed = new RegExp(`^ {0,3}${marks}+[ \\t]*$`).test(lines.at(-1) ?? '');
  const body = (isClosed ? lines.slice(0, -1) : lines).map((line) => {
    return line.slice(Math.min(margin.length, line.search(/[^ ]|$/)));
  });
  return { info: info.trim(), body: body.join('\n'), isClosed };
}

/** The fence is longer than any row of its marks in the body, so that no body can break out of it. */
export function fenced({ info, body }: FenceParts): string {
  const mark = info.includes('`') ? '~' : '`';
  const rows = body.match(new RegExp(`${mark}+`, 'g')) ?? [];
  const marks = mark.repeat(rows.reduce((most, row) => Math.max(most, row.length + 1), 3));
  return [marks + info.replace(/[\r\n]/g, ' '), ...(body === '' ? [] : [body]), marks].join('\n');
}

export const kindOf = (info: string): string => info.split(/\s/, 1)[0].toLowerCase();

/** A text as the value of a YAML key: bare where that is safe. */
export function yamlText(text: string): string {
  return /^[\p{L}\d][\p{L}\d .,?!()'-]*$/u.test(text) ? text.trimEnd() : JSON.stringify(text);
}

/** A whole notebook out of its pieces. */
export function notebookText(title: string, model: string, pieces: readonly string[]): string {
  return `${[`---\ntitel: ${yamlText(title)}\nmachine: ${model}\n---`, ...pieces].join('\n\n')}\n`;
}
