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
  emptyFile: () => 'Dit bestand is leeg.',
  msxRomSize: ({ size }) =>
    `Dit bestand heeft ${size} bytes. Een systeem-ROM van de MSX heeft er 32768: het BIOS met daarachter BASIC.`,
  msxRomForeign: () => 'Dit is geen systeem-ROM van de MSX. Is het een spel? Open het dan als cartridge.',
  msxCartridgeForeign: () => 'Dit is geen cartridge van de MSX. Zo’n bestand begint met de letters AB.',
  msxCartridgeTooBig: ({ kilobytes }) =>
    `Deze cartridge is te groot: met deze mapper past er ${kilobytes} KB in.`,
  msxCartridgeCutOff: ({ size }) =>
    `Deze cartridge is niet compleet. Hij wijst naar een adres buiten zijn ${size} bytes, of eindigt midden in een bank.`,
  msxTapeForeign: () => 'Dit is geen cassette van de MSX. Kies een .cas-bestand voor deze machine.',
  msxTapeCutOff: () => 'Deze cassette is niet compleet: het laatste bestand houdt te vroeg op.',
  msxTapeTooBig: ({ kilobytes }) => `Dit bestand is te groot voor een cassette: er past ${kilobytes} KB op.`,
  msxTapeWithoutFile: () => 'Op deze cassette staat geen bestand dat BASIC kan laden.',
  msxFileForeign: () =>
    'De MSX kent dit soort bestand niet. Kies een .bas-, .bin-, .cas- of .rom-bestand voor de MSX.',
  msxProgramCutOff: () =>
    'Dit BASIC-programma is niet compleet: het bestand houdt op vóór het einde van het programma.',
  msxProgramTooBig: () => 'Dit BASIC-programma past niet in het geheugen van de MSX.',
  msxBinaryCutOff: ({ missing }) =>
    `Dit .bin-bestand is niet compleet. Het aantal bytes dat ontbreekt is ${missing}.`,
  msxBinaryOutsideRam: ({ start, end }) =>
    `Dit .bin-bestand hoort op &H${start} tot en met &H${end}. BASIC kan alleen laden tussen &H8000 en &HFFFF.`,
  msxListingWithoutNumber: ({ line }) =>
    `Regel ${line} van dit bestand begint niet met een regelnummer van 0 tot en met 65529. Is het wel een BASIC-programma?`,
  msxListingLineTooLong: ({ line, longest }) =>
    `Regel ${line} van dit bestand is te lang: er passen ${longest} tekens in.`,
  msxListingCharacter: ({ line, character }) =>
    `In regel ${line} van dit bestand staat ‘${character}’. Dat teken kent de MSX niet.`,
  spectrumRomSize: ({ size }) =>
    `Dit bestand heeft ${size} bytes. Een ROM van de Spectrum heeft er 16384, of 32768 voor de Spectrum 128.`,
  spectrumUnknownFile: () =>
    'De Spectrum kent dit soort bestand niet. Kies een .tap-, .tzx-, .sna-, .z80- of .scr-bestand.',
  spectrumForeign: ({ format }) => `Dit is geen .${format}-bestand van de Spectrum, of het is beschadigd.`,
  spectrumCutOff: ({ format }) => `Dit .${format}-bestand is niet compleet: het houdt te vroeg op.`,
  spectrumTooBig: ({ megabytes }) => `Dit bestand is te groot voor de Spectrum. De grens is ${megabytes} MB.`,
  spectrumTzxBlock: ({ block }) =>
    `Op deze cassette staat een blok van soort &H${block}. Achtbit leest alleen standaardblokken. Probeer een .tap- of .z80-bestand.`,
  spectrumNothingToLoad: () => 'Op deze cassette staat geen programma of code die BASIC kan laden.',
  spectrumOtherModel: () =>
    'Deze momentopname komt van een ander model. Achtbit kent de Spectrum 48K en de Spectrum 128.',
  foreignSnapshot: () => 'Deze momentopname hoort bij een andere machine of een andere versie van Achtbit.',
};

export function wordFileFault({ code, details }: FileFault): string {
  return MESSAGES[code]?.(details) ?? 'De machine kan dit bestand niet lezen.';
}
