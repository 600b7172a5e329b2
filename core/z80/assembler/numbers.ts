/** In order: `0BH` is hex and `&B1` is binary. `1O` and `10O` are slips for 10 and 100 sooner than octal. */
const NOTATIONS: readonly [RegExp, radix: number][] = [
  [/^(\d+)d?$/i, 10],
  [/^(\d[\da-f]*)h$/i, 16],
  [/^(?:%|0b|&b|&x)([01]+)$/i, 2],
  [/^([01]+)b$/i, 2],
  [/^(?:&h|&|\$|#|0x)([\da-f]+)$/i, 16],
  [/^(?:&o|0o)([0-7]+)$/i, 8],
  [/^([0-7]+)q$/i, 8],
  [/^([0-7]+[1-7])o$/i, 8],
];

export function parseNumber(text: string): number | undefined {
  const plain = text.replaceAll('_', '');
  for (const [pattern, radix] of NOTATIONS) {
    const digits = pattern.exec(plain)?.[1];
    if (digits) return parseInt(digits, radix);
  }
  return undefined;
}

/** The number that was meant, if the letter O stands for a zero. */
export function withZeros(text: string): string | undefined {
  const mended = text.replace(/o/gi, '0');
  return mended !== text && parseNumber(mended) !== undefined ? mended : undefined;
}
