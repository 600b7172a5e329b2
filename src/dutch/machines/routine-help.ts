import type { RoutineWording } from '../machine-wording.ts';

/** The text, and the lines of the example with ` | ` between them. */
export type RoutineRows = Readonly<Record<string, readonly [text: string, example?: string]>>;

export const KEEPS_PAIRS = 'BC, DE en HL blijven gelijk.';

const INDENT = 8;

function layOut(line: string): string {
  const [, label = '', rest] = /^(\w+: )?(.*)$/.exec(line) ?? [];
  return label.padEnd(INDENT) + rest;
}

/** Joins the long texts to the titles, which a page has from the start. */
export function routineHelp(
  titles: Readonly<Record<string, string>>,
  rows: RoutineRows,
): Record<string, RoutineWording> {
  const help = (name: string): RoutineWording => {
    const [text, example] = rows[name] ?? [];
    return { title: titles[name], text, example: example?.split(' | ').map(layOut).join('\n') };
  };
  return Object.fromEntries(Object.keys(titles).map((name) => [name, help(name)]));
}
