import type { BasicWording } from '../machine-wording.ts';
import { errorHelp, keywordHelp } from './basic-help.ts';
import { MICROSOFT_ERRORS, MICROSOFT_ERRORS_BY_NAME, overflowHelp } from './microsoft-errors.ts';
import { MICROSOFT_FUNCTIONS } from './microsoft-functions.ts';
import { MICROSOFT_STATEMENTS } from './microsoft-keywords.ts';

const OWN_KEYWORDS = keywordHelp({
  CONSOLE: [
    'CONSOLE',
    'Dit woord staat in de tabel van BASIC, maar geeft altijd Syntax error. Een venster maak je met POKE op &H60AD tot en met &H60B0.',
    'POKE &H60AD,10:POKE &H60B0,9',
    'PRINT CHR$(12);"Dit venster is smal."',
  ],
  WIDTH: [
    'WIDTH',
    'Dit woord staat in de tabel van BASIC, maar geeft altijd Syntax error. De laatste kolom van het venster staat op &H60B0.',
    'POKE &H60B0,9',
    'PRINT "Dit venster is smal."',
  ],
  LINE: [
    'LINE INPUT ["vraag";] stringvariabele',
    'Leest een hele regel in, met komma’s en al. Er verschijnt geen vraagteken.',
    'LINE INPUT "Je adres: ";A$',
    'PRINT A$',
  ],
  EDIT: [
    'EDIT regelnummer',
    'Toont een regel om te verbeteren. Typ I om in te voegen, C om te overschrijven, X om aan te vullen of H om de rest te wissen. S zoekt een teken en K wist tot een teken. Enter bewaart de regel.',
    'EDIT 20',
    'PRINT "typ X en vul aan"',
  ],
  PEEK: [
    'PEEK(adres)',
    'Geeft de byte op een geheugenadres. PEEK("") is 0 zolang er geen toets wacht.',
    'PRINT "De klok staat op";PEEK(&H6010)',
  ],
  POKE: [
    'POKE adres, byte',
    'Zet een byte op een geheugenadres. Het videogeheugen begint op &H5000.',
    'POKE &H5000+80*20+10,65',
  ],
  INP: [
    'INP(poort) of INP("")',
    'Leest een byte van een poort. INP("") wacht op een toets en geeft de code van het teken.',
    'PRINT "Druk op een toets"',
    'PRINT INP("")',
  ],
  OUT: [
    'OUT poort, byte',
    'Stuurt een byte naar een poort. Poort &H50 is de luidspreker, en poort &H94 kiest een bank.',
    'FOR I=1 TO 100',
    'OUT &H50,1:OUT &H50,0',
    'NEXT',
  ],
  WAIT: [
    'WAIT poort, masker[, omkering]',
    'Wacht tot een bit van het masker op de poort 1 is. De bits van de omkering worden eerst omgedraaid.',
    'WAIT &H20,16,16',
    'PRINT "Er zit een cassette in."',
  ],
  USR: [
    'USR[cijfer](waarde)',
    'Roept de machinecode aan waar DEF USR naar wijst. HL wijst dan naar de waarde, en wat daar na afloop staat is de uitkomst.',
    'POKE &H6150,&H34:POKE &H6151,&HC9',
    'DEF USR=&H6150:REM INC (HL) en RET',
    'PRINT USR(41)',
  ],
  CSAVE: [
    'CSAVE "naam" of CSAVE* array[@"naam"]',
    'Bewaart het programma of een array met getallen op de cassette. Alleen de eerste letter van de naam telt.',
    'CSAVE "Proef"',
    'PRINT "bewaard"',
  ],
  CLOAD: [
    'CLOAD ["naam"] of CLOAD* array[@"naam"]',
    'Wist het programma en laadt er een van de cassette. Zonder naam krijg je het eerste. CLOAD* vult een array die al bestaat.',
    'DIM A(3):A(2)=7:CSAVE*A',
    'A(2)=0:CLOAD*A',
    'PRINT A(2)',
  ],
  RUN: [
    'RUN [regelnummer of "naam"]',
    'Wist de variabelen en voert het programma uit. Met een naam laadt RUN het eerst van de cassette.',
    'A=5:RUN 20',
    'PRINT A',
  ],
  POS: ['POS(0)', 'Geeft de kolom van de cursor. De eerste kolom is 1.', 'PRINT "Achtbit";POS(0)'],
  LPOS: [
    'LPOS(0)',
    'Geeft de kolom waar de printer is. De eerste kolom is 1.',
    'LPRINT "Achtbit";',
    'PRINT LPOS(0)',
  ],
  CINT: [
    'CINT(getal)',
    'Rondt af op het dichtstbijzijnde gehele getal, van −32768 tot en met 32767.',
    'PRINT CINT(7.2);CINT(7.5)',
  ],
});

const unused = errorHelp('BASIC gebruikt dit foutnummer zelf niet. Het komt van de opdracht ERROR.');

/** The monitor's other letters, which are about a real tape. */
const TAPE_TROUBLE = {
  D: 'De recorder meldt een storing.',
  F: 'De cassette is vol: er is geen plaats meer om het eind te markeren.',
  H: 'De recorder meldt een storing.',
  I: 'Het terugspoelen duurt te lang.',
  J: 'Een blok is te kort, of de band zit vast.',
  L: 'De band is op voordat alles is gelezen.',
  N: 'Op deze plaats van de cassette staat geen blok.',
  O: 'De recorder meldt een storing.',
};

export const basicWording: BasicWording = {
  keywords: { ...MICROSOFT_STATEMENTS, ...MICROSOFT_FUNCTIONS, ...OWN_KEYWORDS },
  errors: {
    ...MICROSOFT_ERRORS,
    6: overflowHelp('1.7E38'),
    19: MICROSOFT_ERRORS_BY_NAME.noResume,
    20: MICROSOFT_ERRORS_BY_NAME.resumeWithoutError,
    21: { ...MICROSOFT_ERRORS_BY_NAME.unprintable, example: '10 ERROR 21' },
    22: MICROSOFT_ERRORS_BY_NAME.missingOperand,
    23: { ...unused, example: '10 ERROR 23' },
    24: { ...unused, example: '10 ERROR 24' },
    ...Object.fromEntries(
      Object.entries(TAPE_TROUBLE).map(([letter, text]) => [letter.charCodeAt(0), { text }]),
    ),
    64: errorHelp('Het programma is onderbroken met STOP. Met CONT ga je verder.'),
    65: errorHelp('Er zit geen cassette in de recorder. Doe er een in en probeer het opnieuw.'),
    66: errorHelp('De cassette staat al aan het begin en kan niet verder terug.'),
    67: errorHelp('Een blok op de cassette is beschadigd: het controlegetal klopt niet.'),
    69: errorHelp(
      'De cassette is vol. Er passen 42 blokken van 1024 bytes op.',
      'DIM A(8000):CSAVE*A',
      'CSAVE*A@"B"',
    ),
    71: errorHelp('De cassette is beveiligd tegen schrijven: het stopje is eruit. Haal de beveiliging eraf.'),
    75: errorHelp('De cassette heeft geen functie met dit nummer. Kies een getal van 0 tot en met 7.'),
    77: errorHelp(
      'Dit staat niet op de cassette. Alleen de eerste letter van de naam telt, en een hoofdletter is anders dan een kleine letter.',
      'DIM A(3):CLOAD*A',
    ),
    80: errorHelp('De printer antwoordt niet. Zet hem aan en probeer het opnieuw.'),
    81: errorHelp('Je hebt de vraag niet met J beantwoord. De cassette is niet veranderd.'),
  },
};
