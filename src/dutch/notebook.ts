const quoted = (words: readonly string[]): string => words.map((word) => `\`${word}\``).join(', ');

/** What is wrong with a lesson, for its writer. */
export const NOTEBOOK_MESSAGES = {
  tooLarge: (megabytes: number) => `Dit bestand is groter dan ${megabytes} MB.`,
  notText: () => 'Dit is geen tekstbestand.',
  tooManyCells: (most: number) => `Een les kan hoogstens ${most} cellen hebben.`,
  tooManyFigures: (most: number) => `Een cel kan hoogstens ${most} figuren tonen.`,
  longChain: (most: number) => `Met \`na\` kun je hoogstens ${most} cellen achter elkaar zetten.`,
  longBlock: (most: number) => `Dit blok is langer dan ${most} tekens.`,
  tooMuchText: () => 'Dit schrift heeft te veel alinea’s of tabelcellen. De rest is weggelaten.',
  image: (description: string) => (description ? `[afbeelding: ${description}]` : '[afbeelding]'),
  damagedFile: () => 'De bytes van dit bestand zijn beschadigd. Open het bestand opnieuw.',
  noFrontMatter: () => 'Begin de les met `titel:` en `machine:` tussen twee regels met `---`.',
  badYaml: () =>
    'Deze regel is niet te lezen. Schrijf `naam: waarde`, en zet aanhalingstekens om een waarde die `: ` bevat of met een leesteken begint.',
  doubleKey: () => 'Deze naam staat hierboven ook al. Haal een van de twee weg.',
  tabAsIndent: () => 'Deze regel springt in met een tab. Gebruik spaties.',
  notAMap: () => 'Hier horen regels van de vorm `naam: waarde`.',
  missing: (key: string) => `Hier ontbreekt \`${key}\`.`,
  unknownKey: (key: string, known: readonly string[]) =>
    `\`${key}\` kan hier niet. Kies uit ${quoted(known)}.`,
  needsNumber: (key: string) => `Achter \`${key}\` hoort een getal.`,
  needsText: (key: string) => `Achter \`${key}\` hoort een tekst.`,
  needsList: (key: string) => `Achter \`${key}\` hoort een lijst.`,
  needsOneOf: (key: string, known: readonly string[]) => `Kies voor \`${key}\` uit ${quoted(known)}.`,
  outOfRange: (key: string, from: number, to: number) => `\`${key}\` moet van ${from} tot en met ${to} zijn.`,
  noMachine: () => 'Dit programma heeft een machine nodig. Zet bovenaan bijvoorbeeld `machine: p2000t`.',
  noBasic: () => 'Deze machine heeft geen BASIC.',
  unknownFence: (word: string, known: readonly string[]) =>
    `Een blok van de soort \`${word}\` bestaat niet. Kies uit ${quoted(known)}.`,
  needsName: (fence: string) => `Geef dit blok een naam: \`${fence} naam\`.`,
  badName: (name: string) => `\`${name}\` kan geen naam zijn. Gebruik letters, cijfers en \`_\`.`,
  nameTaken: (name: string) => `Er is al een cel die \`${name}\` heet.`,
  noEarlierCell: (name: string) => `Hierboven staat geen passende programmacel die \`${name}\` heet.`,
  noProgram: (name: string) => `Er is geen programmacel die \`${name}\` heet.`,
  otherMachine: (name: string) => `De cel \`${name}\` loopt op een andere machine.`,
  badComparison: () => 'Noem achter `naast` twee of drie verschillende machines.',
  onMachine: (title: string, message: string) => `Op de ${title}: ${message}`,
  cartridgeAfter: () => 'Een cel met `na` houdt de cartridge van die eerdere cel. Haal `cartridge` hier weg.',
  badPattern: (side: number) =>
    `Teken achter \`begin: |\` hoogstens ${side} rijen van ${side} tekens, met \`#\` en \`.\`.`,
  badPage: (rows: number) =>
    `Achter \`begin\` passen ${rows} rijen van 40 teletekst-tekens. Schrijf een code in hex, als \`<1D>\`.`,
  unknownFigure: (name: string, known: readonly string[]) =>
    `De figuur \`${name}\` bestaat niet. Kies uit ${quoted(known)}.`,
  figureNeedsCell: (name: string) => `De figuur \`${name}\` hoort bij een programma: \`figuur naam toon=…\`.`,
  oneRightOption: () => 'Precies één optie moet `goed: true` hebben.',
  unknownColour: (name: string, known: readonly string[]) =>
    `De kleur \`${name}\` bestaat niet. Kies uit ${quoted(known)}.`,
  badScript: (reason: string) => `In deze JavaScript zit een fout: ${reason}`,
  brokenLink: (target: string) => `De verwijzing naar \`${target}\` komt nergens uit.`,
  sameAddress: (other: string) =>
    `Deze les krijgt hetzelfde adres als ${other}. Geef een van beide een andere naam.`,
  withInput: (name: string, value: string, message: string) => `Met ${name} = ${value}: ${message}`,
  neverEnds: (seconds: number) =>
    `Dit programma is na ${seconds} seconden nog niet klaar. Is dat de bedoeling? Zet dan \`eindeloos\` achter de naam.`,
  doesNotFail: () => 'Achter deze cel staat `fout`, maar er gaat niets mis.',
  untrue: (assertion: string) => `Dit klopt niet: \`${assertion}\`.`,
  actually: (value: string) => `Links staat ${value}.`,
  machineDisagrees: (value: string) =>
    `De machine geeft ${value}, en dat past niet bij alleen het goede antwoord.`,
};
