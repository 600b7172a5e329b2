/** Read-only pictures of a machine's devices, so that a figure can draw them without knowing the model. */

/** Some bytes of a block's header with one meaning. `id` is worded in `tapeFields` of the machine's wording. */
export interface TapeField {
  readonly id: string;
  readonly offset: number;
  readonly length: number;
  /** Text for names and letters, a number for the rest. */
  readonly value: string | number;
  /** Set when the number is an address. */
  readonly isAddress?: boolean;
}

export interface TapeBlockView {
  /** Which file of the tape it belongs to, from 0, and that file's name. */
  readonly file: number;
  readonly name: string;
  /** Empty for a block of data only. */
  readonly header: Uint8Array;
  readonly fields: readonly TapeField[];
  /** Empty for a block that is only a header. */
  readonly data: Uint8Array;
}

export interface TapeView {
  readonly blocks: readonly TapeBlockView[];
  /** The index of the block that the head meets next; `blocks.length` behind the last. */
  readonly position: number;
  /** How many blocks fit, on a tape that has an end. */
  readonly capacity?: number;
  readonly writeProtected: boolean;
}

export interface TapeFile {
  readonly bytes: Uint8Array;
  /** Without the dot. */
  readonly extension: string;
}

/** The level of a serial line in time. */
export interface SignalView {
  readonly baud: number;
  /** The latest changes, oldest first. Level 1 is the line at rest and a 1 bit. */
  readonly edges: readonly { readonly tstates: number; readonly level: number }[];
  /** The latest bytes, with the moment of their start bit. */
  readonly bytes: readonly { readonly tstates: number; readonly value: number }[];
}
