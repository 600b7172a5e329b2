import { KEEPS_PAIRS, type RoutineRows } from './routine-help.ts';

const pause = (milliseconds: number, address: string): readonly [string, string] => [
  `Wacht ${milliseconds} ms. De routine hoort bij de cassette en komt meteen terug als die er niet in zit. ${KEEPS_PAIRS}`,
  `LD A,'1' | LD (&H5000),A | CALL ${address} | LD A,'2' | LD (&H5001),A | RET`,
];

export const MONITOR_HELP: RoutineRows = {
  startUp: [
    'Doet wat er na het aanzetten gebeurt: een piep, het RAM wissen en BASIC starten. Van de banken worden alleen 0 en 1 gewist.',
  ],
  interrupt: [
    'Komt 50 keer per seconde. Telt 1 op bij de klok op &H6010 en zet een nieuwe toets in de toetsbuffer. Alle registers blijven gelijk.',
    'RST &H38 | LD A,(&H600D) ; &HFF: geen toets | RET',
  ],
  initialiseKeyboard: [
    'Leegt de toetsbuffer, kiest interruptmodus 1 en zet de interrupt aan. BC en DE blijven gelijk.',
    'CALL &H001B | LD A,(&H600C) | RET',
  ],
  keyboardOn: [
    'Zet de interrupt van het toetsenbord aan, zodat ook de klok weer loopt. Alle registers blijven gelijk.',
    'CALL &H0020 | HALT ; wacht op de interrupt | LD HL,(&H6010) | RET',
  ],
  keyboardOff: [
    'Zet de interrupt van het toetsenbord uit. Daarna kun je elke rij van de matrix apart lezen. Alleen A verandert.',
    'CALL &H0023 | IN A,(4) ; de rij met A, W en E | CALL &H0020 | RET',
  ],
  waitForKey: [
    `Wacht op een toets en geeft de toetscode in A. Bij STOP staat de carryvlag aan. ${KEEPS_PAIRS}`,
    'CALL &H0026 | CALL &H1959 ; van code naar teken | LD (&H5000),A | RET',
  ],
  keyStatus: [
    `Kijkt in de toetsbuffer zonder er iets uit te halen. De nulvlag staat aan als er niets wacht, en de carryvlag als STOP wacht. ${KEEPS_PAIRS}`,
    "CALL &H0029 | RET NZ | LD A,'-' | LD (&H5000),A | RET",
  ],
  emptyKeyBuffer: [`Vergeet de toetsen die nog wachten. A wordt 0. ${KEEPS_PAIRS}`, 'CALL &H002C | RET'],
  haltForGood: ['Zet de interrupts uit en de processor stil. Alleen opnieuw opstarten helpt nog.'],
  beep: [
    'Geeft een piep van 0,18 seconde. De klok staat zolang stil. Alle registers blijven gelijk.',
    'CALL &H0032 | RET',
  ],
  clearRows: [
    'Vult vanaf HL zoveel rijen van 80 bytes met nullen als er in A staat. HL wijst daarna achter de laatste rij. C en DE blijven gelijk.',
    "LD HL,&H5000 | LD (HL),'X' | LD A,24 | CALL &H0035 | RET",
  ],
  saveRegisters: [
    'Zet HL, DE, BC en AF op de stapel en zet de interrupts uit. Met &H01AB haal je ze terug.',
    'LD B,7 | CALL &H01A5 | LD B,0 | CALL &H01AB | RET',
  ],
  restoreRegisters: [
    'Haalt de registers terug die &H01A5 heeft bewaard, en zet de interrupts aan.',
    'LD B,7 | CALL &H01A5 | LD B,0 | CALL &H01AB | RET',
  ],
  shortDelay: [
    'Wacht 1693 klokpulsen, ongeveer 0,7 ms. Alleen B verandert.',
    'LD C,200 | toon: LD A,C | OUT (&H50),A | CALL &H0205 | DEC C | JR NZ,toon | RET',
  ],
  copyCounted: [
    'Kopieert een tekst naar het adres in DE. HL wijst naar een byte met de lengte, en de tekst staat daarachter.',
    'LD HL,tekst | LD DE,&H5000 | CALL &H020A | RET | tekst: DEFB 5,"Hallo"',
  ],
  copyTexts: [
    'Zet een lijst teksten neer. HL wijst naar de lijst: steeds een adres, een lengte en de tekens, met &HFF aan het eind. Staat de cursor uit, dan komt alles 20 plaatsen verder.',
    'LD HL,lijst | CALL &H0431 | RET | lijst: DEFW &H5050 | DEFB 5,"Hallo" | DEFB &HFF',
  ],
  diskSystem: [
    'Kiest bank 1, roept &HE000 aan en kiest daarna bank 0. Zo bereikt een programma het schijfsysteem, dat in bank 1 hoort te staan.',
  ],
  readSector: [
    'Leest voor het schijfsysteem B bytes van poort C naar HL, in bank 0. Daarna is bank 1 weer gekozen.',
  ],
  writeSector: [
    'Stuurt voor het schijfsysteem B bytes vanaf HL, uit bank 0, naar poort C. Daarna is bank 1 weer gekozen.',
  ],
  cassette: [
    `A kiest de functie: 0 klaarzetten, 1 terugspoelen, 2 en 3 blokken vooruit en terug, 4 het eind markeren, 5 schrijven, 6 lezen en 7 de toestand. Adres en lengte staan in de kop op &H6030. Na functie 0 tot en met 6 is A nul, of de letter van een fout. ${KEEPS_PAIRS}`,
    'LD HL,&H5000 | LD (&H6030),HL | LD HL,1920 | LD (&H6032),HL | LD (&H6034),HL | LD A,5 ; schrijf het scherm weg | RST &H18 | RET',
  ],
  bootFromTape: [
    'Wacht op een cassette die begint met een programma van het soort P. Dat wordt geladen op zijn laadadres en gestart op zijn startadres. Zo begint een P2000T zonder cartridge.',
  ],
  wait69: pause(69, '&H0ADA'),
  wait101: pause(101, '&H0ADF'),
  wait120: pause(120, '&H0AD0'),
  wait262: pause(262, '&H0AE4'),
  wait502: pause(502, '&H0AF2'),
  printRows: [
    'Drukt vanaf HL A schermrijen van C tekens af. Met A = 0 drukt het een tekst af tot aan een nul. De carryvlag staat aan als het niet lukt.',
    'LD HL,tekst | XOR A | RST &H08 | RET | tekst: DEFB "Op papier",13,10,0',
  ],
  invertCell: [
    'Draait bit 7 om van de byte waar HL naar wijst. Op het scherm keren daardoor de kleuren om.',
    'LD HL,&H5000 | CALL &H0DDA | RET',
  ],
  sendToPrinter: [
    `Stuurt de byte in C bit voor bit naar de printer. Is die na tien seconden niet klaar, dan staat de carryvlag aan. ${KEEPS_PAIRS}`,
    "LD C,'A' | CALL &H0E5D | RET",
  ],
};
