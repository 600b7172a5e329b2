import { defineConfig, type UserConfig } from 'vite';
import { CHUNKS } from './scripts/bundle/chunks.ts';
import { compactTemplates } from './scripts/bundle/compact-templates.ts';
import { fontLicences } from './scripts/bundle/font-licences.ts';
import { oneCpu } from './scripts/bundle/one-cpu.ts';

/** The script, styles and fonts that every page shares. */
const assets: UserConfig = {
  base: './',
  publicDir: 'src/site/public',
  plugins: [compactTemplates, oneCpu, fontLicences],
  build: {
    outDir: 'dist/assets',
    assetsDir: '',
    manifest: 'manifest.json',
    license: { fileName: 'licences.txt' },
    // A font as a data URL would break the content security policy.
    assetsInlineLimit: 0,
    // A page names its own first scripts; the list of all that each lazy part needs would weigh 2 kB.
    modulePreload: false,
    rolldownOptions: {
      input: ['src/site/client.ts', 'src/site/offline/service-worker.ts'],
      output: {
        codeSplitting: { groups: CHUNKS },
        // Lets Chromium compile every function while the file comes in, on another core.
        postBanner: '//# allFunctionsCalledOnLoad',
      },
    },
  },
};

/** The command, with its packages inside, so that an installed Achtbit has no dependencies. */
const command: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: { outDir: 'dist/cli', assetsDir: '', target: 'node20', license: { fileName: 'licences.txt' } },
};

export default defineConfig(({ isSsrBuild }) => ({ logLevel: 'warn', ...(isSsrBuild ? command : assets) }));
