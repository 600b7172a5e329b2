import type { Chord } from '../../../chips/key-matrix.ts';
import type { KeyboardDescription, KeyDescription } from '../../description.ts';
import { keywordOf, TOKEN, type KeywordName } from '../basic/text/tokens.ts';
import { characterOf, codeOf, CONTROL, ENTER, FIRST_BLOCK, FIRST_UDG, SPACE } from '../characters.ts';
import { isDigit, isLetter, UDG_COUNT } from '../characters.ts';

/** Bits 0 to 4 of each row of the matrix; ^ is CAPS SHIFT and $ is SYMBOL SHIFT. */
const MATRIX = ['^zxcv', 'asdfg', 'qwert', '12345', '09876', 'poiuy', '\nlkjh', ' $mnb'];
export const ROW_COUNT = MATRIX.length;
export const KEYS_PER_ROW = 5;

export function keyOf(character: string): number {
  const row = MATRIX.findIndex((keys) => keys.includes(character));
  return 8 * row + MATRIX[row].indexOf(character);
}

export const CAPS_SHIFT = keyOf('^');
export const SYMBOL_SHIFT = keyOf('$');
export const BREAK_KEYS: Chord = [CAPS_SHIFT, keyOf(' ')];
/** In typed text. */
export const BREAK = '\x1b';

/** The codes of the keys that steer the editor. */
export const EDIT_KEY = {
  capsLock: 0x06,
  edit: 0x07,
  left: 0x08,
  right: 0x09,
  down: 0x0a,
  up: 0x0b,
  delete: 0x0c,
  extend: 0x0e,
  graphics: 0x0f,
} as const;

/** The values of MODE. */
export const MODE = { letters: 0, extended: 1, graphics: 2 } as const;

/** The keywords and characters of the keys A to Z, or 0 to 9. */
const codes = (list: string): number[] =>
  list.split('¦').map((entry) => TOKEN[entry as KeywordName] ?? codeOf(entry));

const SYMBOL_LETTERS = codes('STOP¦*¦?¦STEP¦>=¦TO¦THEN¦^¦AT¦-¦+¦=¦.¦,¦;¦"¦<=¦<¦NOT¦>¦OR¦/¦<>¦£¦AND¦:');
const SYMBOL_DIGITS = codes("_¦!¦@¦#¦$¦%¦&¦'¦(¦)");
const EXTENDED_LETTERS = codes(
  'READ¦BIN¦LPRINT¦DATA¦TAN¦SGN¦ABS¦SQR¦CODE¦VAL¦LEN¦USR¦PI¦INKEY$¦PEEK¦TAB¦SIN¦INT¦RESTORE¦RND¦CHR$¦LLIST¦COS¦' +
    'EXP¦STR$¦LN',
);
const EXTENDED_SHIFTED_LETTERS = codes(
  '~¦BRIGHT¦PAPER¦\\¦ATN¦{¦}¦CIRCLE¦IN¦VAL$¦SCREEN$¦ATTR¦INVERSE¦OVER¦OUT¦©¦ASN¦VERIFY¦|¦MERGE¦]¦FLASH¦ACS¦INK¦' +
    '[¦BEEP',
);
const EXTENDED_SYMBOL_DIGITS = codes('FORMAT¦DEF FN¦FN¦LINE¦OPEN #¦CLOSE #¦MOVE¦ERASE¦POINT¦CAT');
const TRUE_VIDEO = 0x04;
const INVERSE_VIDEO = 0x05;
const CAPS_DIGITS = [
  ...[EDIT_KEY.delete, EDIT_KEY.edit, EDIT_KEY.capsLock, TRUE_VIDEO, INVERSE_VIDEO],
  ...[EDIT_KEY.left, EDIT_KEY.down, EDIT_KEY.up, EDIT_KEY.right, EDIT_KEY.graphics],
];

/** A key's own code: its capital or digit, ENTER or SPACE. SYMBOL SHIFT counts as a key when CAPS SHIFT is down. */
export function mainCode(key: number): number {
  if (key === SYMBOL_SHIFT) return EDIT_KEY.extend;
  const character = MATRIX[key >> 3][key & 7];
  return character === '\n' ? ENTER : character.toUpperCase().charCodeAt(0);
}

/** The code that a key gives, from its main code and the shift key that is down with it. */
export function decodeKey(main: number, shift: number | undefined, mode: number, capsLock: boolean): number {
  if (isDigit(main)) return decodeDigit(main - 0x30, shift, mode);
  if (!isLetter(main)) return main;
  const letter = (main & 0x1f) - 1;
  if (mode === MODE.extended)
    return (shift === undefined ? EXTENDED_LETTERS : EXTENDED_SHIFTED_LETTERS)[letter];
  if (mode === MODE.graphics) return FIRST_UDG + letter;
  if (shift === SYMBOL_SHIFT) return SYMBOL_LETTERS[letter];
  return shift === CAPS_SHIFT || capsLock ? main : main | 0x20;
}

