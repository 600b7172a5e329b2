/** The codes for which the SAA5050 draws something else than ASCII has. */
const NOT_ASCII: ReadonlyMap<number, string> = new Map([
  [0x23, '£'],
  [0x5b, '←'],
  [0x5c, '½'],
  [0x5d, '→'],
  [0x5e, '↑'],
  [0x5f, '#'],
  [0x60, '—'],
  [0x7b, '¼'],
  [0x7c, '‖'],
  [0x7d, '¾'],
  [0x7e, '÷'],
  [0x7f, '■'],
]);

/** BASIC swaps these on the way to the screen, so that its `#` shows as # and its `\` as ÷. */
export const SWAPPED_BY_BASIC: ReadonlyMap<number, number> = new Map([
  [0x23, 0x5f],
  [0x5f, 0x23],
  [0x5c, 0x7e],
  [0x7e, 0x5c],
]);

export function characterOf(code: number): string | undefined {
  if (code < 0x20 || code > 0x7f) return undefined;
  return NOT_ASCII.get(code) ?? String.fromCharCode(code);
}

export function codeOf(character: string): number | undefined {
  for (const [code, shown] of NOT_ASCII) if (shown === character) return code;
  const code = character.charCodeAt(0);
  return characterOf(code) === character ? code : undefined;
}

/** What BASIC calls a character: its ASCII code, or the code that BASIC shows as that character. */
export function basicCodeOf(character: string): number | undefined {
  if (character.charCodeAt(0) < 0x80) return character.charCodeAt(0);
  const code = codeOf(character);
  return code === undefined ? undefined : (SWAPPED_BY_BASIC.get(code) ?? code);
}
