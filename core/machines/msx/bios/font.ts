/** Achtbit's own font for all 256 codes. Letters keep to six columns, which is what SCREEN 0 shows. */
import { glyph } from '../../../chips/font-8x8.ts';
import { characterOf } from '../characters.ts';
import { SIGNS } from './font-signs.ts';

type Shape = (x: number, y: number) => boolean;

/** The arms of a line character, out of `UDLR`; they cross at column 3, row 3. */
const lines =
  (arms: string): Shape =>
  (x, y) =>
    (x === 3 && ((y <= 3 && arms.includes('U')) || (y >= 3 && arms.includes('D')))) ||
    (y === 3 && ((x <= 3 && arms.includes('L')) || (x >= 3 && arms.includes('R'))));

const top: Shape = (x, y) => x >= y && x + y <= 7;
const bottom: Shape = (x, y) => top(x, 7 - y);
const left: Shape = (x, y) => top(y, x);
const right: Shape = (x, y) => bottom(y, x);

/** The characters that join up with their neighbours. */
const SHAPES: Readonly<Record<string, Shape>> = {
  '┴': lines('ULR'),
  '┬': lines('DLR'),
  '┤': lines('UDL'),
  '├': lines('UDR'),
  '┼': lines('UDLR'),
  '│': lines('UD'),
  '─': lines('LR'),
  '┌': lines('DR'),
  '┐': lines('DL'),
  '└': lines('UR'),
  '┘': lines('UL'),
  '┿': (x, y) => x === 3 || y === 3 || y === 4,
  '╳': (x, y) => x === y || x + y === 7,
  '╱': (x, y) => x + y === 7,
  '╲': (x, y) => x === y,
  '▂': (_, y) => y >= 6,
  '▄': (_, y) => y >= 4,
  '▆': (_, y) => y >= 2,
  '█': () => true,
  '▮': () => true,
  '▔': (_, y) => y < 2,
  '▀': (_, y) => y < 4,
  '🮅': (_, y) => y < 6,
  '▎': (x) => x < 2,
  '▌': (x) => x < 4,
  '▊': (x) => x < 6,
  '▕': (x) => x >= 6,
  '▐': (x) => x >= 4,
  '🮊': (x) => x >= 2,
  '▬': (_, y) => y === 3 || y === 4,
  '▘': (x, y) => x < 4 && y < 4,
  '▝': (x, y) => x >= 4 && y < 4,
  '▖': (x, y) => x < 4 && y >= 4,
  '▗': (x, y) => x >= 4 && y >= 4,
  '▚': (x, y) => x < 4 === y < 4,
  '▞': (x, y) => x < 4 !== y < 4,
  '▨': (x, y) => (x + y) % 4 === 3,
  '▧': (x, y) => x % 4 === y % 4,
  '▒': (x, y) => (x + y) % 2 === 0,
  '▼': top,
  '▲': bottom,
  '▶': left,
  '◀': right,
  '⧗': (x, y) => top(x, y) || bottom(x, y),
  '⧓': (x, y) => left(x, y) || right(x, y),
};

/** Two rows for each combining mark: grave, acute, circumflex, tilde, diaeresis and ring. */
const ACCENTS: Readonly<Record<string, readonly number[]>> = {
  '\u0300': [0x40, 0x20],
  '\u0301': [0x10, 0x20],
  '\u0302': [0x20, 0x50],
  '\u0303': [0x68, 0x90],
  '\u0308': [0x50, 0x00],
  '\u030a': [0x70, 0x50],
};
const CEDILLA = '\u0327';
const INVERSES: Readonly<Record<string, string>> = { '◘': '•', '◙': '○' };

function rowsOf(character: string): number[] | undefined {
  const eight = [0, 1, 2, 3, 4, 5, 6, 7];
  const shape = SHAPES[character] as Shape | undefined;
  if (shape) return eight.map((y) => eight.reduce((row, x) => (shape(x, y) ? row | (0x80 >> x) : row), 0));
  if (character in INVERSES) return rowsOf(INVERSES[character])?.map((row) => row ^ 0xff);
  return glyph(character, SIGNS) ?? glyph(character) ?? accented(character);
}

/** A capital gives up two rows to make room for its accent. */
function accented(character: string): number[] | undefined {
  const [letter, mark] = character.normalize('NFD');
  const rows = glyph(letter);
  if (!rows) return undefined;
  if (mark === CEDILLA) return rows.with(7, 0x60);
  const body = letter === letter.toUpperCase() ? [0, 2, 3, 4, 6, 7].map((row) => rows[row]) : rows.slice(2);
  return [...ACCENTS[mark], ...body];
}

export function font(): number[] {
  return Array.from({ length: 256 }, (_, code) => {
    const rows = rowsOf(characterOf(code) ?? ' ');
    if (!rows) throw new Error(`The font has no character ${code}`);
    return rows;
  }).flat();
}
