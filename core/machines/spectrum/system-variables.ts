export const SCREEN = 0x4000;
export const ATTRIBUTES = 0x5800;
export const PRINTER_BUFFER = 0x5b00;
export const SYSTEM_END = 0x5cb6;
export const FONT = 0x3d00;

/** The system variables in order, by Sinclair's names. Each reaches to the next. */
export const SYS = {
  KSTATE: 0x5c00,
  LAST_K: 0x5c08,
  REPDEL: 0x5c09,
  REPPER: 0x5c0a,
  DEFADD: 0x5c0b,
  K_DATA: 0x5c0d,
  TVDATA: 0x5c0e,
  STRMS: 0x5c10,
  CHARS: 0x5c36,
  RASP: 0x5c38,
  PIP: 0x5c39,
  ERR_NR: 0x5c3a,
  FLAGS: 0x5c3b,
  TV_FLAG: 0x5c3c,
  ERR_SP: 0x5c3d,
  LIST_SP: 0x5c3f,
  MODE: 0x5c41,
  NEWPPC: 0x5c42,
  NSPPC: 0x5c44,
  PPC: 0x5c45,
  SUBPPC: 0x5c47,
  BORDCR: 0x5c48,
  E_PPC: 0x5c49,
  VARS: 0x5c4b,
  DEST: 0x5c4d,
  CHANS: 0x5c4f,
  CURCHL: 0x5c51,
  PROG: 0x5c53,
  NXTLIN: 0x5c55,
  DATADD: 0x5c57,
  E_LINE: 0x5c59,
  K_CUR: 0x5c5b,
  CH_ADD: 0x5c5d,
  X_PTR: 0x5c5f,
  WORKSP: 0x5c61,
  STKBOT: 0x5c63,
  STKEND: 0x5c65,
  BREG: 0x5c67,
  MEM: 0x5c68,
  FLAGS2: 0x5c6a,
  DF_SZ: 0x5c6b,
  S_TOP: 0x5c6c,
  OLDPPC: 0x5c6e,
  OSPPC: 0x5c70,
  FLAGX: 0x5c71,
  STRLEN: 0x5c72,
  T_ADDR: 0x5c74,
  SEED: 0x5c76,
  FRAMES: 0x5c78,
  UDG: 0x5c7b,
  COORDS: 0x5c7d,
  P_POSN: 0x5c7f,
  PR_CC: 0x5c80,
  ECHO_E: 0x5c82,
  DF_CC: 0x5c84,
  DF_CCL: 0x5c86,
  S_POSN: 0x5c88,
  SPOSNL: 0x5c8a,
  SCR_CT: 0x5c8c,
  ATTR_P: 0x5c8d,
  MASK_P: 0x5c8e,
  ATTR_T: 0x5c8f,
  MASK_T: 0x5c90,
  P_FLAG: 0x5c91,
  MEMBOT: 0x5c92,
  NMIADD: 0x5cb0,
  RAMTOP: 0x5cb2,
  P_RAMT: 0x5cb4,
} as const;

export type Flag = readonly [address: number, mask: number];

export const FLAG = {
  afterSpace: [SYS.FLAGS, 0x01],
  printer: [SYS.FLAGS, 0x02],
  /** Clear while the original's editor takes a letter key as a keyword. */
  letterMode: [SYS.FLAGS, 0x08],
  newKey: [SYS.FLAGS, 0x20],
  running: [SYS.FLAGS, 0x80],
  lowerScreen: [SYS.TV_FLAG, 0x01],
  lineChanged: [SYS.TV_FLAG, 0x08],
  automaticListing: [SYS.TV_FLAG, 0x10],
  clearLowerAtKey: [SYS.TV_FLAG, 0x20],
  listingOnScreen: [SYS.FLAGS2, 0x01],
  printerBufferUsed: [SYS.FLAGS2, 0x02],
  capsLock: [SYS.FLAGS2, 0x08],
  keyboardChannel: [SYS.FLAGS2, 0x10],
  input: [SYS.FLAGX, 0x20],
  inputNumber: [SYS.FLAGX, 0x40],
  inputLine: [SYS.FLAGX, 0x80],
} as const satisfies Record<string, Flag>;

/** Bits of P_FLAG. The next higher bit is the permanent one of each. */
export const OVER = 0x01;
export const INVERSE = 0x04;
export const INK_9 = 0x10;
export const PAPER_9 = 0x40;
export const TEMPORARY_BITS = 0x55;

/** PPC while a command without a line number runs. */
export const COMMAND_LINE = 0xfffe;
