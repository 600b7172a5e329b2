import { transform } from 'lightningcss';
import type { Plugin } from 'vite';

/** A template with an escape or a `${…}` in it is no CSS yet, and stays as it is. */
const PLAIN_STYLES = /(?<![.\w])css`([^`$\\]*)`/g;

/** Minifies the styles in Lit's `css` templates, which are only strings to the bundler. */
export const compactStyles: Plugin = {
  name: 'compact-styles',
  transform: {
    filter: { id: /\.ts$/, code: 'css`' },
    handler(source, filename) {
      const compact = (text: string): string =>
        String(transform({ filename, code: Buffer.from(text), minify: true }).code);
      return {
        code: source.replace(PLAIN_STYLES, (_, text: string) => `css\`${compact(text)}\``),
        map: null,
      };
    },
  },
};
