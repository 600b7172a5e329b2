import type { Rolldown } from 'vite';

/**
 * Left alone, the bundler makes a file for each set of modules that some lazy parts share. A lesson then asks for
 * sixty files, and small files compress badly. These groups join what nearly always loads together. A group takes
 * along all that its modules import and an earlier group has not taken.
 */
export const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  {
    name: 'lesson',
    test: /src\/site\/client\.ts$|core\/(words|machines\/(machine|regions))\.ts$|core\/chips\/(key-matrix|printer-paper)\.ts$/,
  },
  {
    name: 'figure-parts',
    test: /src\/figures\/parts\/(machine-figure|places|roving|numbers|flag|register-names)\.ts$/,
  },
  {
    name: 'microsoft-basic',
    test: /core\/basic\/microsoft\/(rules|interpreter|routines|scripts|view\/system)\.ts$/,
  },
  { name: 'p2000t', test: /src\/machines\/p2000t\.ts$/ },
  { name: 'assembler', test: /src\/notebook\/translators\/z80\.ts$|core\/z80\/disassemble\.ts$/ },
];
