import type { Rolldown } from 'vite';

/** Matches these modules, given by their path without `.ts`. */
const modules = (...paths: string[]): RegExp => new RegExp(`/(${paths.join('|')})\\.ts$`);

/**
 * Left alone, the bundler makes a file for each set of modules that some lazy parts share. A lesson then asks for
 * sixty files, and small files compress badly. These groups join what nearly always loads together. A group takes
 * along all that its modules import and an earlier group has not taken.
 */
export const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  {
    name: 'lesson',
    test: modules(
      'site/client',
      'core/words',
      'core/machines/(machine|regions)',
      'chips/(key-matrix|printer-paper)',
    ),
  },
  {
    name: 'figure-parts',
    test: modules('figures/parts/(machine-figure|places|roving|numbers|flag|register-names)'),
  },
  { name: 'screen', test: modules('figures/screen/screen') },
  { name: 'answer', test: modules('cells/exercise/answer-element') },
  {
    name: 'microsoft-basic',
    test: modules('basic/microsoft/(rules|interpreter|routines|scripts|view/system)'),
  },
  { name: 'shared-chips', test: modules('chips/(ay-3-8910|font-8x8)') },
  ...['p2000t', 'spectrum', 'msx'].map((name) => ({ name, test: modules(`src/machines/${name}`) })),
  { name: 'assembler', test: modules('translators/z80', 'core/z80/disassemble') },
];
