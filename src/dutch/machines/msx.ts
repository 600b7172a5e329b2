import type { MachineWording } from '../machine-wording.ts';
import { ROUTINE_TITLES } from './msx-routine-titles.ts';
import { HOOKS, SYSTEM_VARIABLES } from './msx-work-area.ts';

const eachOfFour = (id: string, words: (number: number) => string): Record<string, string> =>
  Object.fromEntries([0, 1, 2, 3].map((number) => [`${id}${number}`, words(number)]));

/** The short labels. What the routines do, with examples, is in msx-routines.ts. */
export const wording: MachineWording = {
  regions: {
    bios: 'BIOS-ROM',
    basicRom: 'BASIC-ROM',
    cartridge: 'cartridge',
    empty: 'leeg slot',
    ram: 'RAM',
    program: 'BASIC-programma',
    variables: 'variabelen',
    arrays: 'arrays',
    free: 'vrij',
    stack: 'stapel',
    freeStrings: 'vrij voor strings',
    strings: 'strings',
    files: 'bestandsbuffers',
    reserved: 'gereserveerd',
    workArea: 'systeemvariabelen',
    hooks: 'haken',
    top: 'ongebruikt',
  },
  banks: {
    slot0: (page) => (page === 0 ? 'slot 0: BIOS' : 'slot 0: BASIC'),
    slot1: (page) => `slot 1: ROM ${page}`,
    slot3: (page) => `slot 3: RAM ${page}`,
    cartridgeBank: (number) => `slot 1: bank ${number}`,
    segment: (number) => `segment ${number}`,
  },
  selectors: {
    slots: 'de slotpoort',
    ...eachOfFour('slotOfPage', (page) => `slot pagina ${page}`),
    ...eachOfFour('cartridgeWindow', (window) => `de mapper van de cartridge, venster ${window}`),
    ...eachOfFour('segmentOfPage', (page) => `de geheugenmapper, pagina ${page}`),
    bankNumber: 'banknummer',
    segmentNumber: 'segmentnummer',
  },
  ports: {
    printerControl: 'de besturing van de printer',
    printerData: 'de byte voor de printer',
    videoData: 'een byte van het videogeheugen',
    videoControl: 'de besturing en de status van de videochip',
    soundRegister: 'de keuze van een register van de geluidschip',
    soundWrite: 'de byte voor een register van de geluidschip',
    soundRead: 'de byte uit een register van de geluidschip',
    slots: 'de keuze van de slots',
    keyRow: 'een rij van het toetsenbord',
    switches: 'de toetsenrij, de motor, het CAPS-lampje en de klik',
    oneSwitch: 'één bit van poort &HAA',
    ...eachOfFour('segmentOfPage', (page) => `het segment in pagina ${page}`),
  },
  systemVariables: SYSTEM_VARIABLES,
  hooks: HOOKS,
  tapeFields: {
    basicFile: 'soort: BASIC-programma',
    textFile: 'soort: tekst',
    binaryFile: 'soort: machinecode',
    name: 'naam',
    start: 'beginadres',
    end: 'eindadres',
    run: 'startadres',
  },
  routines: Object.fromEntries(Object.entries(ROUTINE_TITLES).map(([name, title]) => [name, { title }])),
};
