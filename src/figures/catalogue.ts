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
export const FIGURES: Readonly<Record<string, FigureEntry>> = {};
