/** The Dutch for what one machine's description names by id. */
export interface MachineWording {
  /** Short enough for a label in a figure. */
  readonly regions: Readonly<Record<string, string>>;
  /** A bank of each group, with its number: `bank 3`. */
  readonly banks: Readonly<Record<string, (number: number) => string>>;
  /** Selectors and their fields. */
  readonly selectors: Readonly<Record<string, string>>;
  /** A noun phrase without a full stop: `de luidspreker`. The same for system variables and hooks. */
  readonly ports: Readonly<Record<string, string>>;
  readonly systemVariables: Readonly<Record<string, string>>;
  readonly hooks: Readonly<Record<string, string>>;
  /** The fields of a header on tape. */
  readonly tapeFields?: Readonly<Record<string, string>>;
  /** By the name of the routine. */
  readonly routines: Readonly<Record<string, RoutineWording>>;
}

export interface RoutineWording {
  /** Two to four words: `teken op het scherm`. */
  readonly title: string;
  /** Whole sentences on what it does, takes, gives and keeps. Internal routines need only a title. */
  readonly text?: string;
  /** A short `z80` cell that shows it at work. */
  readonly example?: string;
}

/** The Dutch for one dialect of BASIC. */
export interface BasicWording {
  /** By the name of the keyword. */
  readonly keywords: Readonly<Record<string, KeywordHelp>>;
  /** By error code: what it means and what to try. */
  readonly errors: Readonly<Record<string, ErrorHelp>>;
}

export interface KeywordHelp {
  /** `FOR teller = begin TO eind [STEP stap]` */
  readonly form: string;
  readonly text: string;
  /** A short `basic` cell that shows it at work. */
  readonly example: string;
}

export interface ErrorHelp {
  readonly text: string;
  /** A short `basic` cell that ends in this error, where a program can. */
  readonly example?: string;
}
