/** What a machine says about itself, so that no figure or cell has to know which one it has. */

export type Model = 'z80' | 'p2000t' | 'spectrum' | 'msx';

/** Decides the colour in every figure. */
export type RegionKind = 'rom' | 'video' | 'system' | 'program' | 'variables' | 'free' | 'stack' | 'absent';

/** A stretch of the CPU's 64K. `id` is worded in `src/dutch/machines/`. */
export interface Region {
  readonly id: string;
  readonly kind: RegionKind;
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

/** A block of physical memory that a window can show. */
export interface Bank {
  /** Which set it belongs to, such as `bank`, `rom`, `slot3` or `segment`. */
  readonly group: string;
  readonly number: number;
  readonly kind: 'ram' | 'rom';
  /** Where it starts in `memory.bytes`. */
  readonly physical: number;
  readonly size: number;
  /** Set while the video chip shows this bank. */
  readonly onScreen?: boolean;
}

/** A port or mapper register whose bits choose banks. */
export interface Selector {
  readonly id: string;
  readonly via: 'port' | 'memory';
  readonly address: number;
  /** The byte last written. */
  readonly value: number;
  /** A field chooses the bank of the window that starts at `window`, or has another job, named by its `id`. */
  readonly fields: readonly {
    readonly id: string;
    readonly mask: number;
    readonly window?: number;
    /** Set for a mapper, which has a say only while the window shows a bank of this group. */
    readonly group?: string;
  }[];
}

/** Which bank a window shows is not stored here: `memory.physical(window.start)` tells. */
export interface Banking {
  readonly windows: readonly {
    readonly start: number;
    readonly size: number;
    readonly switchable: boolean;
  }[];
  readonly banks: readonly Bank[];
  readonly selectors: readonly Selector[];
}

export interface PortDescription {
  readonly id: string;
  /** The usual number. A port matches when `(port ^ number) & mask` is 0. */
  readonly number: number;
  readonly mask: number;
  readonly direction: 'in' | 'out' | 'both';
}

export interface NamedAddress {
  readonly id: string;
  readonly address: number;
  readonly length: number;
}

export interface KeyDescription {
  /** 8 × row + bit in the key matrix. */
  readonly key: number;
  /** What is printed on it. */
  readonly label: string;
  readonly shiftLabel?: string;
  /** In key widths. Default 1. */
  readonly width?: number;
  /** A shift key: on screen it stays down for the next key. */
  readonly modifier?: boolean;
  /** A character that the key types, for `machine.type`; for a letter, in lower case. */
  readonly character?: string;
}

/** A key, or keys together, for which a phone's keyboard has nothing. */
export interface SpecialKey {
  readonly label: string;
  /** Shift keys first. */
  readonly keys: readonly number[];
  readonly modifier?: boolean;
}

export interface KeyboardDescription {
  /** As the keys lie on the machine. */
  readonly rows: readonly (readonly KeyDescription[])[];
  readonly keypad?: readonly (readonly KeyDescription[])[];
  readonly matrix: { readonly rows: number; readonly bits: number };
  /** Numbers for `setKey`, which may lie beyond the rows of the matrix. */
  readonly joystick?: Readonly<Record<'up' | 'down' | 'left' | 'right', number>> & {
    readonly buttons: readonly number[];
  };
  /** The matrix keys for a PC key that types no character, by `KeyboardEvent.key`. Escape is the break key. */
  readonly namedKeys: Readonly<Record<string, readonly number[]>>;
  /** The matrix keys, shift first, that give a character. */
  keysFor(character: string): readonly number[] | undefined;
  /** For a character that takes a change of mode: the presses one after the other. Empty if there are none. */
  pressesFor?(character: string): readonly (readonly number[])[];
  /** The break key first. Without the arrows. */
  readonly specialKeys: readonly SpecialKey[];
}

/** A group of bits that a coordinate and an address share. `y` counts from the top. */
export interface ScreenField {
  readonly id: 'third' | 'line' | 'row' | 'column';
  readonly bits: number;
  readonly axis: 'x' | 'y';
  /** The number of its lowest bit in the coordinate, in the address of the pixels and in that of their colours. */
  readonly inAxis: number;
  readonly inPixels: number;
  readonly inColours?: number;
}

/** A screen of one bit a pixel in the CPU's memory. It lies in the middle of the picture. */
export interface ScreenLayout {
  readonly width: number;
  readonly height: number;
  /** The first address of each. */
  readonly pixels: number;
  readonly colours: number;
  readonly fields: readonly ScreenField[];
}

export interface MachineDescription {
  readonly model: Model;
  readonly name: string;
  readonly clockHz: number;
  readonly tstatesPerFrame: number;
  /** The spaces that `read` knows besides `memory`, with their sizes. */
  readonly spaces: Readonly<Record<string, number>>;
  readonly ports: readonly PortDescription[];
  readonly systemVariables: readonly NamedAddress[];
  readonly hooks: readonly NamedAddress[];
  readonly keyboard?: KeyboardDescription;
  /** Width ÷ height of the whole picture on a television. */
  readonly screenAspect?: number;
  readonly screenLayout?: ScreenLayout;
  /** Where a program without ORG goes, and a stack pointer for it outside any bank. */
  readonly code: { readonly origin: number; readonly stack: number };
  /** What a code shows as on the screen, if it is a character. */
  characterOf(code: number): string | undefined;
  /** The code that shows a character on the screen; the assembler uses it for text beyond ASCII. */
  codeOf(character: string): number | undefined;
}
