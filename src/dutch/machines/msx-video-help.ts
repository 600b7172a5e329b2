import { KEEPS_PAIRS, type RoutineRows } from './routine-help.ts';

const screen = (entry: string, number: number): RoutineRows[string] => [
  `Richt SCREEN ${number} in, met de adressen van BASE, en wist het scherm.`,
  `CALL ${entry} | RET`,
];
const registers = (entry: string, number: number): RoutineRows[string] => [
  `Zet alleen de registers van de videochip op SCREEN ${number}. Het videogeheugen blijft zoals het was.`,
  `CALL ${entry} | RET`,
];
const onPixel = (instructions: string): string =>
  `CALL &H0072 | LD BC,128 | LD DE,96 | CALL &H0111 | ${instructions} | RET`;
const pixelStep = (entry: string, text: string): RoutineRows[string] => [
  text,
  onPixel(`CALL &H0120 | CALL ${entry} | CALL &H0120`),
];

export const VIDEO_HELP: RoutineRows = {
  WRTVDP: [
    'Zet B in register C van de videochip, en in de kopie die VDP() leest.',
    'LD B,&H1A | LD C,7 | CALL &H0047 | RET',
  ],
  RDVDP: [
    'Geeft de status van de videochip in A. Daarmee wist de chip de bits 5, 6 en 7.',
    'CALL &H013E | RET',
  ],
  RDVRM: [
    `Geeft in A de byte op adres HL van het videogeheugen. ${KEEPS_PAIRS}`,
    'LD HL,&H0A08 | CALL &H004A | RET',
  ],
  WRTVRM: [
    `Zet A op adres HL van het videogeheugen. ${KEEPS_PAIRS}`,
    'LD HL,500 | LD A,2 | CALL &H004D | RET',
  ],
  SETRD: [
    'Zet adres HL klaar om te lezen. Daarna geeft poort &H98 de ene byte na de andere.',
    'LD HL,&H0A08 | CALL &H0050 | IN A,(&H98) | RET',
  ],
  SETWRT: [
    'Zet adres HL klaar om te schrijven. Daarna neemt poort &H98 de ene byte na de andere aan.',
    'LD HL,500 | CALL &H0053 | LD A,3 | OUT (&H98),A | OUT (&H98),A | RET',
  ],
  FILVRM: [
    'Vult BC bytes van het videogeheugen met A, vanaf adres HL.',
    'LD HL,400 | LD BC,80 | LD A,"*" | CALL &H0056 | RET',
  ],
  LDIRMV: [
    'Kopieert BC bytes van adres HL in het videogeheugen naar adres DE in het geheugen.',
    'LD HL,&H0A08 | LD DE,&HD000 | LD BC,8 | CALL &H0059 | RET',
  ],
  LDIRVM: [
    'Kopieert BC bytes van adres HL in het geheugen naar adres DE in het videogeheugen.',
    'LD HL,tekst | LD DE,500 | LD BC,3 | CALL &H005C | RET | tekst: DEFB "MSX"',
  ],
  copyToVram: [
    'Kopieert BC bytes van adres DE in het geheugen naar adres HL in het videogeheugen. DE wijst daarna achter de laatste.',
    'LD DE,tekst | LD HL,500 | LD BC,3 | CALL &H0745 | RET | tekst: DEFB "MSX"',
  ],
  readPattern: [
    'Kopieert acht bytes van adres HL in het videogeheugen naar &HFC18. HL blijft zoals het was.',
    'LD HL,&H0A08 | CALL &H0BA5 | RET',
  ],
  DISSCR: ['Zet het beeld uit. Je ziet dan alleen de kleur van de rand.', 'CALL &H0041 | RET'],
  ENASCR: ['Zet het beeld weer aan.', 'CALL &H0041 | CALL &H0044 | RET'],
  CHGMOD: ['Kiest het scherm met het nummer in A, net als SCREEN.', 'LD A,1 | CALL &H005F | RET'],
  CHGCLR: [
    'Past de kleuren toe die op &HF3E9, &HF3EA en &HF3EB staan, net als COLOR.',
    'LD A,6 | LD (&HF3EA),A | CALL &H0062 | RET',
  ],
  CLRSPR: ['Wist alle spritepatronen en zet de sprites buiten beeld.', 'CALL &H006F | CALL &H0069 | RET'],
  INITXT: screen('&H006C', 0),
  INIT32: screen('&H006F', 1),
  INIGRP: screen('&H0072', 2),
  INIMLT: screen('&H0075', 3),
  SETTXT: registers('&H0078', 0),
  SETT32: registers('&H007B', 1),
  SETGRP: registers('&H007E', 2),
  SETMLT: registers('&H0081', 3),
  CALPAT: ['Geeft in HL het adres van spritepatroon A in het videogeheugen.', 'LD A,2 | CALL &H0084 | RET'],
  CALATR: [
    'Geeft in HL het adres van de vier bytes van sprite A in het videogeheugen.',
    'LD A,2 | CALL &H0087 | RET',
  ],
  GSPSIZ: [
    'Geeft in A het aantal bytes van een spritepatroon: 8 of 32. Bij 32 is de carryvlag 1.',
    'CALL &H008A | RET',
  ],
  CLS: ['Wist het scherm, maar alleen als de nulvlag 1 is.', 'XOR A | CALL &H00C3 | RET'],
  TOTEXT: [
    'Gaat van een grafisch scherm terug naar het laatste tekstscherm.',
    'CALL &H0072 | CALL &H00D2 | RET',
  ],
  showCursor: ['Toont de cursor. Het teken dat eronder stond, komt op &HFBCC.', 'CALL &H09ED | RET'],
  cellAddress: [
    'Geeft in HL het adres in het videogeheugen van kolom H en rij L. Beide tellen vanaf 1.',
    'LD H,10 | LD L,5 | CALL &H0BF2 | LD A,1 | CALL &H004D | RET',
  ],
  textRows: [`Geeft in A het aantal rijen voor tekst. ${KEEPS_PAIRS}`, 'CALL &H0C32 | RET'],
  GRPPRT: [
    'Tekent het teken in A bij de grafische cursor, en schuift die acht pixels op.',
    'CALL &H0072 | LD A,"A" | CALL &H008D | RET',
  ],
  RIGHTC: pixelStep('&H00FC', 'Maakt de pixel rechts ernaast de huidige pixel.'),
  LEFTC: pixelStep('&H00FF', 'Maakt de pixel links ernaast de huidige pixel.'),
  UPC: pixelStep('&H0102', 'Maakt de pixel erboven de huidige pixel.'),
  TUPC: pixelStep(
    '&H0105',
    'Gaat een pixel omhoog. Op de bovenste lijn gebeurt er niets en wordt de carryvlag 1.',
  ),
  DOWNC: pixelStep('&H0108', 'Maakt de pixel eronder de huidige pixel.'),
  TDOWNC: pixelStep(
    '&H010B',
    'Gaat een pixel omlaag. Op de onderste lijn gebeurt er niets en wordt de carryvlag 1.',
  ),
  SCALXY: [
    'Schuift het punt met x in BC en y in DE tot op het scherm. De carryvlag is 1 als het er al op lag.',
    'CALL &H0072 | LD BC,300 | LD DE,50 | CALL &H010E | RET',
  ],
  MAPXYC: ['Maakt het punt met x in BC en y in DE de huidige pixel.', onPixel('CALL &H0120')],
  FETCHC: ['Geeft van de huidige pixel het adres in HL en de bit in A.', onPixel('CALL &H0114')],
  STOREC: [
    'Maakt de bit in A op adres HL de huidige pixel.',
    'CALL &H0072 | LD HL,&H0C80 | LD A,&H10 | CALL &H0117 | CALL &H0120 | RET',
  ],
  SETATR: [
    'Maakt A de kleur waarmee wordt getekend. Boven de 15 gebeurt er niets en wordt de carryvlag 1.',
    onPixel('LD A,8 | CALL &H011A | CALL &H0120'),
  ],
  READC: ['Geeft in A de kleur van de huidige pixel.', onPixel('CALL &H011D')],
  SETC: ['Geeft de huidige pixel de kleur waarmee wordt getekend.', onPixel('CALL &H0120')],
  NSETCX: ['Tekent HL pixels naar rechts, vanaf de huidige pixel.', onPixel('LD HL,50 | CALL &H0123')],
};
