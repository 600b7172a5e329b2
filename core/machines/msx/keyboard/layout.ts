import type { KeyDescription, KeyboardDescription } from '../../description.ts';
import { codeOf } from '../characters.ts';

export const KEY_ROWS = 11;
/** The two joysticks are rows of the same matrix, but behind the sound chip and out of the keyboard's reach. */
export const JOYSTICK_ROW = KEY_ROWS;
export const MATRIX_ROWS = KEY_ROWS + 2;

/** The keys that type no character. */
export const KEY = {
  dead: 21,
  shift: 48,
  control: 49,
  graph: 50,
  caps: 51,
  code: 52,
  f1: 53,
  f5: 57,
  escape: 58,
  tab: 59,
  stop: 60,
  backspace: 61,
  select: 62,
  return: 63,
  space: 64,
  home: 65,
  insert: 66,
  delete: 67,
  left: 68,
  up: 69,
  down: 70,
  right: 71,
} as const;

/** What the 48 keys of rows 0 to 5 give; a blank is nothing. */
const LAYERS: readonly {
  readonly shifts: readonly number[];
  readonly characters: readonly string[];
}[] = [
  { shifts: [], characters: [..."0123456789-=\\[];'`,./ abcdefghijklmnopqrstuvwxyz"] },
  { shifts: [KEY.shift], characters: [...')!@#$%^&*(_+|{}:"~<>? ABCDEFGHIJKLMNOPQRSTUVWXYZ'] },
  { shifts: [KEY.graph], characters: [...'○¼½¾∩‰⌠√∞•─±╲☺♪♠♣∽≤≥╱ ▬┴◊▞▼├┼┤▄▎▌▊♂┘▆█▧┌⧓┬▂└▶╳┐☼'] },
  { shifts: [KEY.shift, KEY.graph], characters: [...'◙ ²ⁿ  ⌡  ◘✚≡│☻♫♦♥≈«»÷ ■ ·▚▲▗┿▖▀🮊▐▕♀▘▔▒▨⌐⧗ 🮅▝◀∙¬°'] },
  { shifts: [KEY.code], characters: [...'δƒ‡§¢ÿαßτç∈Θ øωũĳσåªº äùìïîöüãíæĩõµñóúâôëûéòêèáà'] },
  { shifts: [KEY.shift, KEY.code], characters: [...'Δ¡₧¶£¥  ΓÇ   ΦΩŨĲΣÅ ¿ Ä    ÖÜÃ ÆĨÕ Ñ π    É     '] },
];

function keysFor(character: string): readonly number[] | undefined {
  if (character === ' ') return [KEY.space];
  if (character === '\n') return [KEY.return];
  const layer = LAYERS.find(({ characters }) => characters.includes(character));
  return layer && [...layer.shifts, layer.characters.indexOf(character)];
}

/** The table for the ROM: a code for each key in each layer, 00 for none and FF for the dead key. */
export function keyTable(): number[] {
  return LAYERS.flatMap(({ characters }) =>
    characters.map((character, key) => {
      if (key === KEY.dead) return 0xff;
      return character === ' ' ? 0 : (codeOf(character) ?? 0);
    }),
  );
}

function characterKeys(characters: string): KeyDescription[] {
  return Array.from(characters, (character) => {
    const key = LAYERS[0].characters.indexOf(character);
    const label = character.toUpperCase();
    const shiftLabel = LAYERS[1].characters[key];
    return shiftLabel === label ? { key, label, character } : { key, label, shiftLabel, character };
  });
}

const functionKeys = [0, 1, 2, 3, 4];
const stick = (bit: number): number => 8 * JOYSTICK_ROW + bit;

export const KEYBOARD: KeyboardDescription = {
  rows: [
    [
      ...functionKeys.map((n) => ({
        key: KEY.f1 + n,
        label: `F${n + 1}`,
        shiftLabel: `F${n + 6}`,
        width: 1.5,
      })),
      { key: KEY.home, label: 'HOME', shiftLabel: 'CLS', width: 1.5 },
      { key: KEY.insert, label: 'INS', width: 1.5 },
      { key: KEY.delete, label: 'DEL', width: 1.5 },
      { key: KEY.select, label: 'SELECT', width: 1.5 },
      { key: KEY.stop, label: 'STOP', width: 1.5 },
    ],
    [
      { key: KEY.escape, label: 'ESC' },
      ...characterKeys('1234567890-=\\'),
      { key: KEY.backspace, label: 'BS' },
    ],
    [
      { key: KEY.tab, label: 'TAB', width: 1.25 },
      ...characterKeys('qwertyuiop[]'),
      { key: KEY.return, label: 'RETURN', width: 1.75, character: '\n' },
    ],
    [
      { key: KEY.control, label: 'CTRL', width: 1.75, modifier: true },
      ...characterKeys("asdfghjkl;'`"),
      { key: KEY.dead, label: '`^', shiftLabel: '´¨', width: 1.25 },
    ],
    [{ key: KEY.shift, label: 'SHIFT', width: 2.25, modifier: true }, ...characterKeys('zxcvbnm,./')],
    [
      { key: KEY.caps, label: 'CAPS', width: 1.5 },
      { key: KEY.graph, label: 'GRAPH', width: 1.5, modifier: true },
      { key: KEY.space, label: ' ', width: 6.5, character: ' ' },
      { key: KEY.code, label: 'CODE', width: 1.5, modifier: true },
      { key: KEY.left, label: '←' },
      { key: KEY.up, label: '↑' },
      { key: KEY.down, label: '↓' },
      { key: KEY.right, label: '→' },
    ],
  ],
  matrix: { rows: KEY_ROWS, bits: 8 },
  joystick: { up: stick(0), down: stick(1), left: stick(2), right: stick(3), buttons: [stick(4), stick(5)] },
  namedKeys: {
    Enter: [KEY.return],
    Backspace: [KEY.backspace],
    Tab: [KEY.tab],
    Delete: [KEY.delete],
    Insert: [KEY.insert],
    Home: [KEY.home],
    End: [KEY.select],
    PageUp: [KEY.escape],
    Pause: [KEY.stop],
    PageDown: [KEY.stop],
    Escape: [KEY.control, KEY.stop],
    ArrowLeft: [KEY.left],
    ArrowUp: [KEY.up],
    ArrowDown: [KEY.down],
    ArrowRight: [KEY.right],
    ...Object.fromEntries(functionKeys.map((n) => [`F${n + 1}`, [KEY.f1 + n]])),
    ...Object.fromEntries(functionKeys.map((n) => [`F${n + 6}`, [KEY.shift, KEY.f1 + n]])),
  },
  keysFor,
  specialKeys: [
    { label: 'CTRL STOP', keys: [KEY.control, KEY.stop] },
    ...functionKeys.map((n) => ({ label: `F${n + 1}`, keys: [KEY.f1 + n] })),
    { label: 'HOME', keys: [KEY.home] },
    { label: 'INS', keys: [KEY.insert] },
    { label: 'DEL', keys: [KEY.delete] },
    { label: 'ESC', keys: [KEY.escape] },
    { label: 'CTRL', keys: [KEY.control], modifier: true },
    { label: 'GRAPH', keys: [KEY.graph], modifier: true },
    { label: 'CODE', keys: [KEY.code], modifier: true },
  ],
};
