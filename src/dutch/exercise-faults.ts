import { quote } from './exercises.ts';

/** What is wrong with an exercise, for its writer. */
export const AUTHOR_MESSAGES = {
  tooMany: (key: string, most: number) => `Onder \`${key}\` passen hoogstens ${most} onderdelen.`,
  noGaps: () => 'Deze oplossing heeft geen gaten. Schrijf een gat als `[[antwoord]]`.',
  nothingToMend: () => 'Zet het programma met de fout onder `begin`.',
  startIsMade: () => 'Bij deze soort komt de begintekst uit de oplossing. Laat `begin` weg.',
  onlyForOrder: () => '`afleiders` kan alleen bij `soort: volgorde`.',
  onlyForBasic: (key: string) => `\`${key}\` kan alleen bij \`taal: basic\`.`,
  registerInBasic: (key: string) =>
    `BASIC krijgt geen register \`${key}\` mee. Geef invoer met \`typ\` of \`regels\`.`,
  notAByte: (value: number, key: string) =>
    `${value} past niet in een byte. Schrijf \`woord(${key})\` voor twee bytes.`,
  nothingToCompare: () => 'Noem onder `vergelijk` minstens één ding, bijvoorbeeld `A` of `uitvoer`.',
  programOrReplacement: () => 'Geef bij een fout óf `programma`, óf `vervang`.',
  needsOldAndNew: () => 'Schrijf `vervang: ["oud", "nieuw"]`, met aanhalingstekens om beide teksten.',
  notOnce: (text: string, count: number) =>
    `${quote(text)} moet precies één keer in de oplossing staan, niet ${count} keer.`,
  solutionFails: (message: string) => `De oplossing slaagt zelf niet. ${message}`,
  startPasses: () => 'De begintekst slaagt al. Voeg een proef toe waarop hij misgaat.',
  oneResult: () =>
    'Alle proeven verwachten dezelfde uitkomst. Zo slaagt ook een programma dat die uit het hoofd kent.',
  mistakePasses: () => 'Deze fout slaagt voor alle proeven. Voeg een proef toe waarop hij misgaat.',
  mistakeLikeOther: (nth: number) =>
    `Deze fout gedraagt zich als de ${nth}e en krijgt dus dat antwoord. Voeg een proef toe waarop ze verschillen.`,
};
