import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isTaught, lessonsOf, type Course } from './course.ts';
import { MANIFEST, offlineFiles } from './offline/offline-files.ts';
import { frontPage } from './pages/front-page.ts';
import { layOutPage, type Assets, type Frame, type PageContent } from './pages/layout.ts';
import { lessonPage } from './pages/lesson-page.ts';
import { readLesson } from './pages/notebook-html.ts';
import { EMBED_PAGE, NOTEBOOKS_PAGE } from './pages/own-pages.ts';
import { scriptAddress, scriptModules } from './pages/scripts.ts';
import { WORK_PAGE } from './pages/work-page.ts';
import { SEARCH_PAGE, searchIndex } from './pages/search-page.ts';

/** Every file of a site by its address. Each is made when it is asked for, by the server or by the build. */
export type Site = Map<string, () => Promise<string | Uint8Array>>;

const CLIENT = 'src/site/client.ts';

interface ManifestEntry {
  file: string;
  css?: string[];
  assets?: string[];
  imports?: string[];
}

function readManifest(folder: string): Record<string, ManifestEntry> {
  return JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
}

function readAssets(folder: string): Assets {
  const manifest = readManifest(folder);
  const entry = manifest[CLIENT];
  const withImports = (key: string): string[] => [key, ...(manifest[key].imports ?? []).flatMap(withImports)];
  const entryParts = [...new Set(withImports(CLIENT))].map((key) => manifest[key]);
  const addressOf = (file: string): string => `assets/${file}`;
  return {
    script: addressOf(entry.file),
    filesOf: (modules) =>
      [...new Set([CLIENT, ...modules].flatMap(withImports))].map((key) => addressOf(manifest[key].file)),
    styles: entryParts.flatMap(({ css = [] }) => css).map(addressOf),
    fonts: entryParts
      .flatMap(({ assets = [] }) => assets)
      .filter((file) => /-normal-.*\.woff2$/.test(file))
      .map(addressOf),
    icon: addressOf('icon.svg'),
  };
}

/** `assetsFolder` holds the scripts, styles and fonts that were built with the package. */
export function siteOf(course: Course, assetsFolder: string, manifest?: string): Site {
  const site: Site = new Map();
  const frame: Frame = {
    manifest,
    assets: readAssets(assetsFolder),
    navigation: [
      { title: 'Cursus', address: 'index.html#cursus' },
      ...course.tracks
        .filter((track) => !isTaught(track))
        .map(({ id, title }) => ({ title, address: `index.html#${id}` })),
      { title: NOTEBOOKS_PAGE.title, address: NOTEBOOKS_PAGE.address },
      { title: WORK_PAGE.title, address: WORK_PAGE.address },
      { title: 'Zoek', address: SEARCH_PAGE.address },
    ],
  };
  const addPage = (address: string, content: () => Promise<PageContent>): void =>
    void site.set(address, async () => layOutPage(frame, await content()));
  const addFile = (address: string, file: string): void =>
    void site.set(address, async () => readFileSync(file));

  addPage('index.html', () => frontPage(course));
  for (const page of [NOTEBOOKS_PAGE, EMBED_PAGE, WORK_PAGE, SEARCH_PAGE])
    addPage(page.address, async () => page);
  site.set('zoek.json', async () => JSON.stringify(searchIndex(course)));
  for (const track of course.tracks) {
    for (const lesson of track.lessons) addPage(lesson.address, () => lessonPage(course, track, lesson));
  }
  for (const lesson of lessonsOf(course).filter(({ mayHaveScript }) => mayHaveScript)) {
    scriptModules(readLesson(course, lesson).notebook).forEach((module, index) => {
      site.set(scriptAddress(lesson.address, index), async () => module);
    });
  }
  for (const [address, file] of course.attachments) addFile(address, file);
  for (const name of readdirSync(assetsFolder)) {
    if (name !== 'manifest.json') addFile(`assets/${name}`, join(assetsFolder, name));
  }
  return site;
}

/** A site that has been built before. */
export function siteInFolder(folder: string): Site {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.\w+$/.test(name),
  );
  return new Map(
    files.map((name) => [name.replaceAll('\\', '/'), async () => readFileSync(join(folder, name))]),
  );
}

/** A built site also works offline. */
export async function writeSite(course: Course, assetsFolder: string, out: string): Promise<void> {
  const files = new Map<string, string | Uint8Array>();
  for (const [address, make] of siteOf(course, assetsFolder, MANIFEST)) files.set(address, await make());
  const worker = join(assetsFolder, readManifest(assetsFolder)['src/site/offline/service-worker.ts'].file);
  for (const [address, content] of [...files, ...offlineFiles(files, readFileSync(worker, 'utf8'))]) {
    const file = join(out, address);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
