/** The form, the text and the example of a keyword; see spectrum-basic.ts. */
export type KeywordRows = Readonly<Record<string, readonly [form: string, text: string, example: string]>>;

const NO_MICRODRIVE = 'Deze Spectrum heeft geen Microdrive, dus je krijgt melding O.';

export const STATEMENTS: KeywordRows = {
  'DEF FN': [
    'DEF FN f(x) = uitdrukking',
    'Maakt een eigen functie. De naam en elke parameter zijn één letter, met $ voor een string. De regel mag overal in het programma staan.',
    'DEF FN k(x)=x*x | PRINT FN k(12)',
  ],
  CAT: ['CAT', `Toont wat er op een Microdrive staat. ${NO_MICRODRIVE}`, 'CAT'],
  FORMAT: [
    'FORMAT naam$',
    `Maakt een bandje van een Microdrive klaar voor gebruik. ${NO_MICRODRIVE}`,
    'FORMAT "band"',
  ],
  MOVE: ['MOVE van$, naar$', `Kopieert een bestand op een Microdrive. ${NO_MICRODRIVE}`, 'MOVE "a","b"'],
  ERASE: ['ERASE naam$', `Wist een bestand op een Microdrive. ${NO_MICRODRIVE}`, 'ERASE "oud"'],
  'OPEN #': [
    'OPEN #stroom, kanaal$',
    'Verbindt een stroom, van 0 tot en met 15, met een kanaal: "S" is het scherm, "K" het onderste scherm en "P" de printer.',
    'OPEN #4,"S" | PRINT #4;"via stroom 4"',
  ],
  'CLOSE #': [
    'CLOSE #stroom',
    'Sluit een stroom. De stromen 0 tot en met 3 krijgen hun eigen kanaal terug.',
    'OPEN #3,"S" | LPRINT "toch op het scherm" | CLOSE #3',
  ],
  MERGE: [
    'MERGE naam$',
    'Laadt een programma van cassette en voegt het samen met het jouwe. Regels en variabelen met dezelfde naam worden vervangen.',
    'SAVE "deel" | MERGE "deel" | PRINT "samengevoegd"',
  ],
  VERIFY: [
    'VERIFY naam$',
    'Vergelijkt een bestand op cassette met het geheugen. Bij een verschil krijg je melding R.',
    'SAVE "proef" | VERIFY "proef" | PRINT "gelijk"',
  ],
  BEEP: [
    'BEEP seconden, toon',
    'Laat een toon horen. Toon 0 is de centrale C, en elke stap is een halve toon hoger of lager.',
    'FOR t=0 TO 12 STEP 4 | BEEP .2,t | NEXT t',
  ],
  CIRCLE: [
    'CIRCLE x, y, straal',
    'Tekent een cirkel om het punt x, y.',
    'FOR r=10 TO 70 STEP 20 | CIRCLE 128,88,r | NEXT r',
  ],
  INK: [
    'INK kleur',
    'Kiest de kleur van letters en punten: 0 zwart, 1 blauw, 2 rood, 3 paars, 4 groen, 5 lichtblauw, 6 geel, 7 wit. Met 8 blijft de oude kleur staan, en 9 kiest zwart of wit. Binnen PRINT geldt de kleur alleen daar.',
    'FOR k=0 TO 6 | PRINT INK k;"kleur ";k | NEXT k',
  ],
  PAPER: [
    'PAPER kleur',
    'Kiest de kleur van de achtergrond, met dezelfde nummers als INK. Na CLS heeft het hele scherm die kleur.',
    'PAPER 6: CLS | PRINT PAPER 5;"lichtblauw op geel"',
  ],
  FLASH: [
    'FLASH stand',
    'Met 1 knippert wat je afdrukt, met 0 niet. Met 8 blijft het zoals het op die plaats was.',
    'PRINT FLASH 1;"Let op!"',
  ],
  BRIGHT: [
    'BRIGHT stand',
    'Met 1 zijn de kleuren feller, met 0 niet. Met 8 blijft het zoals het op die plaats was.',
    'PRINT PAPER 4;"mat ";BRIGHT 1;"fel"',
  ],
  INVERSE: [
    'INVERSE stand',
    'Met 1 worden de punten van een teken omgekeerd. PLOT en DRAW wissen dan.',
    'PRINT "om";INVERSE 1;"gekeerd"',
  ],
  OVER: [
    'OVER stand',
    'Met 1 komt een teken over het oude heen. Waar beide een punt hebben, gaat dat punt uit.',
    'PRINT "onderstreept" | PRINT AT 0,0;OVER 1;"____________"',
  ],
  OUT: [
    'OUT poort, waarde',
    'Stuurt een byte naar een poort. Op poort 254 zitten de rand en de luidspreker.',
    'OUT 254,2',
  ],
  LPRINT: ['LPRINT delen', 'Werkt als PRINT, maar op de printer.', 'LPRINT "op papier"'],
  LLIST: ['LLIST [regel]', 'Werkt als LIST, maar op de printer.', 'REM op papier | LLIST'],
  STOP: [
    'STOP',
    'Stopt het programma met melding 9. Met CONTINUE ga je verder.',
    'PRINT "tot hier" | STOP | PRINT "na CONTINUE"',
  ],
  READ: [
    'READ variabele, …',
    'Geeft elke variabele de volgende waarde uit de DATA-regels.',
    'READ n$,j | PRINT n$;" is ";j | DATA "Sam",15',
  ],
  DATA: [
    'DATA waarde, …',
    'Bewaart waarden voor READ. Tekst staat tussen aanhalingstekens, en een berekening mag ook.',
    'FOR i=1 TO 3: READ a: PRINT a: NEXT i | DATA 1,2*3,PI',
  ],
  RESTORE: [
    'RESTORE [regel]',
    'Laat READ opnieuw beginnen, bij de eerste DATA vanaf die regel.',
    'READ a | RESTORE | READ b | PRINT a,b | DATA 7,8',
  ],
  NEW: [
    'NEW',
    'Wist het programma en de variabelen. Wat boven RAMTOP staat, blijft bewaard.',
    'PRINT "Zo meteen is alles weg." | PAUSE 50 | NEW',
  ],
  BORDER: ['BORDER kleur', 'Geeft de rand en het onderste scherm een kleur, van 0 tot en met 7.', 'BORDER 1'],
  CONTINUE: [
    'CONTINUE',
    'Gaat verder waar het programma stopte. Na een fout doet BASIC dezelfde opdracht opnieuw.',
    'PRINT "Typ nu CONTINUE." | STOP | PRINT "Daar ben ik weer."',
  ],
  DIM: [
    'DIM a(grootte, …)',
    'Maakt een array. De naam is één letter en het eerste element heeft nummer 1. Bij strings is de laatste maat hun vaste lengte.',
    'DIM a(3): DIM n$(2,5) | LET a(2)=7: LET n$(1)="Noor" | PRINT a(1);a(2);n$(1);"!"',
  ],
  REM: [
    'REM tekst',
    'De rest van de regel is uitleg voor de lezer. BASIC slaat die over.',
    'REM dit doet niets | PRINT "dit wel"',
  ],
  FOR: [
    'FOR teller = begin TO eind [STEP stap]',
    'Herhaalt alles tot NEXT. De teller is één letter. Is het begin al voorbij het eind, dan slaat BASIC de lus over.',
    'FOR i=1 TO 5 | PRINT i,i*i | NEXT i',
  ],
  'GO TO': [
    'GO TO regel',
    'Springt naar een regel, of naar de eerste daarna. Je mag het nummer uitrekenen.',
    'GO TO 30 | PRINT "overgeslagen" | PRINT "hier"',
  ],
  'GO SUB': [
    'GO SUB regel',
    'Roept een subroutine aan. Bij RETURN gaat het programma achter de GO SUB verder.',
    'GO SUB 30: GO SUB 30 | STOP | PRINT "hoera" | RETURN',
  ],
  INPUT: [
    'INPUT ["vraag";] variabele',
    'Vraagt onder in het scherm om een waarde. Voor een getal mag je ook een berekening typen. Met STOP als antwoord stopt het programma.',
    'INPUT "Leeftijd? ";j | PRINT "Volgend jaar ben je ";j+1',
  ],
  LOAD: [
    'LOAD naam$ [CODE adres]',
    'Laadt een programma van cassette. Met "" krijg je het eerste dat langskomt. CODE laadt bytes, SCREEN$ een scherm en DATA a() een array.',
    'CIRCLE 128,88,80 | SAVE "beeld"SCREEN$ | CLS | LOAD "beeld"SCREEN$',
  ],
  LIST: ['LIST [regel]', 'Toont het programma vanaf die regel.', 'REM dit programma | LIST'],
  LET: [
    'LET variabele = waarde',
    'Geeft een variabele een waarde. Op de Spectrum mag je LET niet weglaten. De naam van een string is één letter met $.',
    'LET prijs=3: LET n$="ijs" | PRINT n$;" kost ";prijs',
  ],
  PAUSE: [
    'PAUSE tijd',
    'Wacht een aantal vijftigsten van een seconde, of tot je een toets indrukt. PAUSE 0 wacht alleen op een toets.',
    'PRINT "een tel" | PAUSE 50 | PRINT "later"',
  ],
  NEXT: [
    'NEXT teller',
    'Telt de stap bij de teller op. Gaat terug naar FOR zolang het eind niet voorbij is.',
    'FOR i=1 TO 3: PRINT i: NEXT i | PRINT "daarna ";i',
  ],
  POKE: ['POKE adres, waarde', 'Zet een byte in het geheugen.', 'POKE 16384,255 | POKE 22529,16'],
  PRINT: [
    'PRINT delen',
    'Zet tekst en getallen op het scherm. Een puntkomma plakt ze aan elkaar, een komma gaat naar de volgende helft van de rij en een apostrof naar een nieuwe rij.',
    `PRINT "6*7=";6*7 | PRINT "links","rechts"'"eronder"`,
  ],
  PLOT: [
    'PLOT x, y',
    'Tekent een punt. De x loopt van 0 links tot en met 255, de y van 0 onder tot en met 175.',
    'FOR x=0 TO 255 STEP 3 | PLOT x,88+60*SIN (x/20) | NEXT x',
  ],
  RUN: [
    'RUN [regel]',
    'Wist de variabelen en het scherm, en voert het programma uit.',
    'RUN 30 | PRINT "overgeslagen" | PRINT "vanaf regel 30"',
  ],
  SAVE: [
    'SAVE naam$ [LINE regel]',
    'Zet het programma met zijn variabelen op cassette. De naam heeft hoogstens tien tekens. Met LINE start het na het laden vanzelf. CODE adres,lengte bewaart bytes, SCREEN$ het scherm en DATA a() een array.',
    'SAVE "mijn werk" | PRINT "bewaard"',
  ],
  RANDOMIZE: [
    'RANDOMIZE [getal]',
    'Kiest waar RND begint. Zonder getal beslist de klok. RANDOMIZE USR adres is de korte manier om machinecode aan te roepen.',
    'RANDOMIZE 1: PRINT RND | RANDOMIZE 1: PRINT RND',
  ],
  IF: [
    'IF voorwaarde THEN opdrachten',
    'Voert de rest van de regel alleen uit als de voorwaarde waar is. Er is geen ELSE.',
    'LET a=5 | IF a>3 THEN PRINT "groot" | IF a<=3 THEN PRINT "klein"',
  ],
  CLS: ['CLS', 'Wist het scherm en geeft het de vaste kleuren.', 'PRINT "weg" | CLS | PRINT "schoon"'],
  DRAW: [
    'DRAW opzij, omhoog [, hoek]',
    'Trekt een lijn vanaf het laatste punt. Met een hoek in radialen wordt het een boog.',
    'PLOT 80,60 | DRAW 90,0 | DRAW -90,0,PI',
  ],
  CLEAR: [
    'CLEAR [adres]',
    'Wist de variabelen en het scherm. Met een adres blijft BASIC daaronder, zodat er boven plaats is voor machinecode.',
    'CLEAR 32767 | PRINT PEEK 23730+256*PEEK 23731',
  ],
  RETURN: [
    'RETURN',
    'Beëindigt een subroutine en gaat verder achter de laatste GO SUB.',
    'GO SUB 30 | PRINT "terug": STOP | PRINT "heen" | RETURN',
  ],
  COPY: [
    'COPY',
    'Stuurt de bovenste 22 rijen van het scherm naar de printer. Onze printer neemt alleen de tekens over.',
    'PRINT "ook op papier" | COPY',
  ],
};
