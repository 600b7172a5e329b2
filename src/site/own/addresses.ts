export const NOTEBOOKS_ADDRESS = 'schrift.html';
export const EMBED_ADDRESS = 'ingebed.html';

/** What a fragment starts with: a packed notebook follows, or the id of one on the shelf. */
export const SHARED = '#deel=';
export const SHELVED = '#mijn=';

/** The whole URL of an address from the top of the site. */
export function urlOf(address: string): string {
  const depth = (document.documentElement.dataset.address ?? '').split('/').length - 1;
  return new URL('../'.repeat(depth) + address, location.href).href;
}
