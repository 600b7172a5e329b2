/** A word in bytes has its low byte first, as the Z80 stores it. */
export function wordAt(bytes: ArrayLike<number>, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8);
}

export function wordBytes(word: number): number[] {
  return [word & 0xff, (word >> 8) & 0xff];
}
