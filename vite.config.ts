import { defineConfig, type UserConfig } from 'vite';

/** The script, styles and fonts that every page shares. */
const assets: UserConfig = {
  base: './',
  publicDir: 'src/site/public',
  // A worker's bundle stands alone, which is what src/cells/whole-d3.ts needs.
  worker: { format: 'es', rolldownOptions: { preserveEntrySignatures: 'strict' } },
  build: {
    outDir: 'dist/assets',
    assetsDir: '',
    manifest: 'manifest.json',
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
  build: { outDir: 'dist/cli', assetsDir: '', target: 'node20' },
};

export default defineConfig(({ isSsrBuild }) => ({ logLevel: 'warn', ...(isSsrBuild ? command : assets) }));
