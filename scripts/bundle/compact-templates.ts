import { transform } from 'lightningcss';
import type { Plugin } from 'vite';

/** A template with an escape or a `${…}` in it is no CSS yet, and stays as it is. */
const PLAIN_STYLES = /(?<![.\w])css`([^`$\\]*)`/g;

function compactStyles(source: string, filename: string): string {
  const minified = (text: string): string =>
    String(transform({ filename, code: Buffer.from(text), minify: true }).code);
  return source.replace(PLAIN_STYLES, (_, text: string) => `css\`${minified(text)}\``);
}

/** Lit's `css` and `html` templates are only strings to the minifier. This takes the air out of them. */
export const compactTemplates: Plugin = {
  name: 'compact-templates',
  transform: {
    filter: { id: /\/src\/.*\.ts$/, code: "from 'lit'" },
    // No template counts on its indentation: what a `<pre>` shows comes in as a value.
    handler: (source, id) => ({ code: compactStyles(source, id).replace(/\n +/g, '\n'), map: null }),
  },
};
