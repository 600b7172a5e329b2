import type { MachineDescription, NamedAddress } from '../description.ts';
import { CLOCK_HZ, CODE_PLACE, HOOK, INTERPRETER, MONITOR, PHILIPS, PORT } from './addresses.ts';
import { characterOf, codeOf } from './characters.ts';
import { KEYBOARD } from './keyboard/layout.ts';

/** The variables that only the interpreter touches. */
const INTERPRETER_ONLY = {
  randomCounters: 0x6214,
  lastRandom: 0x6237,
  usrAddresses: 0x623e,
  lineWidth: 0x6255,
  lastCommaZone: 0x6256,
  temporaryStrings: 0x63ba,
  freeString: 0x63dd,
  errorLine: 0x63f6,
  dotLine: 0x63f8,
  errorHandler: 0x63fc,
  inErrorHandler: 0x63fe,
  dataPointer: 0x640b,
  letterTypes: 0x640d,
  doubleAccumulator: 0x6509,
  numberText: 0x651c,
};

const VARIABLES = { ...MONITOR, ...PHILIPS, ...INTERPRETER, ...INTERPRETER_ONLY };
type VariableId = keyof typeof VARIABLES;

const WORDS: readonly string[] = [
  ...['clock', 'signAddress', 'savedStack', 'printTable', 'screenTable', 'printerTable', 'keyCorrections'],
  ...[
    'keyTable',
    'hardCopyTable',
    'listFrom',
    'printerByteTable',
    'mosaicOffsets',
    'cursorRowAddress',
    'mark',
  ],
  ...['lineEnd', 'stackTop', 'currentLine', 'programStart', 'stringsTop', 'statementStack', 'variablesStart'],
  ...['arraysStart', 'freeStart', 'freeString', 'errorLine', 'dotLine', 'errorHandler', 'dataPointer'],
];

const LONGER: Partial<Record<VariableId, number>> = {
  keyBuffer: 12,
  vectors: 8,
  header: 32,
  fileName: 16,
  fileHeader: 32,
  randomCounters: 3,
  lastRandom: 4,
  usrAddresses: 20,
  inputLine: 255,
  temporaryStrings: 32,
  letterTypes: 26,
  doubleAccumulator: 4,
  accumulator: 4,
  numberText: 26,
};

function systemVariables(): NamedAddress[] {
  const lengthOf = (id: string): number => LONGER[id as VariableId] ?? (WORDS.includes(id) ? 2 : 1);
  return Object.entries(VARIABLES)
    .map(([id, address]) => ({ id, address, length: lengthOf(id) }))
    .sort((one, other) => one.address - other.address);
}

export const DESCRIPTION: MachineDescription = {
  model: 'p2000t',
  name: 'Philips P2000T',
  clockHz: CLOCK_HZ,
  tstatesPerFrame: CLOCK_HZ / 50,
  spaces: {},
  ports: [
    { id: 'keyboard', number: PORT.keyboard, mask: 0xf0, direction: 'in' },
    { id: 'control', number: PORT.control, mask: 0xf0, direction: 'out' },
    { id: 'status', number: PORT.status, mask: 0xf0, direction: 'in' },
    { id: 'scroll', number: PORT.scroll, mask: 0xf0, direction: 'out' },
    { id: 'beeper', number: PORT.beeper, mask: 0xf0, direction: 'out' },
    { id: 'bank', number: PORT.bank, mask: 0xff, direction: 'out' },
  ],
  systemVariables: systemVariables(),
  hooks: Object.entries(HOOK).map(([id, address]) => ({ id, address, length: 3 })),
  keyboard: KEYBOARD,
  screenAspect: 4 / 3,
  code: CODE_PLACE,
  characterOf,
  codeOf,
};
