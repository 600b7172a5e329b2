/** A type is the size of its value in bytes. */
export const INTEGER = 2;
export const STRING = 3;
export const SINGLE = 4;
export const DOUBLE = 8;

export type RealType = typeof SINGLE | typeof DOUBLE;
export type NumberType = typeof INTEGER | RealType;
export type ValueType = NumberType | typeof STRING;

export interface Integer {
  readonly type: typeof INTEGER;
  readonly value: number;
}

/** Plain, unchanging data. Its other fields belong to the dialect's `NumberFormat`. */
export interface Real {
  readonly type: RealType;
}

export interface StringValue {
  readonly type: typeof STRING;
  /** Where its length and address lie: in a variable, or among the temporary descriptors. */
  readonly descriptor: number;
}

export type Numeric = Integer | Real;
export type Value = Numeric | StringValue;

export const TYPE_SIGNS: Readonly<Record<number, string>> = {
  [INTEGER]: '%',
  [STRING]: '$',
  [SINGLE]: '!',
  [DOUBLE]: '#',
};

/** The low 16 bits, signed. */
export function integer(word: number): Integer {
  return { type: INTEGER, value: (word << 16) >> 16 };
}

export function fitsInteger(whole: number): boolean {
  return whole >= -0x8000 && whole <= 0x7fff;
}

/** What a type byte counts as, whatever a POKE or machine code has left in it. */
export function typeOf(byte: number): ValueType {
  if (byte >= DOUBLE) return DOUBLE;
  if (byte > STRING) return SINGLE;
  return byte === STRING ? STRING : INTEGER;
}
