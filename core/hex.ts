/** Bare upper-case digits: `hex(0x5000, 4)` is `5000`. */
export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
