import { typedText } from '../../../basic/listing-text.ts';
import type { KeyboardDescription, KeyDescription } from '../../description.ts';
import { basicCodeOf } from '../characters.ts';

export const KEY_ROWS = 10;
export const KEY = { keypadPoint: 16, doubleZero: 18, lock: 24, leftShift: 72, rightShift: 79 } as const;
/** A key code is the number of the key in the matrix, plus this with Shift. */
export const SHIFTED = 72;
export const STOP_CODE = KEY.keypadPoint + SHIFTED;

/** For each row of the matrix, BASIC's characters for bits 0 to 7: plain, and with Shift. */
const MATRIX = [
  ['\x106\x11q3574', "\x1d&\x1fQ_%'$"],
  ['\thzsdgjf', '\x19HZSDGJF'],
  ['. 00#\x12,\x13', '\x03 \x05\x82\x7f\x1a,\x1e'],
  ['\0n<xcbmv', '\0N>XCBMV'],
  ['\x1byawetur', '\x1bYAWETUR'],
  ['\x0f9+-\b01-', '\f)*\\\v=!`'],
  ['9o87\rp8@', '\x0eO\x07\x81\rP(^'],
  ['3.21]/k2', '\x83.\x07\x80[?K"'],
  ['6l54{;i:', '\x07L\x85\x07}+I*'],
];

/** BASIC's character for each key code. */
export const KEY_CHARACTERS: readonly number[] = [0, 1].flatMap((shift) =>
  MATRIX.flatMap((row) => Array.from(row[shift], (character) => character.charCodeAt(0))),
);

function key(number: number, label: string, shiftLabel?: string, width?: number): KeyDescription {
  const code = KEY_CHARACTERS[number];
  const isText = code >= 0x20 && number !== KEY.doubleZero;
  return { key: number, label, shiftLabel, width, character: isText ? String.fromCharCode(code) : undefined };
}

const letters = (text: string): KeyDescription[] =>
  Array.from(text, (letter) => key(KEY_CHARACTERS.indexOf(letter.charCodeAt(0)), letter.toUpperCase()));

const shift = (number: number, width: number): KeyDescription => ({
  key: number,
  label: 'SHIFT',
  width,
  modifier: true,
});

const DIGIT_KEYS = [45, 46, 63, 4, 7, 5, 1, 6, 54, 41];
const digits = Array.from('1234567890', (digit, index) =>
  key(DIGIT_KEYS[Number(digit)], digit, '!"£$%&\'()='[index]),
);

const ROWS = [
  [key(32, 'CODE'), ...digits, key(47, '-', '—'), key(68, '¼', '¾'), key(44, '⌫')],
  [
    key(8, 'TAB', undefined, 1.25),
    ...letters('qwertyuiop'),
    key(55, '@', '↑'),
    key(60, '→', '←'),
    key(52, '↵', undefined, 1.25),
  ],
  [
    key(KEY.lock, 'LOCK', undefined, 1.5),
    ...letters('asdfghjkl'),
    key(69, ';', '+'),
    key(71, ':', '*'),
    key(20, '#', '■'),
  ],
  [
    shift(KEY.leftShift, 1.25),
    key(26, '<', '>'),
    ...letters('zxcvbnm'),
    key(22, ','),
    key(57, '.'),
    key(61, '/', '?'),
    shift(KEY.rightShift, 1.75),
  ],
  [key(0, '◀'), key(2, '▲'), key(17, ' ', undefined, 8), key(21, '▼'), key(23, '▶')],
];

const KEYPAD = [
  [key(43, '-', '÷'), key(42, '+', '×'), key(40, '⌧')],
  [key(51, '7', 'WIS'), key(50, '8'), key(48, '9', 'M')],
  [key(67, '4', 'INL'), key(66, '5'), key(64, '6', 'OPN')],
  [key(59, '1', 'ZOEK'), key(58, '2'), key(56, '3', 'START')],
  [key(19, '0', 'DEF'), key(KEY.doubleZero, '00'), key(KEY.keypadPoint, '.', 'STOP')],
];

const KEYPAD_KEYS = new Set(KEYPAD.flat().map(({ key }) => key));
const isOnKeypad = (code: number): boolean => KEYPAD_KEYS.has(code % SHIFTED);

/** For each of BASIC's characters, a key code that gives it: of a main key if there is one. */
const KEY_CODES: ReadonlyMap<number, number> = new Map(
  [...KEY_CHARACTERS.keys()]
    .sort((one, other) => Number(isOnKeypad(other)) - Number(isOnKeypad(one)) || other - one)
    .filter((code) => code % SHIFTED !== KEY.lock)
    .map((code) => [KEY_CHARACTERS[code], code]),
);

const ON_ANOTHER_KEY: Readonly<Record<string, string>> = { '\n': '\r', '×': '*' };

function keyCodeOf(character: string): number | undefined {
  const plain = ON_ANOTHER_KEY[character] ?? character;
  const code = plain.charCodeAt(0);
  return KEY_CODES.get(code < 0xa0 ? code : (basicCodeOf(plain) ?? -1));
}

/** Accents are dropped, and so are characters that no key has. */
export function keyCodesOf(text: string): number[] {
  const characters = Array.from(typedText(text).normalize('NFD'));
  return characters.map(keyCodeOf).filter((code) => code !== undefined);
}

export function chordOf(keyCode: number): number[] {
  return keyCode < SHIFTED ? [keyCode] : [KEY.leftShift, keyCode - SHIFTED];
}

function keysFor(character: string): number[] | undefined {
  const code = keyCodeOf(typedText(character));
  return code === undefined ? undefined : chordOf(code);
}

const NAMED_CHARACTERS = {
  Enter: 0x0d,
  Backspace: 0x08,
  Delete: 0x0b,
  Tab: 0x09,
  ArrowLeft: 0x10,
  ArrowUp: 0x11,
  ArrowDown: 0x12,
  ArrowRight: 0x13,
  Home: 0x1f,
  End: 0x1a,
  Insert: 0x1b,
  Escape: 0x03,
};

const isWord = (label = ''): boolean => label.length > 2;
const WORD_KEYS = ROWS.flat().filter(({ label, modifier }) => isWord(label) && !modifier);
const FUNCTION_KEYS = KEYPAD.flat().filter(({ shiftLabel }) => isWord(shiftLabel));

export const KEYBOARD: KeyboardDescription = {
  rows: ROWS,
  keypad: KEYPAD,
  matrix: { rows: KEY_ROWS, bits: 8 },
  namedKeys: Object.fromEntries(
    Object.entries(NAMED_CHARACTERS).map(([name, code]) => [name, keysFor(String.fromCharCode(code)) ?? []]),
  ),
  keysFor,
  specialKeys: [
    ...FUNCTION_KEYS.toReversed().map(({ key, shiftLabel = '' }) => ({
      label: shiftLabel,
      keys: [KEY.leftShift, key],
    })),
    ...WORD_KEYS.map(({ key, label }) => ({ label, keys: [key] })),
    { label: 'SHIFT', keys: [KEY.leftShift], modifier: true },
  ],
};
