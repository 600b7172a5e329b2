/** What is wrong with an expression between `{{ }}`, in a `controle` block or in an exercise. */
export const EXPRESSION_MESSAGES = {
  tooLong: (most: number) => `Deze uitdrukking is langer dan ${most} tekens.`,
  tooDeep: (most: number) => `Deze uitdrukking heeft meer dan ${most} lagen haakjes.`,
  tooMuch: () => 'De uitdrukkingen in deze cel geven samen te veel bytes of tekens.',
  unexpected: (text: string) => `Hier kan \`${text}\` niet staan.`,
  unfinished: () => 'Deze uitdrukking is niet af.',
  unknownName: (name: string) => `De naam \`${name}\` bestaat hier niet.`,
  noCell: (name: string) => `Er is geen programmacel die \`${name}\` heet.`,
  needsReading: (name: string) => `Schrijf achter \`${name}\` wat je wilt weten, bijvoorbeeld \`${name}.A\`.`,
  needsMachine: (name: string) =>
    `\`${name}\` is pas bekend als het programma loopt, en kan hier niet staan.`,
  needsNumber: () => 'Hier hoort een getal.',
  needsText: () => 'Hier hoort een tekst tussen aanhalingstekens.',
  divisionByZero: () => 'Delen door nul kan niet.',
  tooManyBytes: (most: number) => `Je kunt 0 tot ${most} bytes opvragen.`,
  noBank: (number: number) => `Deze machine heeft daar geen bank ${number}.`,
  noWindow: () => 'Deze machine wisselt daar niet van bank.',
  noSpace: (name: string) => `Deze machine heeft geen \`${name}\`.`,
  outsideSpace: (name: string) => `Deze bytes vallen buiten \`${name}\`.`,
  unknownCharacter: (character: string) => `Deze machine kent het teken ‘${character}’ niet.`,
};
