/** The cells that a reader can add, by the first word of their fence: the button, and what a new one holds. */
export const STARTERS = {
  tekst: { title: 'Tekst', name: '', body: 'Schrijf hier je tekst.' },
  basic: { title: 'BASIC', name: 'programma', body: '10 PRINT "Hallo!"\n20 PRINT 6*7' },
  z80: { title: 'Assembleertaal', name: 'code', body: '' },
  figuur: { title: 'Figuur', name: '', body: '' },
  schuif: { title: 'Schuif', name: 'getal', body: 'label: Getal\nvan: 0\ntot: 255\nbegin: 65' },
  bits: { title: 'Bits', name: 'patroon', body: 'label: Patroon\naantal: 8\nbegin: 65' },
  keuze: { title: 'Keuze', name: 'keuze', body: 'label: Keuze\nopties:\n  Weinig: 1\n  Veel: 10' },
  invoer: { title: 'Invoerveld', name: 'woord', body: 'label: Woord\nbegin: Hallo' },
  patroon: { title: 'Tekening', name: 'tekening', body: 'label: Tekening\nmaat: 8' },
} as const;

export type CellKind = keyof typeof STARTERS;

/** What a cell is called, of the kinds that only a lesson or a file brings. */
export const OTHER_CELLS: Readonly<Record<string, string>> = {
  bestand: 'Bestand',
  teletekst: 'Teletekst',
  oefening: 'Oefening',
  voorspel: 'Voorspelling',
  controle: 'Controle',
  js: 'JavaScript',
};

export const FORM_HELP = {
  text: 'Begin een kop met `##`. Zet `**` om vette tekst. Met `{{code.A}}` toon je register A van de cel die code heet.',
  input: (name: string) =>
    `Schrijf \`{{${name}}}\` in een programma of een tekst om deze waarde te gebruiken.`,
  program:
    'Bijvoorbeeld `wacht` (start niet vanzelf), `met=code` (laadt de machinecode van die cel) of `na=programma` (gaat verder waar die cel ophield).',
};
