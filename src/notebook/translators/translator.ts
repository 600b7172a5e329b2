import type { DialectDescription } from '../../../core/basic/system.ts';
import type { Program } from '../../../core/debug/program.ts';
import type { scanAssembly } from '../../../core/z80/assembler/scan.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import type { MachineKit } from '../../machines/kit.ts';
import { MACHINES } from '../../machines/list.ts';
import type { Diagnostic } from '../diagnostic.ts';
import type { Language, ProgramCell } from '../notebook.ts';
import { translateBasic } from './basic.ts';

export type Target = Pick<ProgramCell, 'machine' | 'interrupts' | 'typed' | 'after'>;

export interface Translation {
  readonly program: Program;
  readonly own: Assembly[];
  /** Finds the stretches of a line that get a colour. */
  readonly scan?: DialectDescription['scan'] | typeof scanAssembly;
  readonly diagnostics: Diagnostic[];
}

/** Takes a text without expressions, as a file holds it. */
export type Translator = (cell: Target, text: string, libraries: Assembly[], kit: MachineKit) => Translation;

/** All that a cell needs: its machine and its language. */
export interface CellKit extends MachineKit {
  readonly translate: Translator;
}

/** A lesson in BASIC does without the assembler. */
export async function loadTranslator(language: Language): Promise<Translator> {
  return language === 'z80' ? (await import('./z80.ts')).translateCode : translateBasic;
}

export async function loadKit({ machine, language }: ProgramCell): Promise<CellKit> {
  const [kit, translate] = await Promise.all([MACHINES[machine.model].load(), loadTranslator(language)]);
  return { ...kit, translate };
}

/** Cells with the same name can share a kit. */
export const kitName = ({ machine, language }: ProgramCell): string => `kit:${machine.model}:${language}`;
