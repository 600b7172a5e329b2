import { hex } from '../../core/hex.ts';
import type { AssemblyError, AssemblyErrorCode } from '../../core/z80/assembly.ts';

type Details = AssemblyError['details'];

const code = (text: string | number): string => `\`${String(text).replaceAll('`', "'")}\``;
const didYouMean = ({ meant }: Details): string => `Bedoel je ${code(meant)}?`;
const twoSteps = ({ step1, step2 }: Details): string => `Schrijf ${code(step1)} en daarna ${code(step2)}.`;
const values = (count: string | number): string => `${count} ${count === 1 ? 'waarde' : 'waarden'}`;

const EXAMPLES: Readonly<Record<string, string>> = {
  'LD A,5': 'LD',
  'ADD A,B': 'ADD',
  'ADC A,B': 'ADC',
  'SBC A,B': 'SBC',
  '* B': 'SUB AND OR XOR CP INC DEC RLC RRC RL RR SLA SRA SLL SRL',
  '* 0,A': 'BIT SET RES',
  '* HL': 'PUSH POP',
  '* lus': 'JP JR CALL DJNZ',
  'RET Z': 'RET',
  'EX DE,HL': 'EX',
  'IN A,(16)': 'IN',
  'OUT (16),A': 'OUT',
  'RST &H10': 'RST',
  'IM 1': 'IM',
};

function example({ mnemonic }: Details): string {
  const name = String(mnemonic);
  const [form] = Object.entries(EXAMPLES).find(([, names]) => names.split(' ').includes(name)) ?? [name];
  return `Een voorbeeld: ${code(form.replace('*', name))}.`;
}

/** `300`, or `` `breed*2` is 300 en dat `` when the number is not what was typed. */
function amount({ text, value }: Details): string {
  return text === String(value) ? text : `${code(text)} is ${value} en dat`;
}

function byteTooBig(details: Details): string {
  const { place, value } = details;
  if (place === 'port')
    return `${amount(details)} is hier geen poortnummer. Kies een getal van 0 tot en met 255.`;
  const room = place && place !== 'data' ? place : 'een byte';
  const advice = place === 'data' ? ', of gebruik `DEFW`' : '';
  const least = Number(value) < 0 ? -128 : 0;
  return `${amount(details)} past niet in ${room}. Kies een getal van ${least} tot en met 255${advice}.`;
}

function badFixedNumber({ mnemonic, value }: Details): string {
  if (mnemonic === 'IM') return `Interruptmodus ${value} bestaat niet. Kies 0, 1 of 2.`;
  if (mnemonic === 'OUT') return `${code('OUT (C)')} verstuurt een register. Zet ${value} eerst in A.`;
  if (mnemonic !== 'RST') return `Bit ${value} bestaat niet. De bits van een byte heten 0 tot en met 7.`;
  const forgotHex = [10, 18, 20, 28, 30, 38].includes(Number(value));
  const advice = forgotHex ? `Bedoel je ${code(`&H${value}`)}?` : 'Gebruik `CALL` voor een ander adres.';
  return `\`RST\` kan alleen naar 0, 8, &H10, &H18, &H20, &H28, &H30 en &H38. ${advice}`;
}

function jumpTooFar({ mnemonic, distance }: Details): string {
  const reach = Number(distance) < 0 ? `${-distance} bytes terug` : `${distance} bytes vooruit`;
  const limit = Number(distance) < 0 ? 128 : 127;
  const advice = mnemonic === 'DJNZ' ? '`DEC B` en `JP NZ`' : '`JP`';
  return `Deze sprong gaat ${reach}, en ${code(mnemonic)} haalt er hoogstens ${limit}. Gebruik ${advice}.`;
}

function pairArithmetic({ mnemonic, text }: Details): string {
  if (!['ADD', 'ADC', 'SBC'].includes(String(mnemonic))) {
    return `${code(mnemonic)} werkt met A en één byte, niet met een registerpaar. Doe de twee helften na elkaar.`;
  }
  return `${code(text)} bestaat niet. Met registerparen reken je in HL, zoals in ${code(`${mnemonic} HL,DE`)}.`;
}

