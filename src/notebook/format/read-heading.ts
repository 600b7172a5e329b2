import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { MachineChoice, Problem } from '../notebook.ts';
import { readMachine } from './choices.ts';
import { LONGEST_YAML, Settings } from './settings.ts';

export const FRONT_MATTER = /^\s*---[^\S\n]*\n([\s\S]*?)\n---[^\S\n]*(?:\n|$)/;

export interface Heading {
  readonly title: string;
  readonly question: string;
  readonly machine: MachineChoice | undefined;
}

export function readHeading(text: string, problems: Problem[] = []): Heading {
  const matter = FRONT_MATTER.exec(text)?.[1];
  if (matter === undefined || matter.length > LONGEST_YAML) {
    problems.push({ line: 1, message: matter ? MESSAGES.longBlock(LONGEST_YAML) : MESSAGES.noFrontMatter() });
    return { title: '', question: '', machine: undefined };
  }
  const settings = Settings.fromYaml(matter, 1, problems);
  const heading = {
    title: settings.text('titel').trim(),
    question: settings.text('vraag', '').trim(),
    machine: readMachine(settings),
  };
  settings.finish();
  return heading;
}
