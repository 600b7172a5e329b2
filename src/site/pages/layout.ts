import { escapeHtml } from '../../notebook/format/prose.ts';

/** The built script and styles that every page loads, as addresses from the top of the site. */
export interface Assets {
  readonly script: string;
  /** The files that make up these modules of the source, together with those of `script`. */
  filesOf(modules: readonly string[]): string[];
  readonly styles: readonly string[];
  readonly fonts: readonly string[];
  readonly icon: string;
}

export interface NavigationLink {
  readonly title: string;
  readonly address: string;
}

export interface Frame {
  readonly assets: Assets;
  readonly navigation: readonly NavigationLink[];
  /** The address of the manifest, if the site can be installed. */
  readonly manifest?: string;
}

export interface PageContent {
  readonly address: string;
  readonly title: string;
  readonly description: string;
  /** For the styles and the script: `lesson`, `front`, `search`, or the track of a page that is no lesson. */
  readonly kind: string;
  /** HTML. */
  readonly main: string;
  /** The modules that its script will ask for first, by their path in the source. */
  readonly modules?: readonly string[];
}

/** `data:` is for the wavy line under a fault in the editor; Chromium writes style attributes while it edits text. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src-attr 'unsafe-inline'; base-uri 'none'; form-action 'none'";
/** The byte 0100 0001: a capital A. */
const LOGO = [...'01000001'].map((bit) => (bit === '1' ? '<b></b>' : '<i></i>')).join('');

/** The way from a page to another address. All are relative, so the site works under any path. */
export function linkFrom(page: string, address: string): string {
  return '../'.repeat(page.split('/').length - 1) + address;
}

export function layOutPage(
  { assets, navigation, manifest }: Frame,
  { address, title, description, kind, main, modules = [] }: PageContent,
): string {
  const to = (target: string): string => escapeHtml(linkFrom(address, target));
  const head = [
    ...assets.styles.map((style) => `<link rel="stylesheet" href="${to(style)}">`),
    ...(manifest ? [`<link rel="manifest" href="${to(manifest)}">`] : []),
    ...assets.fonts.map((font) => `<link rel="preload" as="font" crossorigin href="${to(font)}">`),
    ...assets.filesOf(modules).map((script) => `<link rel="modulepreload" href="${to(script)}">`),
  ];
  const links = navigation.map((link) => `<a href="${to(link.address)}">${escapeHtml(link.title)}</a>`);
  return `<!doctype html>
<html lang="nl" data-address="${escapeHtml(address)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${escapeHtml(description)}">
<title>${escapeHtml(title)} · Achtbit</title>
<link rel="icon" href="${to(assets.icon)}">
${head.join('\n')}
<script type="module" src="${to(assets.script)}"></script>
</head>
<body>
<a class="skip" href="#inhoud">Naar de inhoud</a>
<header class="site">
<a class="brand" href="${to('index.html')}"><span class="logo" aria-hidden="true">${LOGO}</span>Achtbit</a>
<nav aria-label="Hoofdmenu">${links.join('')}</nav>
</header>
<main id="inhoud" data-kind="${escapeHtml(kind)}">
${main}
</main>
</body>
</html>
`;
}
