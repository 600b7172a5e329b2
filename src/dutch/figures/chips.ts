/** The words of the figures of the video chip and the sound chip. */
import { grouped, inHex } from './common.ts';

const COLOURS = [
  ...['doorzichtig', 'zwart', 'groen', 'lichtgroen', 'donkerblauw', 'lichtblauw', 'donkerrood', 'cyaan'],
  ...['rood', 'lichtrood', 'donkergeel', 'lichtgeel', 'donkergroen', 'paars', 'grijs', 'wit'],
];
const NOTES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B'];

const withComma = (value: number, digits: number): string => value.toFixed(digits).replace('.', ',');
const hertz = (value: number): string => `${grouped(Math.round(value))} Hz`;
const duration = (seconds: number): string =>
  seconds < 1 ? `${withComma(seconds * 1000, seconds < 0.01 ? 1 : 0)} ms` : `${withComma(seconds, 1)} s`;

export const VIDEO = {
  none: 'Deze machine heeft geen videochip met een eigen geheugen.',
  register: (register: number) => `Register ${register} van de videochip`,
  tables: {
    names: 'naamtabel',
    colours: 'kleurtabel',
    patterns: 'patroontabel',
    spriteAttributes: 'spritetabel',
    spritePatterns: 'spritepatronen',
  },
};

export const VIDEO_MEMORY = {
  heading: 'Videogeheugen',
  modes: {
    text: 'tekst in 40 kolommen',
    tiles: 'tekst in 32 kolommen',
    bitmap: 'losse pixels',
    blocks: 'gekleurde blokjes',
    bars: 'strepen',
  },
  pictureOff: ', beeld uit',
  picture: 'Alle bits van het videogeheugen, met het laagste adres links',
  pointer: (address: number) => `adresteller ${inHex(address)}`,
  stretch: (start: number, length: number) => `${inHex(start)} · ${length} bytes`,
  hint: 'Elke stip is een 1-bit. Kies een tabel om zijn register te veranderen.',
};

export const TILE = {
  screen: 'Het scherm. Kies een vakje, of verplaats het met de pijltjestoetsen.',
  steps: { name: '1. Naam', pattern: '2. Patroon', colour: '3. Kleur', pixels: '4. Pixels' },
  place: (row: number, column: number) => `rij ${row}, kolom ${column}`,
  name: (address: number, name: number) => `${inHex(address)} bevat ${name}`,
  pattern: (name: number, address: number) => `${name} wijst naar ${inHex(address)}`,
  colourFrom: (space: string, address: number) =>
    space === 'vram' ? `uit ${inHex(address)}` : `uit register ${address}`,
  colourByte: (line: number, ink: number, paper: number) =>
    `Kleuren van lijn ${line}: 1 is ${COLOURS[ink]}, 0 is ${COLOURS[paper]}`,
  bit: (line: number, bit: number) => `Lijn ${line}, bit ${bit}`,
  size: (width: number) => `${width} × 8`,
  pixels: 'Het vakje, vergroot',
  hint: 'Kies een vakje op het scherm, keer een bit om, of kies de naam of een kleur.',
};

export const SPRITES = {
  heading: 'Sprites',
  order: 'het laagste nummer ligt vooraan',
  planes: 'De vlakken van de sprites, voor de achtergrond',
  spread: 'Schuif de vlakken uit elkaar',
  fields: ['y', 'x', 'patroon', 'kleur'],
  field: (sprite: number, field: string) => `Sprite ${sprite}: ${field}`,
  notInMode: 'In deze schermstand tekent de chip geen sprites.',
  noneShown: 'Er staat geen sprite op het scherm.',
  more: (count: number) => `En nog ${count}.`,
  collision: (collides: boolean) => (collides ? 'Botsing: twee sprites delen een pixel.' : 'Geen botsing.'),
  fifth: (sprite: number) => `Sprite ${sprite} is de vijfde op een lijn, en valt daar weg.`,
};

export const SOUND = {
  none: 'Deze machine heeft geen geluidschip.',
  heading: 'Geluidschip',
  window: (seconds: number) => `elk venster toont ${duration(seconds)}`,
  register: (register: number) => `Register ${register} van de geluidschip`,
  voice: (name: string) => `Stem ${name}`,
  fields: { low: 'laag', high: 'hoog', volume: 'volume', period: 'periode', shape: 'vorm' },
  sources: { tone: 'toon', noise: 'ruis' },
  /** A 0 switches it on. */
  switchBit: (bit: number, on: boolean) => `bit ${bit}: ${on ? 0 : 1}`,
  /** `semitones` counts from the C of octave 0. */
  tone: (period: number, frequency: number, semitones: number | undefined) =>
    `periode ${period}: ${hertz(frequency)}` +
    (semitones === undefined ? '' : `, bij ${NOTES[semitones % 12]}${Math.floor(semitones / 12)}`),
  silent: 'stil',
  onlyNoise: 'ruis',
  wave: (name: string) => `De golf van stem ${name}`,
  noise: 'Ruis',
  noiseRate: (frequency: number) => `${grouped(Math.round(frequency))} toevalsbits per seconde`,
  envelope: 'Omhullende',
  ramp: (seconds: number) => `vier hellingen van ${duration(seconds)}`,
  envelopeUse: (names: string[]) => (names.length > 0 ? `voor ${names.join(', ')}` : 'niet in gebruik'),
  envelopePicture: 'Het volume tijdens de eerste vier hellingen',
};
