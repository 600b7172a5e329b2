/** The routines of this layer that call each other through the Z80, or that a hook holds by default. */
export const ENTRY = {
  /** Jumps to the hook 60C0. */
  screen: 0x104a,
  /** Jumps to the hook 60C3. */
  printer: 0x105f,
  listTape: 0x1071,
  wipeTape: 0x1074,
  hardCopy: 0x1077,
  scroll: 0x12a2,
  showCharacter: 0x1386,
  printCharacter: 0x139a,
  save: 0x16f0,
  load: 0x1758,
  readLine: 0x1911,
  readCharacter: 0x193a,
  readKey: 0x1956,
  /** To the screen or the printer. */
  output: 0x19a9,
  printByte: 0x1a12,
  newLine: 0x1a2a,
  editLine: 0x1a9b,
} as const;
