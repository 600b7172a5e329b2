/** The words of the figure that takes a screen address apart. */
import { inHex } from './common.ts';

export const SCREEN_ADDRESS = {
  numbers: { pixels: 'Adres van de pixels', colours: 'Adres van het attribuut', x: 'x', y: 'y, van boven' },
  fields: {
    third: 'derde',
    line: 'pixellijn',
    row: 'rij',
    column: 'kolom',
    pixel: 'pixel',
    fixed: 'vast',
  },
  bit: (number: string, field: string, bit: number) => `${number}, bit ${bit} (${field})`,
  address: (address: number) => `${inHex(address)} = ${address}`,
  previous: 'Adres − 1',
  next: 'Adres + 1',
  screen: 'Het scherm. Kies een plek, of verplaats hem met de pijltjestoetsen.',
  invitation: 'Kies een plek of keer een bit om.',
  pixels: (address: number, value: number, from: number, y: number) =>
    `Op ${inHex(address)} staat ${inHex(value, 2)}: de pixels van x\u00a0=\u00a0${from} tot en met ${from + 7}, op y\u00a0=\u00a0${y}.`,
  colours: (address: number, value: number) =>
    `Het hele blokje krijgt zijn kleuren van ${inHex(address)}. Daar staat ${inHex(value, 2)}.`,
  beyond: (address: number, height: number) =>
    `Het scherm houdt op bij y = ${height - 1}. Adres ${inHex(address)} ligt dus voorbij de pixels.`,
  hidden: 'De machine toont nu een ander scherm.',
  noLayout: 'Bij deze machine kun je het schermadres niet in groepjes bits verdelen.',
};
