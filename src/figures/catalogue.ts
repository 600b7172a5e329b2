import type { Figure } from './figure.ts';

export interface FigureEntry {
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
};
