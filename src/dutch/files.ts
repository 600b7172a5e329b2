import type { FileFault } from '../../core/file-fault.ts';

type Details = FileFault['details'];

const MESSAGES: Readonly<Record<string, (details: Details) => string>> = {
  noRecorder: () => 'Deze machine heeft geen cassetterecorder.',
  p2000RomSize: ({ size }) =>
    `Dit bestand heeft ${size} bytes. Een ROM van de P2000T is de monitor (4096 bytes) met daarachter de cartridge (meestal 16384 bytes).`,
  p2000RomStartsWithCartridge: () =>
    'Dit bestand begint met een cartridge. Daarvoor hoort de monitor van de P2000T (4096 bytes).',
  p2000RomForeign: () =>
    'Dit is geen ROM van de P2000T. Kies de monitor (4096 bytes) met daarachter de cartridge (meestal 16384 bytes).',
  p2000TapeForeign: () => 'Dit is geen cassette van de P2000T. Kies een .cas-bestand voor deze machine.',
  p2000TapeCutOff: ({ size }) =>
    `Deze cassette is niet compleet. Een .cas-bestand van de P2000T bestaat uit blokken van 1280 bytes, en dit heeft ${size} bytes.`,
  p2000TapeTooBig: ({ most }) =>
    `Dit bestand is te groot voor een cassette van de P2000T: er passen ${most} bytes op.`,
  foreignSnapshot: () => 'Deze momentopname hoort bij een andere machine of een andere versie van Achtbit.',
};

export function wordFileFault({ code, details }: FileFault): string {
  return MESSAGES[code]?.(details) ?? 'De machine kan dit bestand niet lezen.';
}
