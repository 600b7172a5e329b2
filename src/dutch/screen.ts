/** What the screen and its keys say. */
export const SCREEN_MESSAGES = {
  label: () =>
    'Scherm. Wat je typt gaat naar de machine. Met Tab ga je verder. Met Alt en de pijltjes kies je een plek.',
  noText: () => 'Er staat geen tekst op het scherm.',
  keyboard: () => 'Toetsenbord van de machine',
  specialKeys: () => 'Extra toetsen',
  space: () => 'spatie',
  tooLong: (most: number) => `Je kunt hoogstens ${most} tekens tegelijk plakken.`,
  noKey: (character: string) => `Deze machine heeft geen toets voor ‘${character}’. Er is niets getypt.`,
};

/** For a screen reader: the keys whose label is a picture. */
export const KEY_NAMES: Readonly<Record<string, string>> = {
  ' ': 'spatie',
  '◀': 'links',
  '▶': 'rechts',
  '▲': 'omhoog',
  '▼': 'omlaag',
  '⌫': 'wis links',
  '⌧': 'wis regel',
  '↵': 'Enter',
};