const MESSAGES: Readonly<Record<AssemblyErrorCode, (details: Details) => string>> = {
  // Words
  unknownInstruction: (d) =>
    `De instructie ${code(d.text)} bestaat niet. ${d.meant ? didYouMean(d) : 'Is het een label? Zet er dan een dubbele punt achter.'}`,
  foreignInstruction: (d) => `De Z80 kent ${code(d.text)} niet. Gebruik ${code(d.meant)}.`,
  noMultiplication: () => 'De Z80 kan niet vermenigvuldigen of delen. Gebruik een lus die optelt of aftrekt.',
  basicInAssembly: (d) => `${code(d.text)} is BASIC. Hier horen instructies van de Z80, zoals \`LD A,5\`.`,
  expectedInstruction: (d) =>
    `Met ${code(d.text)} kan een instructie of label niet beginnen. Zet \`DEFB\` voor gegevens en \`;\` voor commentaar.`,
  unknownName: (d) =>
    `Het label ${code(d.text)} bestaat niet. ${d.meant ? didYouMean(d) : `Zet ${code(`${d.text}:`)} voor de regel die je bedoelt.`}`,
  duplicateLabel: (d) => `De naam ${code(d.text)} staat al op regel ${d.first}. Kies hier een andere naam.`,
  repeatedLabel: (d) =>
    `Het label ${code(d.text)} ontstaat hier meer dan één keer. Zet in een macro of herhaling ${code(`LOCAL ${d.text}`)} bovenaan.`,
  registerAsLabel: (d) => `${code(d.text)} is de naam van een register. Kies een andere naam.`,
  circularName: (d) =>
    `De waarde van ${code(d.text)} hangt van zichzelf af. Geef één van de namen een getal.`,
  unsettledName: (d) =>
    `De waarde van ${code(d.text)} blijft veranderen, want de regels ervoor hangen ervan af. Geef de naam eerder een waarde.`,
  nameTooLong: (d) => `Dit label is langer dan ${d.limit} tekens. Kies een kortere naam.`,
  missingName: (d) => `Bij ${code(d.text)} hoort een naam. Zet die ervoor, op dezelfde regel.`,
  expectedName: (d) => `Op de plaats van ${code(d.text)} hoort één naam, die met een letter begint.`,

  // Numbers, text and sums
  hexStartsWithLetter: (d) =>
    `${code(d.text)} begint met een letter en telt daardoor als label. ${didYouMean(d)}`,
  unmarkedHex: (d) => `${code(d.text)} is geen label en geen decimaal getal. ${didYouMean(d)}`,
  letterForZero: (d) => `In ${code(d.text)} staat de letter O in plaats van een nul. ${didYouMean(d)}`,
  badBinary: (d) => `${code(d.text)} is geen binair getal. Gebruik alleen 0 en 1.`,
  badNumber: (d) => `${code(d.text)} is geen getal. Schrijf bijvoorbeeld \`65\`, \`&H41\` of \`%01000001\`.`,
  fraction: (d) => `De assembler kent alleen hele getallen. Schrijf ${code(d.text)} zonder punt.`,
  numberTooBig: () => 'Dit getal is te groot voor de assembler. Blijf binnen 32 bits.',
  divisionByZero: () => 'Hier wordt door nul gedeeld. Kijk na wat er achter het deelteken staat.',
  byteTooBig,
  wordTooBig: (d) =>
    `${amount(d)} past niet in ${d.place || 'twee bytes'}. Kies een getal van ${Number(d.value) < 0 ? -32768 : 0} tot en met 65535.`,
  outOfRange: (d) => `${amount(d)} kan hier niet. Kies een getal van ${d.least} tot en met ${d.most}.`,
  unclosedString: (d) => `Deze tekst is niet afgesloten. Zet er ${code(d.quote)} achter.`,
  unknownCharacter: (d) =>
    `Deze computer kent het teken ${code(d.character)} niet. Kies een ander teken of een getal.`,
  textAsNumber: () => 'Hier past één teken, zoals `"A"`. Zet een langere tekst in het geheugen met `DEFM`.',
  registerInExpression: (d) =>
    `De assembler kan niet rekenen met register ${code(d.text)}: de waarde is er pas als het programma loopt. Reken met een instructie, zoals \`INC\` of \`ADD\`.`,
  missingValue: (d) => `Na ${code(d.text)} ontbreekt een waarde. Zet er een getal of een naam achter.`,
  surplusValue: (d) => `Hier staan te veel waarden. Haal ${code(d.text)} en de komma ervoor weg.`,
  surplusText: (d) =>
    `Voor ${code(d.text)} ontbreekt een komma of een rekenteken. Is het commentaar? Zet er dan \`;\` voor.`,
  unexpectedSign: (d) => `${code(d.text)} kan hier niet staan. Haal het weg, of zet \`;\` voor commentaar.`,
  unclosedBracket: (d) => `Dit haakje gaat niet meer dicht. Zet er ${code(d.closer)} bij.`,
  unopenedBracket: () => 'Dit haakje gaat dicht, maar er staat er geen open. Haal het weg of zet er een bij.',
  expressionTooBig: () =>
    'Deze berekening is te lang of heeft te veel haakjes. Geef delen ervan een naam met `EQU`.',

  // Operands
  missingComma: (d) => `Hier ontbreekt een komma. ${didYouMean(d)}`,
  strayComma: () => 'Bij deze komma ontbreekt een waarde. Vul die in of haal de komma weg.',
  missingOperand: (d) => `${code(d.text)} is nog niet af. ${example(d)}`,
  surplusOperand: (d) => `Achter ${code(d.mnemonic)} staat te veel. ${example(d)}`,
  takesNoOperands: (d) => `Achter ${code(d.mnemonic)} hoort niets. Is het commentaar? Zet er dan \`;\` voor.`,
  badOperands: (d) => `De Z80 kent ${code(d.text)} niet. ${example(d)}`,
  swappedOperands: (d) => `De volgorde is andersom. ${didYouMean(d)}`,
  loadIntoNumber: (d) =>
    `Bij \`LD\` staat het doel voor de komma. Bedoel je het geheugen? Schrijf dan ${code(d.meant)}.`,
  loadPairFromPair: (d) => `\`LD\` kan het ene registerpaar niet naar het andere kopiëren. ${twoSteps(d)}`,
  loadPairFromByte: (d) => `Een registerpaar heeft twee bytes nodig. ${twoSteps(d)}`,
  loadByteFromPair: (d) =>
    `${d.pair} is twee bytes en past niet in één register. Kies één helft, of lees het geheugen met \`(HL)\`.`,
  pairThroughPointer: (d) =>
    `${code(d.text)} bestaat niet. Kopieer de twee bytes van het registerpaar één voor één.`,
  memoryToMemory: (d) => `\`LD\` kan niet van geheugen naar geheugen kopiëren. ${twoSteps(d)}`,
  onlyThroughA: (d) => `${code(d.text)} bestaat niet: dit kan alleen via A. ${twoSteps(d)}`,
  onlyThroughHl: (d) => `${code(d.text)} bestaat niet: het adres moet in HL staan. ${twoSteps(d)}`,
  arithmeticOutsideA: (d) => `${code(d.mnemonic)} rekent met bytes altijd in A. ${twoSteps(d)}`,
  pairArithmetic,
  subtractPair: (d) => `Een registerpaar trek je af met \`SBC\`, met de carryvlag uit. ${twoSteps(d)}`,
  addNumberToPair: (d) => `Bij HL kun je alleen een registerpaar optellen. ${twoSteps(d)}`,
  stackTakesPairs: (d) => `De stapel werkt alleen met registerparen. ${didYouMean(d)}`,
  portNeedsBrackets: (d) => `Een poort staat tussen haakjes. ${didYouMean(d)}`,
  portOnlyA: () =>
    'Met een vast poortnummer gaat de byte altijd via A. Gebruik A, of zet het poortnummer in C.',
  badFixedNumber,
  offsetTooFar: (d) =>
    `Een afstand van ${d.value} is te groot voor IX en IY. Kies een getal van -128 tot en met 127.`,
  jumpTooFar,
  jumpInBrackets: (d) => `Het doel van een sprong staat niet tussen haakjes. ${didYouMean(d)}`,
  jumpWithOffset: (d) => `\`JP\` springt precies naar het adres in het register. Haal ${code(d.text)} weg.`,
  missingTarget: () => 'Na een voorwaarde horen een komma en een label, zoals in `JP NZ,lus`.',
  unknownCondition: (d) => `${code(d.condition)} is geen voorwaarde. Kies Z, NZ, C, NC, P, M, PE of PO.`,
  conditionNotForJr: (d) => `\`JR\` kent alleen Z, NZ, C en NC. Gebruik ${code(`JP ${d.condition}`)}.`,

  // Blocks and the whole
  unclosedBlock: (d) =>
    `Deze ${code(d.text)} wordt niet afgesloten. Zet ${code(d.closer)} onder de laatste regel ervan.`,
  unopenedBlock: (d) =>
    `Boven deze ${code(d.text)} staat geen ${code(d.opener)} open. Zet die erbij of haal de regel weg.`,
  secondElse: () => 'Deze `IF` heeft al een `ELSE`. Sluit hem eerst af met `ENDIF`.',
  outsideMacro: (d) =>
    `${code(d.text)} hoort tussen \`MACRO\` en \`ENDM\`. Verplaats de regel of haal hem weg.`,
  instructionAsMacro: (d) => `${code(d.text)} is al een instructie. Geef de macro een andere naam.`,
  wrongArgumentCount: (d) =>
    `De macro ${code(d.text)} verwacht ${values(d.expected)} en krijgt er ${d.given}. Kijk de komma's na.`,
  macroTooDeep: (d) =>
    `${code(d.text)} gaat meer dan ${d.limit} macro's diep. Roept een macro zichzelf aan? Laat hem stoppen met \`IF\`.`,
  expansionTooBig: (d) =>
    `${code(d.text)} levert te veel regels op. Herhaal minder vaak, of gebruik een lus.`,
  assertionFailed: (d) => `De voorwaarde ${code(d.text)} klopt niet. Kijk de waarden erin na.`,
  noFiles: (d) => `${code(d.text)} kan hier geen bestand lezen. Plak de inhoud in het programma.`,
  overlap: (d) =>
    `Op adres &H${hex(Number(d.address), 4)} of vlak daarna staan al bytes van regel ${d.first}. Kies een ander adres bij \`ORG\`.`,
  pastEndOfMemory: () =>
    'Het programma loopt voorbij &HFFFF, het laatste adres. Maak het korter of kies een lager adres bij `ORG`.',
  sourceTooBig: (d) => `De tekst is langer dan ${d.limit} tekens. Maak het programma korter.`,
  tooManyErrors: (d) => `Er zijn meer dan ${d.limit} fouten. Verbeter eerst de bovenste.`,
};

/** One or two short sentences, with code between backticks. */
export function wordAssemblyError(error: AssemblyError): string {
  return MESSAGES[error.code](error.details);
}
