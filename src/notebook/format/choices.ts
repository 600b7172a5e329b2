import type { Model } from '../../../core/machines/description.ts';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import { FIGURES } from '../../figures/catalogue.ts';
import { MACHINES } from '../../machines/list.ts';
import type { FigureChoice, MachineChoice } from '../notebook.ts';
import type { Settings } from './settings.ts';

export const MODELS = Object.keys(MACHINES) as Model[];
export const OPTION_KEYS = [...new Set(MODELS.flatMap((model) => Object.keys(MACHINES[model].options)))];

/** `machine` and its options, from front matter or from a fence that overrules it. */
export function readMachine(settings: Settings, inherited?: MachineChoice): MachineChoice | undefined {
  const model = settings.has('machine') ? settings.oneOf('machine', MODELS) : inherited?.model;
  if (model === undefined) return undefined;
  const options = model === inherited?.model ? { ...inherited.options } : {};
  for (const [key, allowed] of Object.entries(MACHINES[model].options)) {
    if (!settings.has(key)) continue;
    const word = settings.oneOf(key, allowed.map(String));
    options[key] = allowed.find((value) => String(value) === word) ?? allowed[0];
  }
  return { model, options };
}

const MOST_FIGURES = 20;
/** `registers(A HL)`. An argument may hold one level of brackets of its own. */
export const FIGURE = /([^\s(),]+)(?:\(((?:[^()]|\([^()]*\))*)\))?/g;

export function readFigures(text: string, settings: Settings): FigureChoice[] {
  const matches = [...text.matchAll(FIGURE)];
  if (matches.length > MOST_FIGURES) settings.complain(MESSAGES.tooManyFigures(MOST_FIGURES));
  return matches.slice(0, MOST_FIGURES).flatMap(([, word, args = '']) => {
    const name = word.toLowerCase();
    if (Object.hasOwn(FIGURES, name)) return [{ name, args: args.match(/(?:[^\s,(]|\([^()]*\))+/g) ?? [] }];
    settings.complain(MESSAGES.unknownFigure(name, Object.keys(FIGURES)));
    return [];
  });
}
