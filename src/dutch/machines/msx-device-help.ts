import { KEEPS_PAIRS, type RoutineRows } from './routine-help.ts';

const RECORD = 'CALL &H00EA | LD A,42 | CALL &H00ED | CALL &H00F0';
const PLAY_BACK = `${RECORD} | CALL &H00E1 | CALL &H00E4 | CALL &H00E7 | RET`;
const GIVES_LINE =
  'De tekst komt vanaf &HF55E, met een 0 erachter. HL wijst er vlak voor. Na CTRL-STOP is de carryvlag 1.';

export const DEVICE_HELP: RoutineRows = {
  CHKRAM: ['Start de computer opnieuw, net als na het aanzetten. Het BASIC-programma is daarna weg.'],
  INITIO: ['Zet de geluidschip en de printerpoort in hun beginstand.', 'CALL &H003B | RET'],
  KEYINT: [
    'Hier komt de Z80 vijftig keer per seconde. De routine roept twee hooks aan, verzet de klok, speelt muziek en leest het toetsenbord. Alle registers blijven zoals ze waren.',
  ],
  DCOMPR: [
    `Vergelijkt HL met DE. De nulvlag is 1 als ze gelijk zijn, de carryvlag als HL kleiner is. ${KEEPS_PAIRS}`,
    'LD HL,100 | LD DE,200 | RST &H20 | RET',
  ],
  ISFLIO: ['Maakt de nulvlag 0 als de uitvoer van BASIC nu naar een bestand gaat.', 'CALL &H014A | RET'],
  RDSLT: [
    'Geeft in A de byte op adres HL van slot A. Daarna staan de interrupts uit.',
    'LD A,3 | LD HL,&H4000 | CALL &H000C | RET',
  ],
  WRSLT: [
    'Zet E op adres HL van slot A. Daarna staan de interrupts uit.',
    'LD A,3 | LD HL,&H4000 | LD E,42 | CALL &H0014 | RET',
  ],
  CALSLT: [
    'Roept adres IX aan in het slot dat in de hoge byte van IY staat. Daarna komen de oude slots terug.',
    'LD IY,0 | LD IX,&H00A2 | LD A,"!" | CALL &H001C | RET',
  ],
  CALLF: [
    'Roept een routine aan in een ander slot. Het slot en het adres staan achter de RST.',
    'LD A,"!" | RST &H30 | DEFB 0 | DEFW &H00A2 | RET',
  ],
  CALBAS: [
    'Roept adres IX aan in het slot van BASIC. Een cartridge bereikt zo de routines van BASIC.',
    'LD A,7 | LD IX,&H4FCF | CALL &H0159 | RET',
  ],
  ENASLT: [
    'Zet slot A in de pagina waar adres HL in ligt. Daarna staan de interrupts uit.',
    'LD A,3 | LD HL,&H4000 | CALL &H0024 | XOR A | LD HL,&H4000 | CALL &H0024 | RET',
  ],
  RSLREG: ['Geeft in A de stand van de slotpoort &HA8.', 'CALL &H0138 | RET'],
  WSLREG: ['Stuurt A naar de slotpoort &HA8.', 'LD A,&HFC | CALL &H013B | LD A,&HF0 | CALL &H013B | RET'],
  GICINI: ['Stopt de muziek van PLAY en zet de drie volumes op 0.', 'CALL &H0090 | RET'],
  WRTPSG: [
    `Zet E in register A van de geluidschip. ${KEEPS_PAIRS}`,
    'XOR A | LD E,254 | CALL &H0093 | LD A,8 | LD E,12 | CALL &H0093 | RET',
  ],
  RDPSG: [
    `Geeft in A de waarde van register A van de geluidschip. ${KEEPS_PAIRS}`,
    'LD A,7 | CALL &H0096 | RET',
  ],
  STRTMS: ['Start de volgende PLAY-opdracht die wacht, als er nu geen muziek klinkt.'],
  BEEP: ['Geeft een piep, en maakt daarna de geluidschip stil.', 'CALL &H00C0 | RET'],
  INIFNK: ['Geeft de tien functietoetsen hun eerste tekst terug.', 'CALL &H003E | CALL &H00CF | RET'],
  CHSNS: [`Maakt de nulvlag 1 als er geen toets wacht. ${KEEPS_PAIRS}`, 'CALL &H009C | RET'],
  CHGET: [`Wacht op een toets en geeft de code in A. ${KEEPS_PAIRS}`, 'CALL &H009F | CALL &H00A2 | RET'],
  BREAKX: [
    'Maakt de carryvlag 1 als CTRL en STOP nu zijn ingedrukt. Dat werkt ook als de interrupts uit staan.',
    'CALL &H00B7 | RET',
  ],
  ISCNTC: [
    'Pauzeert na STOP, en breekt het BASIC-programma af na CTRL-STOP. HL wijst naar de plaats waar CONT verdergaat.',
  ],
  CKCNTC: ['Pauzeert na STOP, en breekt het BASIC-programma af na CTRL-STOP. CONT kan daarna niet.'],
  GTSTCK: [
    'Geeft in A de richting van joystick A. Nummer 0 is de pijltjestoetsen. 1 is omhoog, en zo verder met de klok mee.',
    'XOR A | CALL &H00D5 | RET',
  ],
  GTTRIG: [
    'Geeft in A 255 als vuurknop A is ingedrukt, en anders 0. Nummer 0 is de spatiebalk.',
    'XOR A | CALL &H00D8 | RET',
  ],
  GTPAD: ['Leest een tekentablet. Hier is er geen aangesloten, dus A wordt 0.', 'XOR A | CALL &H00DB | RET'],
  GTPDL: ['Leest draaiknop A. Hier is er geen aangesloten, dus A wordt 255.', 'LD A,1 | CALL &H00DE | RET'],
  CHGCAP: ['Zet het CAPS-lampje aan als A 0 is, en anders uit.', 'XOR A | CALL &H0132 | RET'],
  CHGSND: [
    'Zet de bit van de toetsklik op 0 als A 0 is, en anders op 1. Snel wisselen geeft een toon.',
    'LD A,1 | CALL &H0135 | XOR A | CALL &H0135 | RET',
  ],
  SNSMAT: [
    'Geeft in A rij A van het toetsenbord. Een ingedrukte toets is een 0.',
    'LD A,8 | CALL &H0141 | RET',
  ],
  KILBUF: ['Maakt de toetsbuffer leeg.', 'CALL &H0156 | RET'],
  scanKeys: [
    'Leest nu het toetsenbord, zonder op de interrupt te wachten. De elf rijen komen vanaf &HFBE5.',
    'CALL &H0D12 | RET',
  ],
  toggleCaps: ['Zet CAPS om, en het lampje ook.', 'CALL &H0F36 | RET'],
  OUTDO: [
    `Drukt het teken in A af waar BASIC nu afdrukt: op het scherm, op de printer of in een bestand. ${KEEPS_PAIRS}`,
    'LD A,"A" | RST &H18 | RET',
  ],
  CHPUT: [`Zet het teken in A op het scherm, bij de cursor. ${KEEPS_PAIRS}`, 'LD A,"A" | CALL &H00A2 | RET'],
  POSIT: [
    'Zet de cursor op kolom H en rij L. Beide tellen vanaf 1.',
    'LD H,18 | LD L,12 | CALL &H00C6 | LD A,"*" | CALL &H00A2 | RET',
  ],
  CNVCHR: [
    'Herkent een grafisch teken. Bij code 1 is de carryvlag 0. Bij de code daarna is de nulvlag 0, en staat in A het teken.',
    'LD A,1 | CALL &H00AB | LD A,"A" | CALL &H00AB | RET',
  ],
  LPTOUT: [
    `Stuurt de byte in A naar de printer. Na CTRL-STOP is de carryvlag 1. ${KEEPS_PAIRS}`,
    'LD A,"A" | CALL &H00A5 | RET',
  ],
  LPTSTT: ['Geeft in A 255 als de printer klaar staat, en anders 0.', 'CALL &H00A8 | RET'],
  OUTDLP: [
    `Drukt het teken in A af op de printer. Een tab wordt spaties, en LPOS telt mee. ${KEEPS_PAIRS}`,
    'LD A,"A" | CALL &H014D | RET',
  ],
  FNKSB: ['Schrijft de rij met functietoetsen opnieuw, als die aan staat.', 'CALL &H00C9 | RET'],
  ERAFNK: ['Verbergt de rij met functietoetsen, net als KEY OFF.', 'CALL &H00CF | CALL &H00CC | RET'],
  DSPFNK: ['Toont de rij met functietoetsen, net als KEY ON.', 'CALL &H00CF | RET'],
  PINLIN: [`Laat je typen en leest na Enter de hele regel. ${GIVES_LINE}`, 'CALL &H00AE | RET'],
  INLIN: [
    `Laat je typen en leest na Enter de regel, vanaf waar de cursor stond. ${GIVES_LINE}`,
    'CALL &H00B1 | RET',
  ],
  QINLIN: [
    `Drukt een vraagteken en een spatie af, en leest dan een antwoord. ${GIVES_LINE}`,
    'CALL &H00B4 | RET',
  ],
  blankAndLine: [`Drukt een spatie af, en leest dan een antwoord. ${GIVES_LINE}`, 'CALL &H23D2 | RET'],
  TAPION: ['Start de motor en zoekt het volgende blok. De carryvlag is 1 als dat niet lukt.', PLAY_BACK],
  TAPIN: ['Geeft in A de volgende byte van de cassette. De carryvlag is 1 als dat niet lukt.', PLAY_BACK],
  TAPIOF: ['Stopt de motor na het lezen.', PLAY_BACK],
  TAPOON: [
    'Start de motor en begint een nieuw blok. De carryvlag is 1 als dat niet lukt.',
    `${RECORD} | RET`,
  ],
  TAPOUT: ['Schrijft de byte in A op de cassette. De carryvlag is 1 als dat niet lukt.', `${RECORD} | RET`],
  TAPOOF: ['Sluit het blok af en stopt de motor.', `${RECORD} | RET`],
  STMOTR: ['Zet de motor uit als A 0 is, aan als A 1 is, en om als A 255 is.', 'LD A,1 | CALL &H00F3 | RET'],
};
