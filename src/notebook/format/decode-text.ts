import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';

/** Of a lesson or notebook, as a file or in a link. */
export const MOST_MEGABYTES = 1;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
/** Codes 80 to 9F of Windows-1252. Node's decoder takes them for the control codes of Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** No language has more accents on a letter, and normalising a longer row takes quadratic time. */
const PILE_OF_MARKS = /(\p{M}{30})\p{M}+/gu;

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark: in Latin text nearly every other byte is zero.
  const zerosAt = (parity: number): number =>
    bytes.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > bytes.length * 0.4) return 'utf-16le';
  return zerosAt(0) > bytes.length * 0.4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** The one place where a user's text file becomes text: any common encoding, any line end, a final Ctrl+Z. */
export function decodeText(
  bytes: Uint8Array,
  mostMegabytes = MOST_MEGABYTES,
): { text: string; problem?: undefined } | { problem: string } {
  if (bytes.length > mostMegabytes * 2 ** 20) return { problem: MESSAGES.tooLarge(mostMegabytes) };
  const [text] = decode(bytes).split('\x1a');
  if (text.includes('\0')) return { problem: MESSAGES.notText() };
  return {
    text: text
      .replace(/^\uFEFF+/, '')
      .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
      .replace(PILE_OF_MARKS, '$1')
      .normalize('NFC'),
  };
}
