import { glyph } from '../../chips/font-8x8.ts';

export const ENTER = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COLON = 0x3a;
export const FIRST_BLOCK = 0x80;
export const FIRST_UDG = 0x90;
export const UDG_COUNT = 21;
export const FIRST_TOKEN = 0xa5;

/** What the control codes do when they are printed. */
export const CONTROL = {
  comma: 0x06,
  left: 0x08,
  right: 0x09,
  ink: 0x10,
  paper: 0x11,
  flash: 0x12,
  bright: 0x13,
  inverse: 0x14,
  over: 0x15,
  at: 0x16,
  tab: 0x17,
} as const;

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => SPACE + index));
/** Codes 20 to A4. */
const CHARACTERS = `${ASCII.replace('`', '£')}© ▝▘▀▗▐▚▜▖▞▌▛▄▟▙█ⒶⒷⒸⒹⒺⒻⒼⒽⒾⒿⓀⓁⓂⓃⓄⓅⓆⓇⓈⓉⓊ`;

export function characterOf(code: number): string | undefined {
  return CHARACTERS[code - SPACE];
}

export function codeOf(character: string): number | undefined {
  const index = CHARACTERS.indexOf(character === '↑' ? '^' : character);
  return index < 0 || character.length !== 1 ? undefined : SPACE + index;
}

/** For text of the firmware's own, which is ASCII. */
export function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const lowerCase = (code: number): number => code | 0x20;
export const isLetter = (code: number): boolean => lowerCase(code) >= 0x61 && lowerCase(code) <= 0x7a;

/** How many bytes behind a control code belong to it. */
export function parameterCount(code: number): number {
  if (code < CONTROL.ink || code > CONTROL.tab) return 0;
  return code < CONTROL.at ? 1 : 2;
}

/** In a block graphic 1 is top right, 2 top left, 4 bottom right and 8 bottom left. */
export function blockShape(code: number): number[] {
  const half = (bits: number): number => (bits & 1 ? 0x0f : 0) | (bits & 2 ? 0xf0 : 0);
  return Array.from({ length: 8 }, (_, line) => half(line < 4 ? code : code >> 2));
}

/** The 768 bytes of codes 20 to 7F, with a margin of one dot at the left. */
export function fontBytes(): number[] {
  const characters = [...CHARACTERS.slice(0, FIRST_BLOCK - SPACE).replace('^', '↑')];
  return characters.flatMap((character) =>
    glyph(character)!.map((dots) => (character === '_' && dots ? 0xff : dots >> 1)),
  );
}
