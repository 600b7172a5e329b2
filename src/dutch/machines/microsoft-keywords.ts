import type { KeywordHelp } from '../machine-wording.ts';

/** The form, the text, and the statements of the example, which become lines 10, 20 and so on. */
export type HelpRow = readonly [form: string, text: string, ...example: string[]];

export const numbered = (statements: readonly string[]): string =>
  statements.map((statement, index) => `${10 * (index + 1)} ${statement}`).join('\n');

export function keywordHelp(rows: Readonly<Record<string, HelpRow>>): Record<string, KeywordHelp> {
  const entries = Object.entries(rows).map(([name, [form, text, ...example]]) => [
    name,
    { form, text, example: numbered(example) },
  ]);
  return Object.fromEntries(entries);
}

/** The statements that work alike on the P2000T and the MSX. */
export const MICROSOFT_STATEMENTS = keywordHelp({
  END: ['END', 'Beëindigt het programma zonder melding.', 'PRINT "klaar"', 'END', 'PRINT "dit zie je niet"'],
  FOR: [
    'FOR teller = begin TO eind [STEP stap]',
    'Herhaalt alles tot NEXT. De teller loopt van begin tot en met eind. De lus wordt minstens één keer uitgevoerd.',
    'FOR I=1 TO 5',
    'PRINT I;I*I',
    'NEXT I',
  ],
  TO: [
    'FOR teller = begin TO eind',
    'Geeft in een FOR-lus de laatste waarde van de teller.',
    'FOR I=3 TO 6:PRINT I;:NEXT',
  ],
  STEP: [
    'FOR teller = begin TO eind STEP stap',
    'Geeft aan hoeveel er elke keer bij de teller komt. Zonder STEP is dat 1.',
    'FOR I=10 TO 0 STEP -2:PRINT I;:NEXT',
  ],
  NEXT: [
    'NEXT [teller, …]',
    'Telt de stap bij de teller op. Het programma gaat terug naar FOR, tot de teller voorbij het eind is.',
    'FOR R=1 TO 3:FOR K=1 TO 3',
    'PRINT R*K;',
    'NEXT K:PRINT:NEXT R',
  ],
  DATA: [
    'DATA waarde, …',
    'Zet waarden klaar voor READ. Een tekst met een komma erin staat tussen aanhalingstekens.',
    'READ N$,L',
    'PRINT N$;" is";L',
    'DATA Noor,15',
  ],
  READ: [
    'READ variabele, …',
    'Leest de volgende waarde uit de DATA-regels.',
    'FOR I=1 TO 3:READ A:PRINT A:NEXT',
    'DATA 2,3,5',
  ],
  RESTORE: [
    'RESTORE [regelnummer]',
    'Laat READ opnieuw beginnen, bij de eerste DATA-regel of bij de regel die je noemt.',
    'READ A:RESTORE:READ B',
    'PRINT A;B',
    'DATA 7,8',
  ],
  INPUT: [
    'INPUT ["vraag";] variabele, …',
    'Wacht tot je iets typt en op Enter drukt. Het antwoord komt in de variabele.',
    'INPUT "Hoe heet je";N$',
    'PRINT "Dag ";N$',
  ],
  DIM: [
    'DIM naam(hoogste, …)',
    'Maakt een array: een rij genummerde variabelen. De nummers beginnen bij 0. Zonder DIM is het hoogste nummer 10.',
    'DIM A(20)',
    'A(20)=7:PRINT A(0);A(20)',
  ],
  ERASE: [
    'ERASE naam, …',
    'Haalt een array uit het geheugen. Daarna mag je die opnieuw maken met DIM.',
    'DIM A(100):PRINT FRE(0)',
    'ERASE A:PRINT FRE(0)',
  ],
  LET: [
    '[LET] variabele = waarde',
    'Geeft een variabele een waarde. Het woord LET mag je weglaten.',
    'LET A=6',
    'B=A*7:PRINT B',
  ],
  SWAP: [
    'SWAP variabele, variabele',
    'Verwisselt de waarden van twee variabelen van hetzelfde type.',
    'A=1:B=2',
    'SWAP A,B:PRINT A;B',
  ],
  GOTO: [
    'GOTO regelnummer',
    'Springt naar een andere regel.',
    'GOTO 30',
    'PRINT "overgeslagen"',
    'PRINT "hier"',
  ],
  GOSUB: [
    'GOSUB regelnummer',
    'Roept een subroutine aan. Na RETURN gaat het programma achter deze opdracht verder.',
    'GOSUB 30:GOSUB 30',
    'END',
    'PRINT "hoera":RETURN',
  ],
  RETURN: [
    'RETURN',
    'Gaat terug naar de opdracht achter de laatste GOSUB.',
    'GOSUB 30:PRINT "terug"',
    'END',
    'PRINT "heen":RETURN',
  ],
  ON: [
    'ON getal GOTO regelnummer, …',
    'Kiest met het getal een regel uit de lijst: 1 is de eerste. Het kan ook met GOSUB. ON ERROR GOTO noemt de regel die fouten opvangt.',
    'K=2:ON K GOTO 20,30',
    'PRINT "een":END',
    'PRINT "twee"',
  ],
  IF: [
    'IF voorwaarde THEN opdrachten [ELSE opdrachten]',
    'Voert wat achter THEN staat alleen uit als de voorwaarde waar is.',
    'A=7',
    'IF A>5 THEN PRINT "groot"',
  ],
  THEN: [
    'IF voorwaarde THEN opdrachten',
    'Hierna komt wat er gebeurt als de voorwaarde waar is. Een regelnummer alleen betekent GOTO.',
    'A=A+1:PRINT A',
    'IF A<3 THEN 10',
  ],
  ELSE: [
    'IF voorwaarde THEN opdrachten ELSE opdrachten',
    'Hierna komt wat er gebeurt als de voorwaarde niet waar is.',
    'A=3',
    'IF A>5 THEN PRINT "groot" ELSE PRINT "klein"',
  ],
  REM: [
    'REM uitleg',
    'De rest van de regel is uitleg voor de lezer. BASIC slaat die over.',
    'REM de omtrek van een vierkant',
    'PRINT 4*12',
  ],
  "'": ["' uitleg", 'Een korte vorm van REM. Er hoeft geen dubbele punt voor.', "PRINT 4*12 ' de omtrek"],
  STOP: [
    'STOP',
    'Onderbreekt het programma. Je kunt de variabelen bekijken en verdergaan met CONT.',
    'A=5:STOP',
    'PRINT A',
  ],
  CONT: [
    'CONT',
    'Gaat verder met een onderbroken programma. Dat kan alleen als je intussen geen regel hebt veranderd.',
    'PRINT "Typ CONT":STOP',
    'PRINT "verder"',
  ],
  TRON: [
    'TRON',
    'Toont vanaf nu het nummer van elke regel die wordt uitgevoerd.',
    'TRON',
    'FOR I=1 TO 2',
    'NEXT',
    'TROFF',
  ],
  TROFF: ['TROFF', 'Zet het tonen van regelnummers weer uit.', 'TRON', 'TROFF', 'PRINT "stil"'],
  DEFSTR: [
    'DEFSTR letter[-letter], …',
    'Maakt van variabelen die met deze letters beginnen strings, ook zonder $.',
    'DEFSTR N',
    'N="Noor":PRINT N',
  ],
  DEFINT: [
    'DEFINT letter[-letter], …',
    'Maakt van variabelen die met deze letters beginnen gehele getallen, ook zonder %. Daarmee rekent BASIC sneller.',
    'DEFINT A-Z',
    'A=10/3:PRINT A',
  ],
  DEFSNG: [
    'DEFSNG letter[-letter], …',
    'Geeft variabelen die met deze letters beginnen enkele precisie: zes cijfers.',
    'DEFSNG A',
    'A=1/3:PRINT A',
  ],
  DEFDBL: [
    'DEFDBL letter[-letter], …',
    'Geeft variabelen die met deze letters beginnen dubbele precisie, ook zonder #.',
    'DEFDBL A',
    'A=1:A=A/3:PRINT A',
  ],
  DEF: [
    'DEF FNnaam(variabele, …) = formule',
    'Maakt een eigen functie. DEF USR = adres vertelt waar de machinecode voor USR begint.',
    'DEF FNK(X)=X*X',
    'PRINT FNK(12)',
  ],
  FN: [
    'FNnaam(waarde, …)',
    'Gebruikt een functie die je met DEF hebt gemaakt.',
    'DEF FNG(A,B)=(A+B)/2',
    'PRINT FNG(6,9)',
  ],
  ERROR: [
    'ERROR nummer',
    'Veroorzaakt de fout met dit nummer. Zo kun je ON ERROR GOTO uitproberen.',
    'ON ERROR GOTO 30',
    'ERROR 11:END',
    'PRINT "fout";ERR:RESUME NEXT',
  ],
  RESUME: [
    'RESUME [NEXT of regelnummer]',
    'Sluit het opvangen van een fout af. Het programma probeert de opdracht opnieuw, of gaat verder bij de volgende of bij de regel die je noemt.',
    'ON ERROR GOTO 30',
    'PRINT 6/A:END',
    'A=2:RESUME',
  ],
  PRINT: [
    'PRINT [waarde] [; of ,] …',
    'Zet getallen en tekst op het scherm. Na een puntkomma komt het volgende er direct achter, na een komma in de volgende kolom. Een vraagteken betekent ook PRINT.',
    'PRINT "6 x 7 =";6*7',
    'PRINT "links","rechts"',
  ],
  LPRINT: [
    'LPRINT [waarde] [; of ,] …',
    'Werkt als PRINT, maar dan op de printer.',
    'LPRINT "Dit staat op papier."',
  ],
  USING: [
    'PRINT USING vorm; waarde, …',
    'Drukt waarden af in een vaste vorm. Elk #-teken is de plaats van een cijfer.',
    'PRINT USING "###.##";3.14159',
    'PRINT USING "###.##";120',
  ],
  'TAB(': [
    'PRINT TAB(kolom)',
    'Gaat in PRINT door naar deze kolom. De eerste kolom is 0.',
    'FOR I=0 TO 4:PRINT TAB(2*I);"*":NEXT',
  ],
  'SPC(': ['PRINT SPC(aantal)', 'Drukt in PRINT dit aantal spaties af.', 'PRINT "ver";SPC(10);"weg"'],
  RUN: [
    'RUN [regelnummer]',
    'Wist de variabelen en voert het programma uit, vanaf het begin of vanaf deze regel.',
    'A=5:RUN 20',
    'PRINT A',
  ],
  LIST: [
    'LIST [van][-tot]',
    'Toont de regels van het programma.',
    'REM dit programma toont zichzelf',
    'LIST',
  ],
  LLIST: [
    'LLIST [van][-tot]',
    'Drukt de regels van het programma af op de printer.',
    'REM dit komt op papier',
    'LLIST',
  ],
  DELETE: [
    'DELETE van-tot',
    'Haalt deze regels uit het programma.',
    'PRINT "Typ LIST":DELETE 20-30',
    'REM weg',
    'REM ook weg',
  ],
  AUTO: [
    'AUTO [begin][, stap]',
    'Typt de regelnummers voor je. Je houdt ermee op met de stoptoets.',
    'AUTO 100,5',
  ],
  NEW: ['NEW', 'Wist het programma en de variabelen.', 'PRINT "Typ LIST: alles is weg"', 'NEW'],
  CLEAR: [
    'CLEAR [ruimte[, hoogste adres]]',
    'Wist de variabelen en bepaalt hoeveel bytes er voor strings zijn. Boven het hoogste adres komt BASIC niet: daar is plaats voor machinecode.',
    'CLEAR 500',
    'PRINT FRE("")',
  ],
});
