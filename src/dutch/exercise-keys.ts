/** What is wrong with a key of an exercise. */
export const KEY_MESSAGES = {
  badYaml: () => 'Deze regel is niet te lezen. Schrijf `naam: waarde`.',
  notAMap: () => 'Hier horen regels van de vorm `naam: waarde`.',
  missing: (key: string) => `Hier ontbreekt \`${key}\`.`,
  unknownKey: (key: string, known: readonly string[]) =>
    `\`${key}\` kan hier niet. Kies uit ${known.join(', ')}.`,
  needsNumber: (key: string) => `Achter \`${key}\` hoort een getal.`,
  needsText: (key: string) => `Achter \`${key}\` hoort een tekst.`,
  needsOneOf: (key: string, known: readonly string[]) => `Kies voor \`${key}\` uit ${known.join(', ')}.`,
  outOfRange: (key: string, from: number, to: number) => `\`${key}\` moet van ${from} tot en met ${to} zijn.`,
};
