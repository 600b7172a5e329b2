import type { Figure } from './figure.ts';

interface FigureEntry {
  /** Beside the code, or across the cell under its controls. */
  readonly place: 'side' | 'wide';
  /** False for a figure that draws from its arguments alone. */
  readonly needsMachine: boolean;
  /** About how high it is in pixels on a wide page, kept free while it loads. */
  readonly height: number;
  load(): Promise<new () => Figure>;
}

/** By the name that a lesson uses. A page loads only the figures that it shows. */
export const FIGURES: Readonly<Record<string, FigureEntry>> = {
  scherm: {
    place: 'side',
    needsMachine: true,
    height: 150,
    load: async () => (await import('./screen/screen.ts')).ScreenFigure,
  },
  registers: {
    place: 'side',
    needsMachine: true,
    height: 300,
    load: async () => (await import('./registers/registers.ts')).RegistersFigure,
  },
  geheugenkaart: {
    place: 'wide',
    needsMachine: true,
    height: 450,
    load: async () => (await import('./memory/memory-map.ts')).MemoryMapFigure,
  },
  banken: {
    place: 'wide',
    needsMachine: true,
    height: 440,
    load: async () => (await import('./banks/banks.ts')).BanksFigure,
  },
  bytes: {
    place: 'wide',
    needsMachine: true,
    height: 100,
    load: async () => (await import('./bytes/bytes.ts')).BytesFigure,
  },
  stapel: {
    place: 'side',
    needsMachine: true,
    height: 290,
    load: async () => (await import('./stack/stack.ts')).StackFigure,
  },
  rekenwerk: {
    place: 'side',
    needsMachine: true,
    height: 250,
    load: async () => (await import('./arithmetic/arithmetic.ts')).ArithmeticFigure,
  },
  basic: {
    place: 'wide',
    needsMachine: true,
    height: 340,
    load: async () => (await import('./basic/basic.ts')).BasicFigure,
  },
  haken: {
    place: 'wide',
    needsMachine: true,
    height: 120,
    load: async () => (await import('./hooks/hooks.ts')).HooksFigure,
  },
  cassette: {
    place: 'wide',
    needsMachine: true,
    height: 180,
    load: async () => (await import('./devices/cassette.ts')).CassetteFigure,
  },
  papier: {
    place: 'wide',
    needsMachine: true,
    height: 310,
    load: async () => (await import('./devices/paper.ts')).PaperFigure,
  },
  draad: {
    place: 'wide',
    needsMachine: true,
    height: 220,
    load: async () => (await import('./devices/wire.ts')).WireFigure,
  },
  toetsmatrix: {
    place: 'wide',
    needsMachine: true,
    height: 430,
    load: async () => (await import('./devices/key-matrix.ts')).KeyMatrixFigure,
  },
  schermadres: {
    place: 'wide',
    needsMachine: true,
    height: 390,
    load: async () => (await import('./screen-address/screen-address.ts')).ScreenAddressFigure,
  },
  videogeheugen: {
    place: 'wide',
    needsMachine: true,
    height: 340,
    load: async () => (await import('./video/video-memory.ts')).VideoMemoryFigure,
  },
  tegel: {
    place: 'wide',
    needsMachine: true,
    height: 310,
    load: async () => (await import('./video/tile.ts')).TileFigure,
  },
  sprites: {
    place: 'wide',
    needsMachine: true,
    height: 380,
    load: async () => (await import('./video/sprites.ts')).SpritesFigure,
  },
  geluid: {
    place: 'wide',
    needsMachine: true,
    height: 200,
    load: async () => (await import('./sound/sound.ts')).SoundFigure,
  },
  byte: {
    place: 'wide',
    needsMachine: false,
    height: 330,
    load: async () => (await import('./numbers/byte.ts')).ByteFigure,
  },
  getallenwiel: {
    place: 'wide',
    needsMachine: false,
    height: 340,
    load: async () => (await import('./numbers/wheel.ts')).WheelFigure,
  },
  adreslijnen: {
    place: 'wide',
    needsMachine: false,
    height: 390,
    load: async () => (await import('./numbers/address-lines.ts')).AddressLinesFigure,
  },
};
