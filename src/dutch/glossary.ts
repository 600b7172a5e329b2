export interface Term {
  readonly name: string;
  /** The other forms in which a lesson may use it. */
  readonly forms: readonly string[];
  readonly text: string;
  /** For a word that also has an everyday sense: it is the term only in a sentence that this matches. */
  readonly cue?: RegExp;
}

const CUES: Readonly<Record<string, RegExp>> = {
  bank: /\bbank \d|venster|geheugen|byte|adres|routine|wissel|\b(KB|RAM|ROM)\b/i,
  stapel: /\b(de|zijn|je) stapel|geheugen|adres|register|routine|\b(BASIC|SP|push|pop|call|ret)\b/i,
  vlag: /register|instructie|uitkomst|carry|\b(Z80|AF|bits?|inc|dec|cp)\b/i,
};

const ROWS: readonly (readonly [forms: string, text: string])[] = [
  [
    'accumulator',
    'De plek waar een som terechtkomt. In de Z80 is dat register A; BASIC heeft er zelf een in het geheugen.',
  ],
  ['adres adressen', 'Het nummer van een byte in het geheugen. De Z80 kent de adressen 0 tot en met 65.535.'],
  [
    'adreslijn adreslijnen',
    'Een draad waarop de processor één bit van een adres zet. De Z80 heeft er zestien.',
  ],
  ['array arrays', 'Een rij variabelen met één naam. Je kiest er een met een nummer tussen haakjes.'],
  [
    'assembleertaal',
    'Machinecode in een vorm die mensen kunnen lezen, met een korte naam voor elke instructie.',
  ],
  ['assembler', 'Het programma dat assembleertaal vertaalt naar de bytes die de processor leest.'],
  ['attribuut attributen', 'Een byte die de kleuren van een blokje op het scherm bepaalt.'],
  [
    'bank banken',
    'Een blok geheugen dat met andere blokken dezelfde adressen deelt. De processor ziet er één tegelijk.',
  ],
  ['baud', 'Het aantal bits dat per seconde over een draad gaat.'],
  [
    'binair binaire',
    'Geschreven met alleen de cijfers 0 en 1. Elke plaats is twee keer zoveel waard als die rechts ervan.',
  ],
  ['BIOS', 'De routines in de ROM van de MSX die het scherm, de toetsen en het geluid bedienen.'],
  ['bit bits', 'Het kleinste stukje informatie: een 0 of een 1.'],
  ['breekpunt breekpunten', 'Een plek waar het programma vanzelf stilhoudt, zodat je kunt rondkijken.'],
  ['byte bytes', 'Acht bits samen. Er past een getal van 0 tot en met 255 in.'],
  [
    'carryvlag',
    'De vlag die aangaat als een uitkomst niet past, of als er bij het aftrekken geleend moet worden.',
  ],
  ['cartridge cartridges', 'Een doosje met een ROM erin, dat je in de computer steekt.'],
  ['descriptor descriptors', 'Drie bytes die zeggen hoe lang een string is en waar zijn tekens staan.'],
  ['exponent', 'Het deel van een kommagetal dat zegt hoeveel plaatsen de komma opschuift.'],
  ['geheugenkaart', 'Een overzicht van wat er op welke adressen ligt.'],
  [
    'haak haken',
    'Een paar bytes in het RAM waar de ROM steeds even langskomt. Zet er een sprong in, en jouw code doet mee.',
  ],
  [
    'hexadecimaal hexadecimale hex',
    'Geschreven met zestien cijfers: 0 tot en met 9 en A tot en met F. Eén cijfer staat voor vier bits.',
  ],
  [
    'instructie instructies',
    'Eén stap die de processor in één keer uitvoert, zoals een byte kopiëren of iets optellen.',
  ],
  ['interpreter', 'Het programma in de ROM dat jouw BASIC opdracht voor opdracht leest en uitvoert.'],
  [
    'interrupt interrupts',
    'Een seintje waardoor de processor zijn werk onderbreekt, een routine uitvoert en daarna verdergaat.',
  ],
  [
    'klokpuls klokpulsen',
    'Eén tik van de klok van de processor. Elke instructie duurt er minstens vier. In het Engels: T-state.',
  ],
  ['label labels', 'Een naam die je aan een adres geeft. De assembler vult het getal voor je in.'],
  ['lus lussen', 'Een stuk programma dat zich herhaalt.'],
  ['machinecode', 'De bytes die de processor als instructies leest.'],
  ['mantisse', 'De cijfers van een kommagetal, los van de plaats van de komma.'],
  ['mapper mappers', 'Een schakeling die kiest welk blok van een groot geheugen op welke adressen staat.'],
  ['masker maskers', 'Een bitpatroon waarmee je bits uit een byte kiest, aanzet of omkeert.'],
  ['mozaïek mozaïeken', 'Een teletekstteken van zes blokjes die elk aan of uit kunnen.'],
  ['nulvlag', 'De vlag die aangaat als de uitkomst nul is, of als twee vergeleken getallen gelijk zijn.'],
  ['pixel pixels', 'Eén stip van het beeld.'],
  ['poort poorten', 'Een genummerd loket waarlangs de processor met een apparaat praat, met IN en OUT.'],
  ['processor', 'De chip die de instructies uitvoert. In deze cursus is dat de Z80.'],
  ['programmateller', 'Register PC. Het bevat het adres van de instructie die aan de beurt is.'],
  ['RAM', 'Geheugen waarin je kunt lezen en schrijven. Het raakt alles kwijt als de stroom uitgaat.'],
  ['register registers', 'Een vakje in de processor of in een andere chip, dat één getal vasthoudt.'],
  [
    'registerpaar registerparen',
    'Twee registers die samen één getal van 16 bits vormen, zoals H en L in HL.',
  ],
  ['ROM', 'Geheugen dat je alleen kunt lezen. Wat de fabriek erin zette, blijft staan.'],
  ['sprite sprites', 'Een plaatje dat de videochip over het beeld heen legt, en dat los kan bewegen.'],
  ['stapel', 'Geheugen waar het laatst neergelegde er het eerst weer af gaat. In het Engels: stack.'],
  ['stapelwijzer', 'Register SP. Het bevat het adres van wat het laatst op de stapel is gelegd.'],
  ['string strings', 'Een stuk tekst in een programma: een rij tekens.'],
  [
    'stuurcode stuurcodes',
    'Een code die geen teken voorstelt maar iets doet, zoals het scherm wissen of een kleur kiezen.',
  ],
  [
    'subroutine subroutines',
    'Een stuk programma dat je aanroept, en dat daarna terugkeert naar waar je was.',
  ],
  [
    'systeemvariabele systeemvariabelen',
    'Een vaste plek in het RAM waar de ROM iets bijhoudt, zoals de plaats van de cursor.',
  ],
  ['toetsbuffer', 'Een wachtrij in het geheugen voor toetsen die al ingedrukt maar nog niet gelezen zijn.'],
  ['token tokens', 'De code waarmee BASIC een heel woord als PRINT in het geheugen bewaart.'],
  ['variabele variabelen', 'Een naam waaronder BASIC een getal of een tekst onthoudt.'],
  ['videogeheugen', 'Het geheugen waaruit de videochip het beeld tekent.'],
  ['vlag vlaggen', 'Eén bit in register F, dat iets onthoudt over de laatste berekening.'],
];

export const GLOSSARY: readonly Term[] = ROWS.map(([words, text]) => {
  const [name, ...forms] = words.split(' ');
  return { name, forms, text, cue: CUES[name] };
});
