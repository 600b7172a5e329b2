import type { ErrorHelp } from '../machine-wording.ts';
import { errorHelp } from './basic-help.ts';

/** Error 6. The two keep their numbers in different forms. */
export function overflowHelp(largest: string): ErrorHelp {
  return errorHelp(
    `Dit getal is te groot. Het grootste getal is ongeveer ${largest}. Een geheel getal, zoals in A% of bij AND en MOD, loopt van −32768 tot en met 32767. Een adres is hoogstens 65535.`,
    'A%=40000',
  );
}

/** Errors 1 to 18 have the same number and meaning on the P2000T and the MSX. */
export const MICROSOFT_ERRORS: Readonly<Record<string, ErrorHelp>> = {
  1: errorHelp(
    'Bij deze NEXT hoort geen FOR. Kijk of de naam van de teller klopt, en of het programma de FOR overslaat.',
    'FOR I=1 TO 3',
    'NEXT J',
  ),
  2: errorHelp(
    'BASIC begrijpt deze regel niet. Let op de spelling, de haakjes en de komma’s. Ook een naam waar een BASIC-woord in zit, zoals TO in TOTAAL, geeft deze fout.',
    'PRNT "hallo"',
  ),
  3: errorHelp(
    'Het programma komt bij RETURN zonder GOSUB. Zet END voor de subroutine.',
    'GOSUB 20',
    'PRINT "hallo":RETURN',
  ),
  4: errorHelp(
    'READ wil nog een waarde, maar alle DATA is al gelezen. Zet er een waarde bij, of begin opnieuw met RESTORE.',
    'READ A,B,C',
    'DATA 1,2',
  ),
  5: errorHelp(
    'Een opdracht of functie krijgt een waarde die daar niet kan. Kijk of een getal negatief of te groot is.',
    'PRINT SQR(-1)',
  ),
  7: errorHelp(
    'Het geheugen is vol. Kijk of een array te groot is, of dat een GOSUB steeds zonder RETURN blijft.',
    'GOSUB 10',
  ),
  8: errorHelp(
    'Deze regel noemt een regelnummer dat niet bestaat. Kijk met LIST welke regels er zijn.',
    'GOTO 50',
  ),
  9: errorHelp(
    'Dit nummer valt buiten de array. Maak de array groter met DIM. Zonder DIM is 10 het hoogste nummer.',
    'A(11)=1',
  ),
  10: errorHelp(
    'Deze array bestaat al. Zet DIM aan het begin van het programma, buiten elke lus.',
    'DIM A(5)',
    'DIM A(20)',
  ),
  11: errorHelp(
    'Hier wordt door nul gedeeld. Een variabele die nog geen waarde kreeg, is ook nul.',
    'PRINT 10/A',
  ),
  12: errorHelp('Deze opdracht kan alleen in een programma. Zet er een regelnummer voor.'),
  13: errorHelp(
    'Hier staat tekst waar een getal hoort, of andersom. De naam van een string eindigt op $.',
    'A="hallo"',
  ),
  14: errorHelp(
    'De ruimte voor strings is vol. Maak aan het begin van het programma meer ruimte, bijvoorbeeld met CLEAR 1000.',
    'A$=STRING$(250,"x")',
  ),
  15: errorHelp(
    'Een string heeft hoogstens 255 tekens. Verdeel de tekst over twee strings.',
    'CLEAR 1000',
    'A$=STRING$(200,"x")',
    'B$=A$+A$',
  ),
  16: errorHelp(
    'Deze formule heeft te veel strings tegelijk nodig. Reken een deel eerst uit in een variabele.',
    `A$=${'"a"+('.repeat(11)}"a"${')'.repeat(11)}`,
  ),
  17: errorHelp(
    'CONT kan nu niet: er is geen onderbroken programma, of het is intussen veranderd. Begin opnieuw met RUN.',
    'CONT',
  ),
  18: errorHelp(
    'Deze functie bestaat nog niet. De regel met DEF FN moet eerst zijn uitgevoerd.',
    'PRINT FNK(3)',
  ),
};

/** The errors that both have under different numbers. */
export const MICROSOFT_ERRORS_BY_NAME = {
  noResume: errorHelp(
    'Het programma eindigt terwijl het een fout opvangt. Sluit dat deel af met RESUME of END.',
    'ON ERROR GOTO 30',
    'PRINT 1/0',
    'PRINT "fout"',
  ),
  resumeWithoutError: errorHelp(
    'Het programma komt bij RESUME zonder dat er een fout was. Zet END voor het deel dat fouten opvangt.',
    'RESUME',
  ),
  unprintable: errorHelp('BASIC heeft voor deze fout geen tekst. Met PRINT ERR zie je het nummer.'),
  missingOperand: errorHelp(
    'Hier ontbreekt een waarde. Kijk achter het laatste teken van de formule.',
    'A=3+',
  ),
} as const;
