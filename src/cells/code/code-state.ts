import { hex } from '../../../core/hex.ts';
import type { AssembledLine } from '../../../core/z80/assembly.ts';
import type { Diagnostic } from '../../notebook/diagnostic.ts';
import { SLOT } from '../../notebook/template.ts';

export interface Piece {
  readonly kind: string;
  readonly from: number;
  readonly to: number;
  readonly keyword?: string;
  /** What an expression between braces stands for now. */
  readonly value?: string;
}

export interface Help {
  readonly title: string;
  readonly lines: readonly string[];
}

/** What the editor asks about the language; it loads with the editor. */
export interface Assistant {
  completions(line: number): { label: string; detail?: string }[];
  helpAt(text: string, line: number, column: number): Help | undefined;
}

/** All that is drawn in and beside a program's text, by the plain listing and the editor alike. Lines count from 1. */
export interface CodeState {
  readonly source: string;
  readonly language: 'z80' | 'basic';
  readonly scan: (line: string) => readonly Piece[];
  readonly slotValues: ReadonlyMap<string, string> | undefined;
  readonly assembled: readonly AssembledLine[];
  readonly diagnostics: readonly Diagnostic[];
  readonly breakLines: ReadonlySet<number>;
  /** By class: `next` runs next, `last` has just run, `failed` gave an error, `pointed` is pointed at. */
  readonly marks: Readonly<Record<'next' | 'last' | 'failed' | 'pointed', number | undefined>>;
}

export interface CodeActions {
  edit(source: string, breakLines: ReadonlySet<number>): void;
  toggleBreakpoint(line: number): void;
  run(): void;
  loadAssistant(): Promise<Assistant>;
}

const MOST_GUTTER_BYTES = 4;

export function gutterTexts({ address, bytes }: AssembledLine): { address: string; bytes: string } {
  const fits = bytes.length <= MOST_GUTTER_BYTES;
  const shown = [...bytes.subarray(0, fits ? undefined : MOST_GUTTER_BYTES - 1)].map((byte) => hex(byte, 2));
  return { address: hex(address, 4), bytes: shown.join(' ') + (fits ? '' : ' …') };
}

/** The coloured stretches of a line, in order. An expression between braces is one stretch. */
export function piecesOf(text: string, { scan, slotValues }: CodeState): Piece[] {
  const slots = [...text.matchAll(SLOT)].map(({ 0: slot, index }) => ({
    kind: 'slot',
    value: slotValues?.get(slot)?.replace(/^(.{16}).+/, '$1…'),
    from: index,
    to: index + slot.length,
  }));
  const scanned = scan(text.replace(SLOT, (slot) => '0'.repeat(slot.length)));
  const outside = scanned.filter(
    ({ from, to }) => to > from && !slots.some((slot) => from < slot.to && to > slot.from),
  );
  return [...outside, ...slots].sort((one, other) => one.from - other.from);
}

export function marksOf({ marks }: CodeState, line: number): string[] {
  return Object.entries(marks).flatMap(([mark, marked]) => (marked === line ? [mark] : []));
}

/** Whether both draw the same, so that a running machine costs its listing nothing. */
export function sameCodeState(one: CodeState, other: CodeState): boolean {
  const parts = ['source', 'scan', 'slotValues', 'assembled', 'diagnostics', 'breakLines'] as const;
  return (
    parts.every((part) => one[part] === other[part]) &&
    JSON.stringify(one.marks) === JSON.stringify(other.marks)
  );
}
