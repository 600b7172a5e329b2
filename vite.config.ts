import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

/** The fonts' licence asks to travel with them, and Vite's own list has only the packages whose code is bundled. */
const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    const texts = ['inter', 'jetbrains-mono', 'source-serif-4'].map((font) =>
      readFileSync(`node_modules/@fontsource-variable/${font}/LICENSE`, 'utf8'),
    );
    this.emitFile({ type: 'asset', fileName: 'font-licences.txt', source: texts.join('\n\n') });
  },
};

/** The script, styles and fonts that every page shares. */
const assets: UserConfig = {
  base: './',
  publicDir: 'src/site/public',
  plugins: [fontLicences],
  build: {
    outDir: 'dist/assets',
    assetsDir: '',
    manifest: 'manifest.json',
    license: { fileName: 'licences.txt' },
    // A font as a data URL would break the content security policy.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: ['src/site/client.ts', 'src/site/offline/service-worker.ts'] },
  },
};

/** The command, with its packages inside, so that an installed Achtbit has no dependencies. */
const command: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: { outDir: 'dist/cli', assetsDir: '', target: 'node20', license: { fileName: 'licences.txt' } },
};

export default defineConfig(({ isSsrBuild }) => ({ logLevel: 'warn', ...(isSsrBuild ? command : assets) }));
