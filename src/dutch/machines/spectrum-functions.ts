import type { KeywordRows } from './spectrum-statements.ts';

/** Functions, operators, and the words that are part of a statement. */
export const FUNCTIONS: KeywordRows = {
  RND: ['RND', 'Geeft een willekeurig getal van 0 tot 1.', 'PRINT "Je gooit ";1+INT (RND*6)'],
  INKEY$: [
    'INKEY$',
    'Geeft het teken van de toets die nu omlaag is, of een lege string. Het programma wacht niet.',
    'LET t$=INKEY$ | IF t$="" THEN GO TO 10 | PRINT "Je drukte op ";t$',
  ],
  PI: ['PI', 'Het getal pi, ongeveer 3.1415927.', 'PRINT 2*PI*5'],
  FN: [
    'FN f(argumenten)',
    'Gebruikt een functie die je met DEF FN hebt gemaakt. De haakjes horen er altijd bij.',
    'DEF FN g(a,b)=(a+b)/2 | PRINT FN g(6,9)',
  ],
  POINT: [
    'POINT (x, y)',
    'Geeft 1 als het punt op het scherm aan staat, en anders 0.',
    'PLOT 100,50 | PRINT POINT (100,50),POINT (101,50)',
  ],
  SCREEN$: [
    'SCREEN$ (rij, kolom)',
    'Geeft het teken dat op die plaats staat. Achter SAVE en LOAD betekent het: het hele scherm.',
    'PRINT "Spectrum" | PRINT SCREEN$ (0,3)',
  ],
  ATTR: [
    'ATTR (rij, kolom)',
    'Geeft het attribuut van die plaats: de inkt, plus 8 keer het papier, plus 64 voor fel, plus 128 voor knipperen.',
    'PRINT INK 2;PAPER 6;"x" | PRINT ATTR (0,0)',
  ],
  AT: [
    'PRINT AT rij, kolom;',
    'Kiest de plaats voor PRINT. De rijen lopen van 0 tot en met 21, de kolommen van 0 tot en met 31.',
    'PRINT AT 10,13;"midden"',
  ],
  TAB: [
    'PRINT TAB kolom;',
    'Drukt spaties af tot die kolom. Is die al voorbij, dan wordt het de volgende rij.',
    'PRINT "naam";TAB 12;"cijfer" | PRINT "Noor";TAB 12;8',
  ],
  VAL$: [
    'VAL$ tekst$',
    'Rekent de tekst uit als een uitdrukking die een string geeft.',
    'LET a$="hoi" | PRINT VAL$ "a$+a$"',
  ],
  CODE: [
    'CODE tekst$',
    'Geeft de code van het eerste teken. Achter SAVE en LOAD betekent het: bytes uit het geheugen.',
    'PRINT CODE "A",CODE "a"',
  ],
  VAL: [
    'VAL tekst$',
    'Rekent de tekst uit als een uitdrukking die een getal geeft.',
    'PRINT VAL "12"+1,VAL "6*7"',
  ],
  LEN: ['LEN tekst$', 'Geeft het aantal tekens van een string.', 'PRINT LEN "Spectrum"'],
  SIN: ['SIN hoek', 'De sinus van een hoek in radialen.', 'PRINT SIN (PI/6)'],
  COS: ['COS hoek', 'De cosinus van een hoek in radialen.', 'PRINT COS PI'],
  TAN: ['TAN hoek', 'De tangens van een hoek in radialen.', 'PRINT TAN (PI/4)'],
  ASN: ['ASN getal', 'Geeft de hoek in radialen die deze sinus heeft.', 'PRINT ASN .5*180/PI'],
  ACS: ['ACS getal', 'Geeft de hoek in radialen die deze cosinus heeft.', 'PRINT ACS .5*180/PI'],
  ATN: ['ATN getal', 'Geeft de hoek in radialen die deze tangens heeft.', 'PRINT 4*ATN 1'],
  LN: ['LN getal', 'De natuurlijke logaritme van een getal boven 0.', 'PRINT LN 1024/LN 2'],
  EXP: ['EXP getal', 'Het getal e tot deze macht.', 'PRINT EXP 1'],
  INT: ['INT getal', 'Rondt af naar beneden, ook bij een negatief getal.', 'PRINT INT 3.7,INT -3.7'],
  SQR: ['SQR getal', 'De wortel van een getal dat niet negatief is.', 'PRINT SQR (3*3+4*4)'],
  SGN: [
    'SGN getal',
    'Geeft 1 voor een positief getal, -1 voor een negatief getal en 0 voor nul.',
    'PRINT SGN -8;" ";SGN 0;" ";SGN 8',
  ],
  ABS: ['ABS getal', 'Het getal zonder minteken.', 'PRINT ABS -8'],
  PEEK: [
    'PEEK adres',
    'Geeft de byte op dat adres in het geheugen.',
    'PRINT "Het programma begint op ";PEEK 23635+256*PEEK 23636',
  ],
  IN: [
    'IN poort',
    'Leest een byte van een poort. Zo zie je vijf toetsen tegelijk: een toets die omlaag is, geeft een bit 0.',
    'PRINT IN 64510',
  ],
  USR: [
    'USR adres',
    'Roept machinecode aan en geeft daarna de waarde van BC. Met een letter, zoals USR "a", krijg je het adres van dat eigen teken.',
    'POKE 32768,3: POKE 32769,201 | PRINT USR 32768 | PRINT USR "a"',
  ],
  STR$: ['STR$ getal', 'Maakt van een getal de tekst die PRINT zou afdrukken.', 'PRINT LEN STR$ 1982'],
  CHR$: [
    'CHR$ code',
    'Geeft het teken met die code, van 0 tot en met 255.',
    'FOR c=65 TO 90: PRINT CHR$ c;: NEXT c',
  ],
  NOT: ['NOT voorwaarde', 'Geeft 1 als de voorwaarde 0 is, en anders 0.', 'IF NOT 2>3 THEN PRINT "klopt"'],
  BIN: ['BIN bits', 'Schrijft een getal met nullen en enen, hoogstens zestien.', 'PRINT BIN 101010'],
  OR: [
    'a OR b',
    'Waar als minstens één van beide waar is. De uitkomst is 1 als b niet 0 is, en anders a. OR werkt niet per bit.',
    'LET d=7 | IF d=6 OR d=7 THEN PRINT "weekend"',
  ],
  AND: [
    'a AND b',
    'Waar als beide waar zijn. De uitkomst is a als b niet 0 is, en anders 0 of een lege string. AND werkt niet per bit.',
    'LET n=2 | PRINT n;" appel";"s" AND n<>1',
  ],
  '<=': ['a <= b', 'Geeft 1 als a kleiner is dan b of gelijk aan b, en anders 0.', 'PRINT 3<=3,4<=3'],
  '>=': ['a >= b', 'Geeft 1 als a groter is dan b of gelijk aan b, en anders 0.', 'PRINT 3>=3,2>=3'],
  '<>': ['a <> b', 'Geeft 1 als a en b verschillen, en anders 0.', 'PRINT "ja"<>"nee"'],
  LINE: [
    'INPUT LINE tekst$',
    'Vraagt om tekst zonder aanhalingstekens. Achter SAVE noemt LINE de regel waar het programma na het laden start.',
    'INPUT "Naam? ";LINE n$ | PRINT "Dag ";n$',
  ],
  THEN: [
    'IF voorwaarde THEN opdrachten',
    'Staat tussen de voorwaarde en de opdrachten. Voor een sprong schrijf je THEN GO TO.',
    'IF 1<2 THEN PRINT "een": PRINT "twee"',
  ],
  TO: [
    'tekst$(van TO tot)',
    'Neemt een stuk van een string. Laat je een grens weg, dan geldt het begin of het eind. In FOR staat TO voor de eindwaarde.',
    'LET a$="Spectrum" | PRINT a$( TO 4),a$(6 TO )',
  ],
  STEP: [
    'FOR teller = begin TO eind STEP stap',
    'Zegt hoeveel de teller elke keer verandert. Zonder STEP is dat 1.',
    'FOR i=10 TO 0 STEP -2: PRINT i: NEXT i',
  ],
};
