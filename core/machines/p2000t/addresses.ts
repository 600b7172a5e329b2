export const CLOCK_HZ = 2_500_000;

export const CARTRIDGE = 0x1000;
export const CARTRIDGE_ENTRY = 0x1010;
export const VIDEO = 0x5000;
export const ATTRIBUTES = 0x5800;
export const RAM = 0x6000;
export const EXTENSION = 0xa000;
export const BANK_WINDOW = 0xe000;
export const BANK_SIZE = 0x2000;

export const ROWS = 24;
export const ROW_BYTES = 80;

/** Where a program without ORG goes, and its stack: both in the RAM that every machine has. */
export const CODE_PLACE = { origin: 0x8000, stack: 0x9f00 } as const;

/** Up to 7F, each device answers a block of 16 numbers. */
export const PORT = {
  keyboard: 0x00,
  control: 0x10,
  status: 0x20,
  scroll: 0x30,
  beeper: 0x50,
  timer: 0x8b,
  bank: 0x94,
} as const;

/** The bits of port 10. */
export const CONTROL = { rewind: 0x04, forward: 0x08, keyboardInterrupt: 0x40, printerData: 0x80 } as const;

/** The bits of port 20. */
export const STATUS = {
  printerData: 0x01,
  printerNotReady: 0x02,
  writeProtected: 0x08,
  noCassette: 0x10,
  tapeNotAtEnd: 0x20,
} as const;

/** The monitor's variables. */
export const MONITOR = {
  keyBuffer: 0x6000,
  keysWaiting: 0x600c,
  keyDown: 0x600d,
  repeatDelay: 0x600e,
  shiftState: 0x600f,
  clock: 0x6010,
  repeating: 0x6012,
  displayFlags: 0x6013,
  signAddress: 0x6014,
  printerSpeed: 0x6016,
  cassetteError: 0x6017,
  vectors: 0x6020,
  header: 0x6030,
  savedStack: 0x6055,
  ramSize: 0x605c,
  printTable: 0x605e,
} as const;

/** The variables of BASIC's screen, keyboard, printer and cassette. */
export const PHILIPS = {
  screenTable: 0x6090,
  printerTable: 0x6092,
  keyCorrections: 0x6094,
  keyTable: 0x6096,
  hardCopyTable: 0x6098,
  listFrom: 0x609a,
  printerByteTable: 0x609c,
  longestLine: 0x60a0,
  printerLine: 0x60a1,
  printerMode: 0x60a2,
  mosaicOffsets: 0x60a3,
  shiftDelay: 0x60a5,
  characterDelay: 0x60a6,
  soughtCharacter: 0x60a7,
  pageSkip: 0x60a9,
  pageLength: 0x60aa,
  printerWidth: 0x60ab,
  tapeFlags: 0x60ac,
  windowLeft: 0x60ad,
  windowTop: 0x60ae,
  lastRow: 0x60af,
  lastColumn: 0x60b0,
  cursorRowAddress: 0x60b1,
  cursorColumn: 0x60b3,
  cursorRow: 0x60b4,
  lowerCase: 0x60b6,
  awaitedArguments: 0x60bc,
  firstArgument: 0x60bd,
  allowedControl: 0x60be,
  pendingCharacter: 0x60cf,
  mark: 0x60f2,
  rowsUntilPause: 0x60f4,
  lineEnd: 0x60fc,
  fileName: 0x6103,
  fileHeader: 0x6130,
} as const;

/** The interpreter's variables that the rest of the machine looks at. */
export const INTERPRETER = {
  errorNumber: 0x6252,
  printerColumn: 0x6253,
  toPrinter: 0x6254,
  stackTop: 0x6258,
  currentLine: 0x625a,
  programStart: 0x625c,
  inputLine: 0x6261,
  column: 0x63b4,
  valueType: 0x63b6,
  stringsTop: 0x63b8,
  editingProgramLine: 0x63eb,
  notAtPrompt: 0x63ec,
  autoNumbering: 0x63ed,
  statementStack: 0x63f4,
  variablesStart: 0x6405,
  arraysStart: 0x6407,
  freeStart: 0x6409,
  accumulator: 0x650d,
} as const;

/** Three bytes of RAM each, which BASIC executes. */
export const HOOK = {
  scroll: 0x60b7,
  screen: 0x60c0,
  printer: 0x60c3,
  printerByte: 0x60c6,
  load: 0x60c9,
  save: 0x60cc,
  afterStatement: 0x60d0,
  poll: 0x60d3,
  keyStatus: 0x60d6,
  readCharacter: 0x60d9,
  stringArray: 0x60dc,
  editLine: 0x60e0,
  lineEntered: 0x60e3,
  restart10: 0x60e6,
  functionKey: 0x60e9,
} as const;
