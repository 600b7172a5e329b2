import { AUTHOR_MESSAGES as MESSAGES } from '../../dutch/exercise-faults.ts';
import { attempt } from '../expressions/evaluate.ts';
import { parseExpression } from '../expressions/parse.ts';
import { FLAG_MASKS } from '../expressions/readings.ts';
import type { Part } from '../format/part.ts';
import { BYTE_REGISTERS, PAIRS, type Exercise, type Input, type Trial } from './exercise.ts';

const OWN_KEYS = ['naam', 'typ', 'regels'];
const FLAG_VALUES = { 0: '0', 1: '1', uit: '0', aan: '1' };

/** Gives the text back; a fault in it is noted at `part`. */
export function checkedExpression(text: string, part: Part): string {
  const { problem } = attempt(() => parseExpression(text));
  if (problem) part.complain(problem);
  return text;
}

/** In a trial `"7"` is a character. */
const bareNumber = (part: Part): number | undefined => (part.isQuoted ? undefined : part.asNumber());

function readRegisterValue(part: Part, name: string): string {
  if (Object.hasOwn(FLAG_MASKS, name)) return part.meaningIn(FLAG_VALUES);
  const size = PAIRS.includes(name) ? 0x10000 : 0x100;
  if (bareNumber(part) !== undefined) part.number(-size / 2, size - 1);
  const text = part.text();
  return checkedExpression(part.isQuoted && text.length === 1 ? `"${text}"` : text, part);
}

function readMemoryValues(part: Part): (number | string)[] {
  const isWord = /^woord\s*\(/i.test(part.key);
  return part.items().flatMap((item): (number | string)[] => {
    const number = bareNumber(item);
    if (isWord) return [item.number(-0x8000, 0xffff)];
    if (number === undefined) return [item.text()];
    if (number < -0x80 || number > 0xff) item.complain(MESSAGES.notAByte(number, part.key));
    return [number];
  });
}

function readInput(part: Part, language: Exercise['language']): Input {
  const name = part.key.toLowerCase();
  if (BYTE_REGISTERS.includes(name) || PAIRS.includes(name) || Object.hasOwn(FLAG_MASKS, name)) {
    if (language === 'basic') part.complain(MESSAGES.registerInBasic(part.key));
    return { kind: 'register', name, value: readRegisterValue(part, name) };
  }
  return { kind: 'memory', place: checkedExpression(part.key, part), values: readMemoryValues(part) };
}

/** In a list each item is a line; in a text `\n` is Enter, with or without quotes around it. */
function readTyped(part: Part): string {
  const items = part.items();
  if (items[0] === part) return part.text().replaceAll('\\n', '\n');
  return items.map((item) => `${item.text()}\n`).join('');
}

export function readTrial(part: Part, language: Exercise['language']): Trial {
  const entries = part.entries();
  const [name, typed, lines] = OWN_KEYS.map((key) =>
    entries.find((entry) => entry.key.toLowerCase() === key),
  );
  if (lines && language !== 'basic') lines.complain(MESSAGES.onlyForBasic(lines.key));
  return {
    ...(name && { name: name.text() }),
    inputs: entries
      .filter((entry) => !OWN_KEYS.includes(entry.key.toLowerCase()))
      .map((entry) => readInput(entry, language)),
    typed: typed ? readTyped(typed) : '',
    lines: (lines?.items() ?? []).map((line) => line.text().trimEnd()).join('\n'),
  };
}
