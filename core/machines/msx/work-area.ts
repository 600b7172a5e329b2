/** The work area from F380 up, by the names that every MSX book uses. */
import type { NamedAddress } from '../description.ts';

const BYTES = {
  LINL40: 0xf3ae,
  LINL32: 0xf3af,
  LINLEN: 0xf3b0,
  CRTCNT: 0xf3b1,
  CLMLST: 0xf3b2,
  CLIKSW: 0xf3db,
  CSRY: 0xf3dc,
  CSRX: 0xf3dd,
  CNSDFG: 0xf3de,
  STATFL: 0xf3e7,
  TRGFLG: 0xf3e8,
  FORCLR: 0xf3e9,
  BAKCLR: 0xf3ea,
  BDRCLR: 0xf3eb,
  ATRBYT: 0xf3f2,
  SCNCNT: 0xf3f6,
  REPCNT: 0xf3f7,
  ERRFLG: 0xf414,
  LPTPOS: 0xf415,
  PRTFLG: 0xf416,
  NTMSXP: 0xf417,
  RAWPRT: 0xf418,
  TTYPOS: 0xf661,
  VALTYP: 0xf663,
  AUTFLG: 0xf6aa,
  ONEFLG: 0xf6bb,
  TRCFLG: 0xf7c4,
  MAXFIL: 0xf85f,
  CMASK: 0xf92c,
  MUSICF: 0xfb3f,
  PLYCNT: 0xfb40,
  ENSTOP: 0xfbb0,
  BASROM: 0xfbb1,
  CURSAV: 0xfbcc,
  FNKSWI: 0xfbcd,
  ONGSBF: 0xfbd8,
  INTFLG: 0xfc9b,
  GRPHED: 0xfca6,
  ESCCNT: 0xfca7,
  INSFLG: 0xfca8,
  CSRSW: 0xfca9,
  CSTYLE: 0xfcaa,
  CAPST: 0xfcab,
  DEADST: 0xfcac,
  SCRMOD: 0xfcaf,
  OLDSCR: 0xfcb0,
  CASPRV: 0xfcb1,
  BRDATR: 0xfcb2,
  DRWFLG: 0xfcbb,
  DRWSCL: 0xfcbc,
  DRWANG: 0xfcbd,
} as const;

const WORDS = {
  QUEUES: 0xf3f3,
  PUTPNT: 0xf3f8,
  GETPNT: 0xf3fa,
  CURLIN: 0xf41c,
  MEMSIZ: 0xf672,
  STKTOP: 0xf674,
  TXTTAB: 0xf676,
  TEMPPT: 0xf678,
  FRETOP: 0xf69b,
  DATLIN: 0xf6a3,
  AUTLIN: 0xf6ab,
  AUTINC: 0xf6ad,
  SAVTXT: 0xf6af,
  SAVSTK: 0xf6b1,
  ERRLIN: 0xf6b3,
  DOT: 0xf6b5,
  ERRTXT: 0xf6b7,
  ONELIN: 0xf6b9,
  OLDLIN: 0xf6be,
  OLDTXT: 0xf6c0,
  VARTAB: 0xf6c2,
  ARYTAB: 0xf6c4,
  STREND: 0xf6c6,
  DATPTR: 0xf6c8,
  FILTAB: 0xf860,
  NULBUF: 0xf862,
  PTRFIL: 0xf864,
  NAMBAS: 0xf922,
  CGPBAS: 0xf924,
  PATBAS: 0xf926,
  ATRBAS: 0xf928,
  CLOC: 0xf92a,
  FSTPOS: 0xfbca,
  BOTTOM: 0xfc48,
  HIMEM: 0xfc4a,
  JIFFY: 0xfc9e,
  INTVAL: 0xfca0,
  INTCNT: 0xfca2,
  GXPOS: 0xfcb3,
  GYPOS: 0xfcb5,
  GRPACX: 0xfcb7,
  GRPACY: 0xfcb9,
  SAVENT: 0xfcbf,
} as const;

/** Address and length. */
const TABLES = {
  USRTAB: [0xf39a, 20],
  TXTNAM: [0xf3b3, 40],
  RG0SAV: [0xf3df, 8],
  KBUF: [0xf41f, 318],
  BUF: [0xf55e, 258],
  TEMPST: [0xf67a, 30],
  DEFTBL: [0xf6ca, 26],
  DAC: [0xf7f6, 16],
  RNDX: [0xf857, 8],
  FILNAM: [0xf866, 11],
  FILNM2: [0xf871, 11],
  FNKSTR: [0xf87f, 160],
  CGPNT: [0xf91f, 3],
  QUETAB: [0xf959, 24],
  VOICAQ: [0xf975, 384],
  VCBA: [0xfb41, 111],
  LINTTB: [0xfbb2, 24],
  FNKFLG: [0xfbce, 10],
  OLDKEY: [0xfbda, 11],
  NEWKEY: [0xfbe5, 11],
  KEYBUF: [0xfbf0, 40],
  LINWRK: [0xfc18, 40],
  TRPTBL: [0xfc4c, 78],
  EXPTBL: [0xfcc1, 4],
  SLTATR: [0xfcc9, 64],
  PROCNM: [0xfd89, 16],
} as const;

type TableName = keyof typeof TABLES;
const tableAddresses = Object.fromEntries(Object.entries(TABLES).map(([id, [address]]) => [id, address]));

export const SYS = { ...BYTES, ...WORDS, ...(tableAddresses as Record<TableName, number>) };

export const WORK_AREA = 0xf380;
export const HOOKS_START = 0xfd9a;
export const HOOKS_END = 0xffca;
/** CURLIN while no program runs. */
export const NO_LINE = 0xffff;

/** The hooks that our firmware calls. Each is five bytes that hold RET until a program puts a jump there. */
export const HOOK = {
  KEYI: 0xfd9a,
  TIMI: 0xfd9f,
  CHPU: 0xfda4,
  CHGE: 0xfdc2,
  PINL: 0xfddb,
  QINL: 0xfde0,
  INLI: 0xfde5,
  DSKO: 0xfdef,
  SETS: 0xfdf4,
  NAME: 0xfdf9,
  KILL: 0xfdfe,
  IPL: 0xfe03,
  COPY: 0xfe08,
  CMD: 0xfe0d,
  OUTD: 0xfee4,
  READ: 0xff07,
  LIST: 0xff89,
  ERRO: 0xffb1,
  LPTO: 0xffb6,
} as const;

const named = (addresses: Record<string, number>, length: number, prefix = ''): NamedAddress[] =>
  Object.entries(addresses).map(([id, address]) => ({ id: prefix + id, address, length }));

export const SYSTEM_VARIABLES: readonly NamedAddress[] = [
  ...named(BYTES, 1),
  ...named(WORDS, 2),
  ...Object.entries(TABLES).map(([id, [address, length]]) => ({ id, address, length })),
].sort((one, other) => one.address - other.address);

export const HOOKS: readonly NamedAddress[] = named(HOOK, 5, 'H.');
