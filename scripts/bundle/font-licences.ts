import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** The fonts' licence asks to travel with them, and Vite's own list has only the packages whose code is bundled. */
export const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    const texts = ['inter', 'jetbrains-mono', 'source-serif-4'].map((font) =>
      readFileSync(`node_modules/@fontsource-variable/${font}/LICENSE`, 'utf8'),
    );
    this.emitFile({ type: 'asset', fileName: 'font-licences.txt', source: texts.join('\n\n') });
  },
};
