export const FILE_KINDS = '.md, .asm, .bas, .cas, .tap, .tzx, .sna, .z80, .scr, .bin of .rom';

/** Why a file does not open, and the text of the notebook that it opens in. */
export const FILE_MESSAGES = {
  empty: () => 'Dit bestand is leeg.',
  unreadable: () => 'Dit bestand is niet te lezen. Is het een map?',
  unknown: () => `Achtbit herkent dit bestand niet. Kies een bestand van de soort ${FILE_KINDS}.`,
  workFile: () => 'Dit is een bestand met werk. Open het op de pagina Mijn werk.',
  foreignTape: () => 'Dit is geen cassette van de P2000T of de MSX, of ze is beschadigd.',
  systemRom: () => 'Een systeem-ROM laad je in een cel: kies Meer en dan Laad een eigen ROM.',
  largeBareCode: (kilobytes: number) =>
    `Dit bestand heeft geen kop die zegt waar het hoort. Zulke machinecode kan hoogstens ${kilobytes} KB zijn.`,
  guessed: () =>
    'De machine is geraden uit de tekst van het programma. Klopt ze niet? Kies dan bovenaan een andere.',
  bareCode: () =>
    'Dit bestand zegt niet waar het hoort. Hier staan de bytes als instructies, vanaf adres 0. Zet bij `org` het echte adres, en kies bovenaan de machine.',
  runsAsItIs: () => 'Klik op het scherm om toetsen naar de machine te sturen.',
  listing: () => 'Dit is het BASIC-programma uit het bestand. Je kunt het aanpassen en opnieuw uitvoeren.',
  original: () => '## Het origineel\n\nHier start het bestand zoals het is, zonder jouw aanpassingen.',
  holdsMore: () =>
    'Dit bestand bevat meer dan een listing kan tonen, zoals machinecode, bijzondere tekens of nog meer bestanden. Hier start het zoals het is, met alles erbij.',
  partialListing: () =>
    '## De listing\n\nDit is het eerste BASIC-programma uit het bestand. Je kunt het aanpassen, maar zonder de rest werkt het misschien niet.',
};

export const TAPE_MESSAGES = {
  nothingToSave: () =>
    'Er is niets om te bewaren. Op een cassette komen alleen regels met een nummer, en machinecode.',
  mendFirst: () => 'Verbeter eerst de fout in het programma.',
  doesNotFit: () => 'Dit programma past niet op een cassette.',
  codeInRom: () =>
    'Deze machinecode ligt in de ROM, en daar kan een cassette niets laden. Kies met `org` een adres in het RAM.',
  loadWith: (command: string) => `Laad het met \`${command}\`.`,
  startWith: (command: string) => `Start het met \`${command}\`.`,
  startsByItself: () => 'Het is een bestand van soort P: een P2000T zonder cartridge start het vanzelf.',
  codeBehind: () => 'De machinecode staat erachter, als tweede bestand. Je programma laadt die niet vanzelf.',
  saved: (name: string, advice: string) => `Bewaard als ${name}. ${advice}`,
  noPicture: () => 'Deze browser kan van het scherm geen afbeelding maken.',
};
