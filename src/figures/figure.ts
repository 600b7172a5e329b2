import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Place } from '../../core/debug/records.ts';
import type { Registers } from '../../core/z80/registers.ts';
import type { Moment } from '../notebook/moment.ts';

/** Bytes that the reader points at. Their partners light up in the cell's other figures, screen and listing. */
export interface Pointed {
  readonly space: string;
  readonly address: number;
  readonly length: number;
}

/** What a figure can ask of its cell. */
export interface FigureActions {
  point(pointed: Pointed | undefined): void;
  setRegisters(registers: Partial<Registers>): void;
  write(space: string, address: number, bytes: readonly number[]): void;
  /** Wie schreef dit? */
  findWriter(place: Place): void;
  /** Stop when this byte is written; asking again takes the breakpoint away. */
  toggleWatch(address: number): void;
  /** Marks the source line of this address. */
  showSource(address: number): void;
  /** While the reader types into it, a machine that waits for a key keeps running. */
  keepAwake(awake: boolean): void;
  /** Any other change to the machine, such as a key or a tape. */
  change(action: (machine: Moment['machine']) => void): void;
}

/** The words between the brackets in `bytes(&H5000 16)`, with numbers and labels already worked out. */
export type FigureArgument = string | number;

/** The `restMs` of a figure that is drawn in every frame, while it has the focus or its machine alone is at work. */
export const EVERY_FRAME = -1;

/** A figure draws a moment and sends wishes back. It never asks which machine it draws. */
export abstract class Figure extends LitElement {
  /** Absent until the cell has a machine, and for a figure that stands on its own. */
  @property({ attribute: false }) moment: Moment | undefined;
  @property({ attribute: false }) args: readonly FigureArgument[] = [];
  @property({ attribute: false }) pointed: Pointed | undefined;
  @property({ attribute: false }) actions: FigureActions | undefined;

  /** False while the machine races, and while it steps by itself on a computer that cannot keep up. */
  animates = true;
  /** The least time between two pictures of a running machine. */
  readonly restMs: number = 30;
}
