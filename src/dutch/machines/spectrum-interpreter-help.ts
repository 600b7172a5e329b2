import type { RoutineRows } from './routine-help.ts';

/** The routines of BASIC itself: its program, its memory and its calculator. */
export const INTERPRETER_HELP: RoutineRows = {
  reset: ['Wist al het RAM en start BASIC, zoals bij het aanzetten.'],
  new: ['Wist het RAM tot en met RAMTOP en start BASIC opnieuw.'],
  report: [
    'Stopt het programma met een melding. De byte achter de RST is het nummer van de melding, min 1. Deze routine keert niet terug.',
  ],
  reportL: ['Stopt het programma met een melding. In L staat het nummer van de melding, min 1.'],
  listAndPrompt: ['Toont het programma en wacht op een nieuwe regel. Deze routine keert niet terug.'],
  prompt: ['Wacht op een nieuwe regel. Deze routine keert niet terug.'],
  showReport: [
    'Hier komt elke opdracht van de gebruiker uit. Toont de melding die in ERR_NR staat en wacht op een nieuwe regel.',
  ],
  statementEnd: [
    'Kijkt of BREAK omlaag is. Gaat dan naar NEWPPC en NSPPC als daar een sprong klaarstaat, en anders naar de volgende opdracht.',
  ],
  currentCharacter: [
    'Geeft in A het teken waar CH_ADD naar wijst, en in HL het adres. Spaties slaat hij over.',
    'LD HL,tekst | LD (23645),HL | RST &H18 | RST &H10 | RET | tekst: DEFB "  x",13',
  ],
  nextCharacter: [
    'Zet CH_ADD één verder. Geeft dan in A het teken en in HL het adres. Spaties slaat hij over.',
    'LD HL,tekst | LD (23645),HL | RST &H20 | RST &H10 | RET | tekst: DEFB "a b",13',
  ],
  expression: [
    'Rekent de uitdrukking bij CH_ADD uit en zet de waarde op de rekenstapel. Bit 6 van FLAGS staat aan bij een getal.',
    'LD HL,tekst | LD (23645),HL | CALL &H24FB | CALL &H2DE3 | RET | tekst: DEFB 167,"*",167,13',
  ],
  numberExpression: [
    'Rekent de uitdrukking bij CH_ADD uit en zet het getal op de rekenstapel. Een string geeft melding C.',
    'LD HL,tekst | LD (23645),HL | CALL &H1C82 | CALL &H2DE3 | RET | tekst: DEFB 167,13',
  ],
  stringExpression: [
    'Rekent de uitdrukking bij CH_ADD uit en zet de string op de rekenstapel. Een getal geeft melding C.',
    'LD HL,tekst | LD (23645),HL | CALL &H1C8C | CALL &H2BF1 | CALL &H203C | RET | tekst: DEFB 34,"hoi",34,13',
  ],
  reserveWorkspace: [
    'Maakt BC bytes vrij in de werkruimte. DE wijst naar de eerste byte en HL naar de laatste.',
    'LD BC,8 | RST &H30 | RET',
  ],
  clearEditLine: ['Maakt de invoerregel, de werkruimte en de rekenstapel leeg.', 'CALL &H16B0 | RET'],
  clearWorkspace: ['Maakt de werkruimte en de rekenstapel leeg.', 'LD BC,8 | RST &H30 | CALL &H16BF | RET'],
  clearStack: ['Haalt alle waarden van de rekenstapel.', 'LD A,1 | CALL &H2D28 | CALL &H16C5 | RET'],
  insertAtCursor: ['Voegt de byte in A in op het adres in K_CUR.', "LD A,'1' | CALL &H0F81 | RET"],
  insertByte: [
    'Voegt de byte in A in op adres HL. Alles daarachter schuift op. DE wijst daarna achter de nieuwe byte.',
    "LD HL,(23641) | LD A,'1' | CALL &H0F88 | RET",
  ],
  removeByte: [
    'Haalt de byte op adres HL weg. Alles daarachter schuift terug.',
    'LD HL,(23641) | CALL &H1652 | INC HL | CALL &H1018 | RET',
  ],
  makeRoomForOne: [
    'Maakt één byte ruimte op adres HL. DE wijst daarna naar die byte.',
    "LD HL,(23641) | CALL &H1652 | LD A,'1' | LD (DE),A | RET",
  ],
  makeRoom: [
    'Maakt BC bytes ruimte op adres HL. Alles daarachter schuift op, en de wijzers van BASIC die boven HL staan schuiven mee. Daarna is HL één lager en wijst DE naar de laatste nieuwe byte.',
    'LD HL,(23641) | DEC HL | LD BC,6 | CALL &H1655 | INC HL | EX DE,HL | LD HL,getal | LD BC,6 | LDIR | RET | getal: DEFB &H61,0,0,42,0,0',
  ],
  removeRange: [
    'Haalt de bytes van adres DE tot adres HL weg en past de wijzers van BASIC aan.',
    'LD DE,(23627) | LD HL,(23641) | DEC HL | CALL &H19E5 | RET',
  ],
  removeBytes: [
    'Haalt BC bytes op adres HL weg en past de wijzers van BASIC aan.',
    'LD HL,(23641) | LD BC,4 | CALL &H1655 | INC HL | LD BC,4 | CALL &H19E8 | RET',
  ],
  skipNumber: [
    'Is A gelijk aan 14, dan gaat HL zes verder en komt de byte daar in A. Zo sla je het verborgen getal in een regel over.',
    'LD HL,regel | LD A,(HL) | CALL &H18B6 | RST &H10 | RET | regel: DEFB 14,0,0,5,0,0,":"',
  ],
  lineAddress: [
    'Zoekt de regel met het nummer in HL en geeft zijn adres in HL. Bestaat hij niet, dan krijg je de volgende en staat de nulvlag uit. DE wijst naar de regel ervoor.',
    'LD HL,10 | CALL &H196E | RET',
  ],
  recordSize: [
    'HL wijst naar een regel of een variabele. Geeft de lengte in BC, en in DE het adres van de volgende.',
    'LD HL,regel | CALL &H19B8 | RET | regel: DEFB 0,10,2,0,251,13',
  ],
  testRoom: ['Geeft melding 4 als er geen BC bytes meer vrij zijn.', 'LD BC,1000 | CALL &H1F05 | RET'],
  memoryUsed: ['Geeft in BC 65536 min het aantal vrije bytes.', 'CALL &H1F1A | RET'],
  calculator: [
    'De bytes achter de RST zijn bewerkingen op de rekenstapel, tot en met &H38. Zo is &H0F optellen, &H04 vermenigvuldigen, &H05 delen en &H28 de wortel.',
    'LD A,2 | CALL &H2D28 | RST &H28 | DEFB &H28,&H38 | CALL &H2DE3 | RET',
  ],
  pushA: ['Zet het getal in A op de rekenstapel.', 'LD A,200 | CALL &H2D28 | CALL &H2DE3 | RET'],
  pushBc: [
    'Zet het getal in BC op de rekenstapel. Na USR keert machinecode hier terug; zo wordt BC de uitkomst.',
    'LD BC,1000 | CALL &H2D2B | CALL &H2DE3 | RET',
  ],
  pushString: [
    'Zet de string op adres DE met lengte BC op de rekenstapel.',
    'LD DE,tekst | LD BC,3 | CALL &H2AB2 | LD B,&H1D | RST &H28 | DEFB &H1D,&H38 | CALL &H2DE3 | RET | tekst: DEFB "6*7"',
  ],
  pushFiveBytes: [
    'Zet A, E, D, C en B als één waarde op de rekenstapel.',
    'LD A,&H82 | LD DE,&H0020 | LD BC,0 | CALL &H2AB6 | CALL &H2DE3 | RET',
  ],
  popFiveBytes: [
    'Haalt een waarde van de rekenstapel naar A, E, D, C en B. Van een string staat het adres in DE en de lengte in BC.',
    'RST &H28 | DEFB &HA3,&H38 | CALL &H2BF1 | RET',
  ],
  popBc: [
    'Haalt een getal van de rekenstapel en zet het afgerond en zonder teken in BC. De nulvlag staat uit als het negatief was, en de carryvlag aan als het niet past.',
    'LD A,200 | CALL &H2D28 | RST &H28 | DEFB &H31,&H04,&H38 | CALL &H2DA2 | RET',
  ],
  popA: [
    'Haalt een getal van de rekenstapel en zet het afgerond en zonder teken in A. De nulvlag staat uit als het negatief was, en de carryvlag aan als het niet past.',
    'RST &H28 | DEFB &HA4,&H38 | CALL &H2DD5 | RET',
  ],
  popByte: [
    'Haalt een getal van de rekenstapel en zet het afgerond in A. Buiten 0 tot en met 255 volgt melding B.',
    'RST &H28 | DEFB &HA3,&H38 | CALL &H1E94 | RET',
  ],
  popWord: [
    'Haalt een getal van de rekenstapel en zet het afgerond in BC. Buiten 0 tot en met 65535 volgt melding B.',
    'LD BC,1000 | CALL &H2D2B | CALL &H1E99 | RET',
  ],
  popPair: [
    'Haalt twee getallen van de rekenstapel: het bovenste naar B en het andere naar C. Hun tekens komen in D en E, als 1 of 255.',
    'LD A,3 | CALL &H2D28 | LD A,4 | CALL &H2D28 | CALL &H2307 | RET',
  ],
  multiply: [
    'Vermenigvuldigt HL met DE. De carryvlag staat aan als de uitkomst niet in HL past.',
    'LD HL,12 | LD DE,34 | CALL &H30A9 | RET',
  ],
};
