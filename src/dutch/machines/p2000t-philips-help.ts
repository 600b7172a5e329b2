import { KEEPS_PAIRS, type RoutineRows } from './routine-help.ts';

const KEEPS_ALL = 'Alle registers blijven gelijk.';
const SHOW_LINE = 'INC HL | CALL &H3383 | RET';
const SAVE_BLOCK = 'LD HL,1 | LD (&H6032),HL | LD (&H6034),HL | LD A,5 | CALL &H153A';

export const PHILIPS_HELP: RoutineRows = {
  initialiseLayer: [
    'Zet &H6090 tot en met &H60EA terug zoals ze na het aanzetten zijn: de tabellen, het venster en de haken. A blijft gelijk.',
    'LD A,10 | LD (&H60B0),A | CALL &H1056 | LD A,(&H60B0) | RET',
  ],
  showCharacter: [
    `Zet het teken in A op de plaats van de cursor, of voert een stuurcode uit. Via &H104A gaat het teken eerst langs de haak op &H60C0. ${KEEPS_ALL}`,
    "LD A,131 ; geel | CALL &H1386 | LD A,'A' | CALL &H1386 | RET",
  ],
  cursorAddress: [
    'Geeft in HL het schermadres van de cursor. A en BC blijven gelijk.',
    "CALL &H1085 | LD (HL),'*' | RET",
  ],
  screenAddress: [
    'Geeft in HL het adres van rij H en kolom L van het scherm. Beide tellen vanaf 0. A, BC en DE blijven gelijk.',
    "LD H,12 | LD L,20 | CALL &H108D | LD (HL),'*' | RET",
  ],
  clearWindow: [
    'Wist het venster en zet de cursor linksboven. De cursor is daarna niet te zien. C blijft gelijk.',
    "LD A,'X' | CALL &H1386 | CALL &H121B | RET",
  ],
  scrollWindow: [
    'Schuift het venster een rij omhoog en wist de onderste rij.',
    "LD A,'X' | LD (&H5050),A | CALL &H12A2 | RET",
  ],
  eraseToEnd: [
    'Wist het venster vanaf de cursor tot het eind. C blijft gelijk.',
    "LD A,'X' | LD (&H5050),A | CALL &H12D4 | RET",
  ],
  cursorOn: ['Laat de cursor zien. BC en DE blijven gelijk.', 'CALL &H1ADD | RET'],
  cursorOff: ['Verbergt de cursor. BC en DE blijven gelijk.', 'CALL &H1ADD | CALL &H1AE1 | RET'],
  readCharacter: [
    `Wacht op een toets en geeft het teken in A. Onderweg komen de haken op &H60D3, &H60D6 en &H60D9 aan de beurt. ${KEEPS_PAIRS}`,
    'CALL &H104D | CALL &H1386 | RET',
  ],
  readKey: [
    'Wacht op een toets en geeft het teken in A, zonder haken. BC en DE blijven gelijk.',
    'CALL &H1956 | CALL &H1386 | RET',
  ],
  translateKey: [
    'Maakt van de toetscode in A een teken. Eerst telt de tabel met eigen toetsen, dan de toetstabel. BC en DE blijven gelijk.',
    'LD A,34 | CALL &H1959 | LD (&H5000),A | RET',
  ],
  printCharacter: [
    `Drukt het teken in A af, en houdt de kolom en de regel op het blad bij. De carryvlag staat aan als de printer niet klaar is. ${KEEPS_PAIRS}`,
    "LD A,'A' | CALL &H139A | RET",
  ],
  printByte: [
    `Stuurt de byte in A onveranderd naar de printer. De carryvlag staat aan als die niet klaar is. ${KEEPS_PAIRS}`,
    "LD A,'A' | CALL &H1A12 | RET",
  ],
  hardCopy: [
    `Drukt het venster af op de printer. De carryvlag staat aan als dat niet lukt of als je op STOP drukt. ${KEEPS_PAIRS}`,
    "LD A,'A' | LD (&H5000),A | CALL &H1077 | RET",
  ],
  output: [
    `Stuurt het teken in A naar het scherm, of naar de printer als er 1 op &H6254 staat. ${KEEPS_ALL}`,
    "LD A,'A' | CALL &H19A9 | RET",
  ],
  endPrinting: ['Maakt de regel op de printer af, en stuurt de uitvoer weer naar het scherm.'],
  freshRow: [
    `Gaat naar een nieuwe rij, behalve als de cursor al in de eerste kolom staat. A wordt 0. ${KEEPS_PAIRS}`,
  ],
  newLine: [
    `Gaat naar het begin van de volgende regel. A wordt 0. ${KEEPS_PAIRS}`,
    "CALL &H1A2A | LD A,'A' | CALL &H19A9 | RET",
  ],
  askLine: ['Toont een vraagteken en leest dan een regel, net als &H1911.', `CALL &H1900 | ${SHOW_LINE}`],
  readLine: [
    'Laat je een regel typen. Die komt op &H6261 te staan, met een nul erachter. HL wijst naar de byte ervoor. Bij STOP staat de carryvlag aan.',
    `CALL &H1911 | ${SHOW_LINE}`,
  ],
  editLine: [
    'Toont de regel op &H6261 en laat je die veranderen. Staat de nulvlag aan, dan voeg je meteen in. Anders werken eerst de letters van EDIT.',
  ],
  loadMemory: [
    'Laadt het bestand met de beginletter in A naar HL. Met A = 0 krijg je het eerste. Het moet onder DE blijven. HL wijst daarna naar het eind.',
  ],
  saveMemory: [
    'Bewaart het geheugen van HL tot DE op de cassette. De naam is de string in de accumulator, met A als beginletter.',
    'LD HL,naam | LD (&H650D),HL | LD A,3 ; een string | LD (&H63B6),A | LD HL,&H5000 | LD DE,&H5780 | LD A,(tekst) | CALL &H105C | RET | naam: DEFB 6 | DEFW tekst | tekst: DEFB "Scherm"',
  ],
  listTape: ['Toont welke bestanden er op de cassette staan, net als de toets ZOEK.', 'CALL &H1071 | RET'],
  wipeTape: ['Vraagt of de cassette leeg mag, en wist die na een J.'],
  nextHeader: [
    'Leest de kop van het volgende blok naar &H6030. Aan het eind van de cassette staat de nulvlag uit. BC en DE blijven gelijk.',
    `${SAVE_BLOCK} | CALL &H1538 | CALL &H1508 | RET`,
  ],
  skipFile: ['Spoelt voorbij de rest van het bestand waarvan de kop net is gelezen.'],
  skipBack: [
    `Spoelt A blokken terug. Een fout wordt een melding van BASIC. ${KEEPS_PAIRS}`,
    `${SAVE_BLOCK} | LD A,1 | CALL &H1525 | RET`,
  ],
  rewind: [
    'Spoelt de cassette helemaal terug. Een fout wordt een melding van BASIC.',
    `${SAVE_BLOCK} | CALL &H1538 | RET`,
  ],
  checkedCassette: [
    `Doet cassettefunctie A, net als RST &H18. Een fout wordt een melding van BASIC. ${KEEPS_PAIRS}`,
    `${SAVE_BLOCK} | RET`,
  ],
  printHeader: [
    'Toont de kop op &H6030 als één regel: naam, extensie, soort, aantal blokken en lengte.',
    `${SAVE_BLOCK} | CALL &H15D3 | RET`,
  ],
  saveFile: [
    'Bewaart het bestand dat de kop op &H6130 beschrijft. Het komt op de plaats van een bestand met dezelfde beginletter, of anders achteraan.',
  ],
  loadFile: [
    'Zoekt het bestand met de beginletter op &H6136, en laadt het naar het adres op &H6130. HL wijst daarna naar het eind.',
  ],
};
