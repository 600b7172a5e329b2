const NUMBER = new Intl.NumberFormat('nl');

export const LIMIT_MESSAGES = {
  tooLarge: (megabytes: number) => `Een schrift kan hoogstens ${megabytes} MB groot zijn.`,
  largeFile: (kilobytes: number) => `Dit bestand is te groot. De grens is ${kilobytes} KB.`,
  tooMany: (most: number, things: string) =>
    `Een schrift kan hoogstens ${NUMBER.format(most)} ${things} hebben.`,
  longLine: (line: number, most: number) => `Regel ${line} is langer dan ${NUMBER.format(most)} tekens.`,
};

export const LINK_MESSAGES = {
  damaged: () => 'Deze link is niet compleet of beschadigd. Vraag hem opnieuw, en kopieer hem helemaal.',
  newer: () => 'Deze link komt van een nieuwere versie van Achtbit.',
  missing: () =>
    'Dit schrift staat niet in deze browser. Wil je een schrift aan een ander geven? Gebruik dan de knop Deel.',
  copied: () => 'Gekopieerd.',
  copyYourself: () => 'Kopiëren lukt hier niet vanzelf. De tekst is geselecteerd: kopieer hem zelf.',
  long: () => 'Deze link is lang, en niet elk programma laat hem heel. Stuur dan het schrift als bestand.',
};

export const OWN_MESSAGES = {
  untitled: 'Schrift zonder titel',
  newTitle: (count: number) => (count > 1 ? `Mijn schrift ${count}` : 'Mijn schrift'),
  visiting:
    'Dit schrift staat nog niet bij je eigen schriften. Werk je erin, dan krijg je vanzelf een eigen kopie.',
  copied:
    'Dit schrift is ook in een ander tabblad veranderd. Je werkt hier verder in een kopie, zodat niets verloren gaat.',
  refused: (limit: string) => `Je laatste verandering is niet bewaard. ${limit}`,
  removed: (title: string) => `‘${title}’ is verwijderd.`,
  scriptNotRun: 'JavaScript in een schrift wordt getoond, maar niet uitgevoerd.',
};

export const MACHINE_NOTES: Readonly<Record<string, string>> = {
  p2000t: 'BASIC en teletekst',
  spectrum: 'BASIC, pixels en kleur',
  msx: 'BASIC, sprites en geluid',
  z80: 'Alleen de processor',
};
