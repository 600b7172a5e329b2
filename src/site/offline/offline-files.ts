import { createHash } from 'node:crypto';

export const MANIFEST = 'app.webmanifest';

const MANIFEST_TEXT = JSON.stringify({
  name: 'Achtbit',
  lang: 'nl',
  start_url: 'index.html',
  scope: '.',
  display: 'standalone',
  background_color: '#faf8f3',
  theme_color: '#1e222d',
  icons: [{ src: 'assets/icon.svg', sizes: 'any', type: 'image/svg+xml' }],
});

/** What makes a site of these files installable and able to work offline. */
export function offlineFiles(
  files: ReadonlyMap<string, string | Uint8Array>,
  workerScript: string,
): Map<string, string> {
  const hash = createHash('sha256');
  for (const [address, content] of files) hash.update(address).update(content);
  const addresses = [...files.keys(), MANIFEST].map((address) =>
    address.split('/').map(encodeURIComponent).join('/'),
  );
  const release = { hash: hash.digest('hex').slice(0, 16), addresses };
  return new Map([
    [MANIFEST, MANIFEST_TEXT],
    ['sw.js', `const RELEASE = ${JSON.stringify(release)};\n${workerScript}`],
  ]);
}
