/** The entries that our firmware itself calls or jumps to. */
export const ENTRY = {
  CHKRAM: 0x0000,
  OUTDO: 0x0018,
  CALSLT: 0x001c,
  KEYINT: 0x0038,
  CHGET: 0x009f,
  CHPUT: 0x00a2,
  LPTOUT: 0x00a5,
  PINLIN: 0x00ae,
  INLIN: 0x00b1,
  QINLIN: 0x00b4,
  ISCNTC: 0x00ba,
  CKCNTC: 0x00bd,
  BEEP: 0x00c0,
  POSIT: 0x00c6,
  DSPFNK: 0x00cf,
  OUTDLP: 0x014d,
} as const;

/** Where the BIOS hands over to BASIC. */
export const BASIC_ENTRY = {
  error: 0x406f,
  warmStart: 0x409b,
  illegalCall: 0x475a,
  break: 0x63e6,
  deviceError: 0x73b2,
  coldStart: 0x7c76,
} as const;

export const FONT = 0x1bbf;
export const KEY_TABLE = 0x0da5;

const CONTINUATIONS = [
  'startCartridges',
  'afterKeyi',
  'afterTimi',
  'afterChpu',
  'afterOutd',
  'printPushed',
  'afterLpto',
  'afterLptout',
  'printPushedOnPaper',
  'afterChge',
  'awaitKey',
  'paused',
  'endBeep',
  'afterPinl',
  'editLine',
  'editKey',
  'endLine',
  'showKeyRow',
] as const;

/** The original keeps constants here, so no program jumps to these by mistake. */
const FIRST_CONTINUATION = 0x2d00;

export const INNER = Object.fromEntries(
  CONTINUATIONS.map((name, index) => [name, FIRST_CONTINUATION + 2 * index]),
) as Record<(typeof CONTINUATIONS)[number], number>;
