/** A notebook in the fragment of a link, as `VERSION.CHECK.DATA`. docs/formats.md describes it. */
import { deflateSync, Inflate } from 'fflate';
import { LIMIT_MESSAGES, LINK_MESSAGES as MESSAGES } from '../../../dutch/own-notebooks.ts';
import { fromBase64, toBase64 } from '../../../notebook/format/base64.ts';
import { decodeText, MOST_BYTES, MOST_MEGABYTES } from '../../../notebook/format/decode-text.ts';
import { fingerprint } from '../../../notebook/format/fingerprint.ts';
import { NOTEBOOKS_ADDRESS, SHARED, urlOf } from '../addresses.ts';

const VERSION = '1';
const MOST_CHARACTERS = 1.5 * MOST_BYTES;
/** Deflate packs at most about a thousand to one, so a bite of this size cannot unpack to much more than the limit. */
const BITE = 1024;
/** A mail program may put a line end in a link, or the sentence's last mark behind it. */
const PACKED = /^(\d+)\.(\w*)\.?([\w-]*)/;

export function packLink(text: string): string {
  const base64 = toBase64(deflateSync(new TextEncoder().encode(text), { level: 9 }));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return [VERSION, fingerprint(data), data].join('.');
}

/** The whole URL at which a notebook opens. */
export const linkTo = (text: string, page = NOTEBOOKS_ADDRESS): string =>
  urlOf(page) + SHARED + packLink(text);

/** Stops as soon as it has more than the limit. Throws on what is no deflated data. */
function inflate(packed: Uint8Array): Uint8Array | undefined {
  const bytes = new Uint8Array(MOST_BYTES);
  let size = 0;
  const inflater = new Inflate((part) => {
    if (size + part.length <= MOST_BYTES) bytes.set(part, size);
    size += part.length;
  });
  for (let at = 0; at < packed.length && size <= MOST_BYTES; at += BITE)
    inflater.push(packed.subarray(at, at + BITE), at + BITE >= packed.length);
  return size > MOST_BYTES ? undefined : bytes.subarray(0, size);
}

export function unpackLink(fragment: string): ReturnType<typeof decodeText> {
  const tooLarge = { problem: LIMIT_MESSAGES.tooLarge(MOST_MEGABYTES) };
  if (fragment.length > MOST_CHARACTERS) return tooLarge;
  const [, version, check, data] = PACKED.exec(fragment.replace(/\s|%(20|0[AD])/gi, '')) ?? [];
  if (version !== undefined && version !== VERSION) return { problem: MESSAGES.newer() };
  const isWhole = data && fingerprint(data) === check;
  const packed = isWhole && fromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
  if (!packed) return { problem: MESSAGES.damaged() };
  try {
    const bytes = inflate(packed);
    return bytes ? decodeText(bytes) : tooLarge;
  } catch {
    return { problem: MESSAGES.damaged() };
  }
}
