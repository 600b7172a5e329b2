/** The places in the ROM that the firmware itself refers to. All are where the original has them. */
export const ROM = {
  keywords: 0x0095,
  beeping: 0x03d6,
  loading: 0x05e7,
  /** The output routine of the screen and the printer, and its states while it awaits two and one more bytes. */
  printOut: 0x09f4,
  awaitsTwo: 0x0a6d,
  awaitsOne: 0x0a87,
  editing: 0x0f38,
  addCharacter: 0x0f81,
  /** What the original keeps at ERR_SP while its editor runs, and above that during INPUT. */
  editorError: 0x107f,
  inputError: 0x213a,
  keyInput: 0x10a8,
  prompt: 0x12a9,
  report: 0x1303,
  reportTexts: 0x1391,
  invalidDevice: 0x15c4,
  waitingForKey: 0x15de,
  statement: 0x1b29,
  statementEnd: 0x1b76,
  pausing: 0x1f3e,
  stackBc: 0x2d2b,
  resume: 0x3365,
} as const;
