/** The errors that the engine raises itself. A dialect gives each its number. */
export type ErrorName =
  | 'nextWithoutFor'
  | 'syntax'
  | 'returnWithoutGosub'
  | 'outOfData'
  | 'illegalCall'
  | 'overflow'
  | 'outOfMemory'
  | 'undefinedLine'
  | 'subscript'
  | 'redimensioned'
  | 'divisionByZero'
  | 'illegalDirect'
  | 'typeMismatch'
  | 'outOfStringSpace'
  | 'stringTooLong'
  | 'stringTooComplex'
  | 'cannotContinue'
  | 'undefinedFunction'
  | 'noResume'
  | 'resumeWithoutError'
  | 'missingOperand';

/** The numbers on which all dialects agree. */
export const COMMON_ERROR_NUMBERS = {
  nextWithoutFor: 1,
  syntax: 2,
  returnWithoutGosub: 3,
  outOfData: 4,
  illegalCall: 5,
  overflow: 6,
  outOfMemory: 7,
  undefinedLine: 8,
  subscript: 9,
  redimensioned: 10,
  divisionByZero: 11,
  illegalDirect: 12,
  typeMismatch: 13,
  outOfStringSpace: 14,
  stringTooLong: 15,
  stringTooComplex: 16,
  cannotContinue: 17,
  undefinedFunction: 18,
} as const;

/** Their texts, from error 1 on. */
export const COMMON_ERROR_TEXTS = [
  'NEXT without FOR',
  'Syntax error',
  'RETURN without GOSUB',
  'Out of DATA',
  'Illegal function call',
  'Overflow',
  'Out of memory',
  'Undefined line number',
  'Subscript out of range',
  'Redimensioned array',
  'Division by zero',
  'Illegal direct',
  'Type mismatch',
  'Out of string space',
  'String too long',
  'String formula too complex',
  "Can't continue",
  'Undefined user function',
] as const;

/**
 * Unwinds to the interpreter's step, which turns it into the machine's own error. It never leaves the firmware, and is
 * no `Error` because programs raise thousands a second and need no stack trace.
 */
export class BasicError {
  constructor(readonly reason: ErrorName | number) {}
}

export function fail(reason: ErrorName | number): never {
  throw new BasicError(reason);
}

/** The result, or undefined where BASIC would raise an error. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof BasicError) return undefined;
    throw error;
  }
}
