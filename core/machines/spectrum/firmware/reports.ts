/** In the order of their numbers; the code of a report is its number as one digit or letter. */
export const REPORT_TEXTS = [
  'OK',
  'NEXT without FOR',
  'Variable not found',
  'Subscript wrong',
  'Out of memory',
  'Out of screen',
  'Number too big',
  'RETURN without GOSUB',
  'End of file',
  'STOP statement',
  'Invalid argument',
  'Integer out of range',
  'Nonsense in BASIC',
  'BREAK - CONT repeats',
  'Out of DATA',
  'Invalid file name',
  'No room for line',
  'STOP in INPUT',
  'FOR without NEXT',
  'Invalid I/O device',
  'Invalid colour',
  'BREAK into program',
  'RAMTOP no good',
  'Statement lost',
  'Invalid stream',
  'FN without DEF',
  'Parameter error',
  'Tape loading error',
];

export const REPORT = {
  ok: 0,
  nextWithoutFor: 1,
  variableNotFound: 2,
  subscriptWrong: 3,
  outOfMemory: 4,
  outOfScreen: 5,
  numberTooBig: 6,
  returnWithoutGosub: 7,
  endOfFile: 8,
  stop: 9,
  invalidArgument: 10,
  outOfRange: 11,
  nonsense: 12,
  breakRepeats: 13,
  outOfData: 14,
  invalidFileName: 15,
  noRoomForLine: 16,
  stopInInput: 17,
  forWithoutNext: 18,
  invalidDevice: 19,
  invalidColour: 20,
  break: 21,
  ramtopNoGood: 22,
  statementLost: 23,
  invalidStream: 24,
  fnWithoutDef: 25,
  parameterError: 26,
  tapeError: 27,
} as const;

export function reportCode(number: number): string {
  return String.fromCharCode((number + (number < 10 ? 0x30 : 0x37)) & 0xff);
}

/** Unwinds a firmware routine as RST 8 unwinds the original's. It never leaves the trap in which it arose. */
export class Report {
  constructor(readonly number: number) {}
}

export function report(name: keyof typeof REPORT): never {
  throw new Report(REPORT[name]);
}

/** Does some work that may end in a report, and tells which. */
export function reportOf(work: () => void): Report | undefined {
  try {
    work();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Report) return thrown;
    throw thrown;
  }
}
