import type { ListingFault } from '../../core/basic/system.ts';

type Details = NonNullable<ListingFault['details']>;

const MESSAGES: Readonly<Record<string, (details: Details) => string>> = {
  noBasic: () => 'Op deze machine draait ons BASIC niet. Kies een andere machine, of haal je eigen ROM weg.',
  noLineNumber: () => 'Deze regel heeft geen regelnummer. Zet er een getal voor, bijvoorbeeld 10.',
  lineNumberRange: ({ highest }) => `Dit regelnummer kan niet. Het hoogste is ${highest}.`,
  lineTooLong: ({ longest }) => `Deze regel is te lang: er passen ${longest} tekens in. Maak er twee van.`,
  unknownCharacter: ({ character }) =>
    `Deze machine kent het teken ‘${character}’ niet. Kies een ander teken.`,
  programTooBig: () => 'Vanaf deze regel past het programma niet meer in het geheugen.',
};

export function wordListingFault({ code, details = {} }: ListingFault): string {
  return MESSAGES[code]?.(details) ?? 'De machine kan deze regel niet lezen.';
}
