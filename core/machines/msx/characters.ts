/** The international character set. Codes below 20 can only be printed behind a prefix. */
const CHARACTERS = [
  ...' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼┿┴┬┤├┼│─┌┐└┘╳╱╲✚',
  ...Array.from({ length: 0x5f }, (_, index) => String.fromCharCode(0x20 + index)),
  ...'⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»ÃãĨĩÕõŨũĲĳ¾∽◊‰¶§',
  ...'▂▚▆▔▬🮅▎▞▊▕🮊▨▧▼▲▶◀⧗⧓▘▗▝▖▒Δ‡ω█▄▌▐▀',
  ...'αßΓπΣσµτΦΘΩδ∞ø∈∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■▮',
];

export const CONTROL = {
  graphicPrefix: 0x01,
  wordBack: 0x02,
  break: 0x03,
  eraseToEnd: 0x05,
  wordOn: 0x06,
  beep: 0x07,
  backspace: 0x08,
  tab: 0x09,
  lineFeed: 0x0a,
  home: 0x0b,
  clear: 0x0c,
  return: 0x0d,
  endOfLine: 0x0e,
  insert: 0x12,
  eraseLine: 0x15,
  select: 0x18,
  endOfFile: 0x1a,
  escape: 0x1b,
  right: 0x1c,
  left: 0x1d,
  up: 0x1e,
  down: 0x1f,
  delete: 0x7f,
} as const;

export const BLANK = 0x20;
export const CURSOR = 0xff;
/** Added to a code below 20 behind the prefix. */
export const GRAPHIC_OFFSET = 0x40;

export function characterOf(code: number): string | undefined {
  return code === 0 ? undefined : CHARACTERS[code];
}

export function codeOf(character: string): number | undefined {
  const code = CHARACTERS.indexOf(character, 1);
  return code < 0 ? undefined : code;
}

/** What a program prints, or a key gives, to show the character with this code. */
export function printedCodes(code: number): number[] {
  return code < BLANK ? [CONTROL.graphicPrefix, code + GRAPHIC_OFFSET] : [code];
}

export function codesOfAscii(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}

/** The codes that stand for a character in a line of BASIC. */
export function codesFor(character: string): number[] | undefined {
  const code = codeOf(character);
  return code === undefined ? undefined : printedCodes(code);
}