function decodeDigit(digit: number, shift: number | undefined, mode: number): number {
  if (mode === MODE.graphics) {
    if (digit === 0 || digit === 9) return CAPS_DIGITS[digit];
    return FIRST_BLOCK + ((digit & 7) ^ (shift === undefined ? 0 : 0x0f));
  }
  if (mode === MODE.extended && shift === SYMBOL_SHIFT) return EXTENDED_SYMBOL_DIGITS[digit];
  if (mode === MODE.extended) {
    // 0 to 3 switch FLASH and BRIGHT; from 10 come the papers and from 18 the inks.
    if (digit >= 8) return digit - (shift === undefined ? 6 : 8);
    return CONTROL.ink + digit + (shift === undefined ? 0 : 8);
  }
  if (shift === undefined) return 0x30 + digit;
  return (shift === CAPS_SHIFT ? CAPS_DIGITS : SYMBOL_DIGITS)[digit];
}

const ALL_KEYS = [...MATRIX.join('')].map(keyOf).filter((key) => key !== CAPS_SHIFT && key !== SYMBOL_SHIFT);

/** The keys that give a code in one mode, shift key first. */
export function chordOf(code: number, mode: number = MODE.letters): Chord | undefined {
  for (const shift of [undefined, SYMBOL_SHIFT, CAPS_SHIFT]) {
    const key = ALL_KEYS.find((candidate) => decodeKey(mainCode(candidate), shift, mode, false) === code);
    if (key !== undefined) return shift === undefined ? [key] : [shift, key];
  }
  return undefined;
}

/** What a person presses for a code, changes of mode included. Not for the keywords of K mode. */
export function chordsOf(code: number): Chord[] {
  const plain = chordOf(code);
  if (plain) return [plain];
  if (code >= FIRST_BLOCK && code < FIRST_UDG + UDG_COUNT) {
    const toggle = chordOf(EDIT_KEY.graphics)!;
    return [toggle, chordOf(code, MODE.graphics)!, toggle];
  }
  const extended = chordOf(code, MODE.extended);
  return extended ? [[CAPS_SHIFT, SYMBOL_SHIFT], extended] : [];
}

/** The code of a character of typed text. */
export function typedCode(character: string): number | undefined {
  if (character === '\n') return ENTER;
  return character === '\b' || character === '\x7f' ? EDIT_KEY.delete : codeOf(character);
}

export function keysFor(character: string): Chord | undefined {
  if (character === BREAK) return BREAK_KEYS;
  const code = typedCode(character);
  return code === undefined ? undefined : chordOf(code);
}

function describeKey(character: string): KeyDescription {
  const key = keyOf(character);
  if (key === CAPS_SHIFT) return { key, label: 'CAPS SHIFT', width: 1.25, modifier: true };
  if (key === SYMBOL_SHIFT) return { key, label: 'SYMBOL SHIFT', modifier: true };
  if (mainCode(key) === ENTER) return { key, label: 'ENTER', width: 1.25, character };
  if (mainCode(key) === SPACE) return { key, label: 'SPACE', shiftLabel: 'BREAK', width: 1.5, character };
  const symbol = decodeKey(mainCode(key), SYMBOL_SHIFT, MODE.letters, false);
  const shiftLabel = keywordOf(symbol) ?? characterOf(symbol);
  return { key, label: character.toUpperCase(), shiftLabel, character };
}

export const KEYBOARD: KeyboardDescription = {
  rows: ['1234567890', 'qwertyuiop', 'asdfghjkl\n', '^zxcvbnm$ '].map((row) => [...row].map(describeKey)),
  matrix: { rows: ROW_COUNT, bits: KEYS_PER_ROW },
  namedKeys: {
    Enter: [keyOf('\n')],
    Escape: BREAK_KEYS,
    Backspace: chordOf(EDIT_KEY.delete)!,
    Delete: chordOf(EDIT_KEY.delete)!,
    ArrowLeft: chordOf(EDIT_KEY.left)!,
    ArrowRight: chordOf(EDIT_KEY.right)!,
    ArrowUp: chordOf(EDIT_KEY.up)!,
    ArrowDown: chordOf(EDIT_KEY.down)!,
    F2: chordOf(EDIT_KEY.edit)!,
  },
  keysFor,
  pressesFor(character) {
    const code = typedCode(character);
    return code === undefined ? [] : chordsOf(code);
  },
  specialKeys: [
    { label: 'BREAK', keys: BREAK_KEYS },
    { label: 'EDIT', keys: chordOf(EDIT_KEY.edit)! },
    { label: 'EXTEND', keys: [CAPS_SHIFT, SYMBOL_SHIFT] },
    { label: 'GRAPH', keys: chordOf(EDIT_KEY.graphics)! },
    { label: 'CAPS SHIFT', keys: [CAPS_SHIFT], modifier: true },
    { label: 'SYMBOL SHIFT', keys: [SYMBOL_SHIFT], modifier: true },
  ],
};
