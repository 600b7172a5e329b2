import { hex } from '../../core/hex.ts';
import type { Move } from '../notebook/drawings/pattern.ts';

export const EDITOR_WORDS = {
  undo: 'Maak ongedaan',
  clear: 'Wis alles',
  reset: 'Herstel',
  lines: 'Regels voor je eigen programma',
  linesOf: (kind: string) => `${kind}-regels`,
  copy: 'Kopieer',
  copied: 'De regels staan op het klembord.',
  copyYourself: 'De regels zijn geselecteerd. Kopieer ze met Ctrl+C.',
};

/** The label, and for an arrow its name. */
export const MOVE_WORDS: Readonly<Record<Move, readonly [string, string?]>> = {
  mirror: ['Spiegel'],
  flip: ['Op zijn kop'],
  turn: ['Draai'],
  left: ['←', 'Naar links'],
  up: ['↑', 'Omhoog'],
  down: ['↓', 'Omlaag'],
  right: ['→', 'Naar rechts'],
};

export const PATTERN_WORDS = {
  invert: 'Keer om',
  dot: (x: number, y: number) => `rij ${y}, kolom ${x}`,
  help: 'Klik of sleep om te tekenen. Met het toetsenbord: de pijltjes en de spatiebalk.',
};

export const COLOUR_NAMES = ['zwart', 'rood', 'groen', 'geel', 'blauw', 'magenta', 'cyaan', 'wit'];

/** The control codes that are no colour, as the editor offers them. */
export const EFFECT_NAMES: ReadonlyMap<number, string> = new Map([
  [0x1d, 'Achtergrond'],
  [0x1c, 'Op zwart'],
  [0x0d, 'Dubbel hoog'],
  [0x0c, 'Normaal'],
  [0x08, 'Knipper'],
  [0x09, 'Stil'],
  [0x1a, 'Los'],
  [0x19, 'Aaneen'],
  [0x1e, 'Houd vast'],
  [0x1f, 'Laat los'],
]);

export const TELETEXT_WORDS = {
  page: 'Teletekstpagina. Typ tekst; met de pijltjes kies je een plek.',
  typing: 'Typen',
  drawing: 'Tekenen',
  showCodes: 'Toon codes',
  erase: 'Spatie',
  letters: 'Letters in',
  mosaics: 'Blokjes in',
  effects: 'Andere codes',
  cell: 'Deze plek',
  blocks: ['linksboven', 'rechtsboven', 'linksmidden', 'rechtsmidden', 'linksonder', 'rechtsonder'],
  place: (row: number, column: number, address: number, code: number, meaning: string) =>
    `Rij ${row}, kolom ${column}: \`&H${hex(address, 4)}\` bevat \`${code}\`${meaning && ` (${meaning})`}.`,
  noRoomForBlocks: 'Hier kan geen blokje. Zet eerst links van deze plek een kleur voor blokjes.',
  codeInTheWay: 'Op deze plek staat een stuurcode. Zet er eerst een spatie overheen.',
  unknownCharacter: (character: string) => `Teletekst kent het teken ${character} niet.`,
  full: 'De pagina is vol.',
};
