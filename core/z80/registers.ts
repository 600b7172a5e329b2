export const REGISTER_NAMES = [
  ...(['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'af_', 'bc_', 'de_', 'hl_'] as const),
  ...(['ix', 'iy', 'sp', 'pc', 'i', 'r', 'wz', 'q', 'im', 'iff1', 'iff2'] as const),
] as const;

export type RegisterName = (typeof REGISTER_NAMES)[number];
export type Registers = Record<RegisterName, number>;

/** The bits of F. `parity` doubles as overflow; `x` and `y` are the undocumented bits 3 and 5. */
export const FLAG = {
  carry: 0x01,
  subtract: 0x02,
  parity: 0x04,
  x: 0x08,
  half: 0x10,
  y: 0x20,
  zero: 0x40,
  sign: 0x80,
} as const;
