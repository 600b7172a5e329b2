import type { Ending } from '../../core/debug/program.ts';
import type { Place } from '../../core/debug/records.ts';
import { hex } from '../../core/hex.ts';
import type { Tempo } from '../notebook/notebook.ts';

const address = (value: number): string => `\`&H${hex(value, 4)}\``;

export const TEMPO_LABELS: Readonly<Record<Tempo, string>> = {
  1: '1 stap/s',
  5: '5 stappen/s',
  25: '25 stappen/s',
  500: '500 stappen/s',
  echt: 'echte snelheid',
  vol: 'zo snel mogelijk',
};

export function wordEnding(ending: Ending): string {
  switch (ending.reason) {
    case 'returned':
    case 'ranOffEnd':
      return 'Het programma is klaar.';
    case 'halted':
      return 'Het programma is klaar: de Z80 staat stil op `halt`.';
    case 'prompt':
      return 'BASIC is klaar. Klik op het scherm om zelf verder te typen.';
    case 'unansweredRom':
      return (
        `De Z80 sprong naar ${address(ending.address)}, in de ROM. Daar heeft Achtbit geen routine. ` +
        'Zoek met Stap terug waar de sprong vandaan kwam. Was hij de bedoeling? Dan heb je een echte ROM nodig.'
      );
  }
}

const PLACE_WORDS = { byte: 'deze byte', register: 'dit register', flag: 'deze vlag' };

/** What a cell says about its run. */
export const RUN_MESSAGES = {
  loading: () => 'De machine start op.',
  notLoaded: () =>
    'Een deel van de pagina is niet geladen. Is er verbinding? Laad de pagina opnieuw; je werk blijft bewaard.',
  faultIn: (line: number) => `Er zit een fout in de ${line}e regel.`,
  held: () => 'Doe eerst je voorspelling. Daarna kun je dit programma uitvoeren.',
  edited: () => 'Je hebt het programma veranderd. Klik op Voer uit of druk op Ctrl+Enter.',
  ready: () => 'Het programma staat klaar. Klik op Stap voor één stap, of op Voer uit voor alles.',
  running: () => 'Het programma loopt.',
  waiting: () => 'Het programma wacht op een toets. Klik op het scherm en typ.',
  stopped: () => 'Het programma staat stil.',
  calmed: () =>
    'Dit programma beweegt, en jij hebt minder beweging ingesteld. Klik op Voer uit om het te zien.',
  breakpoint: () => 'Breekpunt.',
  statement: (text: string, line?: number) =>
    line === undefined ? `BASIC voerde \`${text}\` uit.` : `BASIC voerde \`${text}\` in regel ${line} uit.`,
  basicError: (name: string, meaning: string, line?: number) =>
    `\`${name}\`${line === undefined ? '' : ` in regel ${line}`}. ${meaning}`,
  writerFound: (place: Place, line?: number) =>
    `Deze stap${line === undefined ? '' : ` van regel ${line}`} veranderde ${PLACE_WORDS[place.kind]} het laatst.`,
  noWriter: (place: Place) =>
    `Sinds de start van dit programma heeft niets ${PLACE_WORDS[place.kind]} veranderd.`,
  size: (bytes: number) => `${bytes} ${bytes === 1 ? 'byte' : 'bytes'}`,
  duration: (seconds: number) =>
    (seconds < 0.1 ? `${(seconds * 1000).toFixed(2)} ms` : `${seconds.toFixed(2)} s`).replace('.', ','),
  part: (name: string, bytes: number): string =>
    `Het onderdeel \`${name}\` is ${RUN_MESSAGES.size(bytes)} groot. Een ander programma gebruikt het.`,
  moreFaults: (count: number) => `En nog ${count} meer.`,
  badPort: () => 'Typ het nummer van een poort, zoals &H94 of 254.',
  storageFailed: () =>
    'Je werk kan niet bewaard worden: de opslag van deze browser is vol of staat uit. Alles werkt nog, maar na het sluiten van deze pagina ben je je wijzigingen kwijt.',
};
