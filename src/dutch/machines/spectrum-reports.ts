import type { ErrorHelp } from '../machine-wording.ts';
import { errorHelp } from './basic-help.ts';

/** By the code of a report. */
export const REPORTS: Readonly<Record<string, ErrorHelp>> = {
  0: errorHelp(
    'Alles is goed gegaan. Achter de komma staan de laatste regel en het nummer van de opdracht daarin.',
    'PRINT "klaar"',
  ),
  1: errorHelp(
    'Deze variabele is geen teller van een FOR. Kijk of de letter achter NEXT klopt.',
    'LET i=1',
    'NEXT i',
  ),
  2: errorHelp(
    'Deze variabele bestaat nog niet. Geef hem eerst een waarde met LET, of maak de array met DIM. Kijk ook of de naam goed gespeld is.',
    'LET som=3',
    'PRINT sum',
  ),
  3: errorHelp(
    'Dit element of dit stuk van de string bestaat niet. Het eerste heeft nummer 1. Kijk ook of het aantal nummers klopt met DIM.',
    'DIM a(3)',
    'PRINT a(4)',
  ),
  4: errorHelp(
    'Het geheugen is vol. Maak een array kleiner, of zoek een GO SUB zonder RETURN of een functie die zichzelf blijft aanroepen.',
    'DIM a(10000)',
  ),
  5: errorHelp(
    'Deze plaats valt buiten het scherm. PRINT AT kent de rijen 0 tot en met 21.',
    'PRINT AT 22,0;"te laag"',
  ),
  6: errorHelp(
    'De uitkomst is te groot, of je deelt door nul. Het grootste getal is ongeveer 1.7E38.',
    'PRINT 1/0',
  ),
  7: errorHelp(
    'Bij deze RETURN hoort geen GO SUB. Loopt het programma vanzelf de subroutine in? Zet er dan STOP voor.',
    'GO SUB 20',
    'RETURN',
  ),
  8: errorHelp('Het kanaal waar je van leest, heeft geen gegevens meer.'),
  9: errorHelp('Het programma kwam bij STOP. Met CONTINUE ga je verder.', 'STOP'),
  A: errorHelp(
    'De functie kan niets met deze waarde. SQR, LN en machtsverheffen werken niet met een negatief getal. Schrijf x*x voor een kwadraat.',
    'PRINT SQR -1',
  ),
  B: errorHelp(
    'Dit getal is hier te groot of te klein. Een byte loopt tot en met 255 en een adres tot en met 65535. Bij tekenen is x hoogstens 255 en y hoogstens 175.',
    'PLOT 100,200',
  ),
  C: errorHelp(
    'BASIC begrijpt deze tekst niet. Dat gebeurt bij VAL van tekst die geen berekening is, bij READ van de verkeerde soort waarde, en na een POKE in het programma.',
    'PRINT VAL "2+"',
  ),
  D: errorHelp(
    'Je hebt het programma onderbroken bij scroll? of bij de cassette. CONTINUE doet die opdracht opnieuw.',
  ),
  E: errorHelp(
    'READ wil meer waarden dan er in de DATA-regels staan. Zet er waarden bij, of begin opnieuw met RESTORE.',
    'READ a,b',
    'DATA 1',
  ),
  F: errorHelp(
    'De naam achter SAVE heeft één tot en met tien tekens. Achter OPEN # hoort "K", "S" of "P".',
    'SAVE ""',
  ),
  G: errorHelp('Deze regel past niet meer in het geheugen. Wis de variabelen met CLEAR, of haal regels weg.'),
  H: errorHelp('Je hebt STOP getypt als antwoord op INPUT. CONTINUE stelt de vraag opnieuw.'),
  I: errorHelp(
    'Deze lus wordt overgeslagen, maar BASIC vindt geen NEXT met dezelfde teller. Tel je terug? Gebruik dan STEP -1.',
    'FOR i=5 TO 1',
    'PRINT i',
  ),
  J: errorHelp('Van dit kanaal kun je niet lezen. Alleen het toetsenbord geeft invoer.', 'PRINT INKEY$#2'),
  K: errorHelp(
    'Deze kleur bestaat niet. INK en PAPER kennen 0 tot en met 9, en BORDER 0 tot en met 7. FLASH en BRIGHT kennen 0, 1 en 8, en INVERSE en OVER 0 en 1.',
    'INK 10',
  ),
  L: errorHelp('Je hebt het programma onderbroken met BREAK. Met CONTINUE ga je verder.'),
  M: errorHelp(
    'Het adres achter CLEAR is te laag: het programma past er niet onder. Kies een hoger adres.',
    'CLEAR 23000',
  ),
  N: errorHelp(
    'RETURN, NEXT of CONTINUE wil naar een opdracht die niet meer bestaat. Begin opnieuw met RUN.',
    'POKE 23618,99: POKE 23619,0: POKE 23620,2',
  ),
  O: errorHelp(
    'Deze stroom is niet open, of de opdracht heeft een Microdrive nodig. Open een stroom met OPEN #.',
    'PRINT #7;"hallo"',
  ),
  P: errorHelp(
    'Deze functie bestaat niet. Maak hem met DEF FN, en kijk of de letter en de $ kloppen.',
    'PRINT FN f(1)',
  ),
  Q: errorHelp(
    'De argumenten van FN passen niet bij DEF FN. Kijk of het aantal klopt, en of getallen en strings op de goede plaats staan.',
    'DEF FN f(x)=x',
    'PRINT FN f(1,2)',
  ),
  R: errorHelp(
    'Het bestand op de cassette is beschadigd, of het verschilt van wat er in het geheugen staat.',
    'SAVE "byte"CODE 40000,1',
    'POKE 40000,1',
    'VERIFY "byte"CODE',
  ),
};
