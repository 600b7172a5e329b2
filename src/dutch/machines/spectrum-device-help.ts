import type { RoutineRows } from './routine-help.ts';

/** The routines for the screen, the keys, sound and tape. */
export const DEVICE_HELP: RoutineRows = {
  print: [
    'Drukt de code in A af via het huidige kanaal. Dat kan een teken, een stuurcode of een BASIC-woord zijn. BC, DE en HL blijven gelijk.',
    "LD A,'A' | RST &H10 | RET",
  ],
  printDigit: ['Drukt de waarde in A, van 0 tot en met 9, af als cijfer.', 'LD A,7 | CALL &H15EF | RET'],
  printOut: [
    'Dit is de uitvoerroutine van het scherm en de printer. Hij zet de code in A neer, buiten het kanaal om. Een eigen kanaal kan hem aanroepen.',
    "LD A,'B' | CALL &H09F4 | RET",
  ],
  printParameter: [
    'Na een stuurcode zoals INK of AT wijst het kanaal hierheen. De volgende code is dan een waarde en geen teken.',
    "LD A,16 | RST &H10 | LD A,2 | CALL &H0A87 | LD A,'R' | RST &H10 | RET",
  ],
  printMessage: [
    'Drukt tekst nummer A af uit de tabel op adres DE. De eerste tekst heeft nummer 0. Bit 7 staat aan in het laatste teken van elke tekst, en in één byte vóór de eerste.',
    "LD A,1 | LD DE,tabel | CALL &H0C0A | RET | tabel: DEFB 128,'j','a'+128,'n','e','e'+128",
  ],
  printKeyword: ['Drukt BASIC-woord nummer A af. RND heeft nummer 0.', 'LD A,80 | CALL &H0C10 | RET'],
  printString: [
    'Drukt BC bytes af vanaf adres DE. Daarna wijst DE achter de tekst.',
    'LD DE,tekst | LD BC,5 | CALL &H203C | RET | tekst: DEFB "Hallo"',
  ],
  printSmallNumber: [
    'Drukt het getal in BC af. Dat mag niet groter zijn dan 9999.',
    'LD BC,1982 | CALL &H1A1B | RET',
  ],
  printLineNumber: [
    'Drukt het regelnummer op adres HL af in vier kolommen. De hoge byte staat voorop.',
    'LD HL,regel | CALL &H1A28 | RET | regel: DEFB 0,10',
  ],
  printNumber: [
    'Haalt een getal van de rekenstapel en drukt het af zoals PRINT dat doet.',
    'LD BC,54321 | CALL &H2D2B | CALL &H2DE3 | RET',
  ],
  openStream: [
    'Maakt het kanaal van stroom A het huidige. Stroom 2 is het scherm, 1 het onderste scherm en 3 de printer. Een gesloten stroom geeft melding O.',
    "LD A,1 | CALL &H1601 | LD A,'x' | RST &H10 | RET",
  ],
  permanentColours: [
    'Maakt de tijdelijke kleuren weer gelijk aan de vaste. In het onderste scherm zijn dat de kleuren van de rand.',
    "LD A,&H16 | LD (23693),A | CALL &H0D4D | LD A,'A' | RST &H10 | RET",
  ],
  keepColours: [
    'Maakt van de tijdelijke kleuren de vaste.',
    'LD A,&H0F | LD (23695),A | CALL &H1CAD | CALL &H0D6B | RET',
  ],
  clearScreen: [
    'Doet wat CLS doet. Daarna is het onderste scherm het huidige kanaal. Kies dus stroom 2 voordat je iets afdrukt.',
    'LD A,&H28 | LD (23693),A | CALL &H0D6B | RET',
  ],
  clearLowerScreen: [
    'Wist het onderste scherm, maakt het twee rijen hoog en kiest het als kanaal.',
    "CALL &H0D6E | LD A,'x' | RST &H10 | RET",
  ],
  clearAllRows: [
    'Wist alle 24 rijen met de vaste kleuren en kiest het bovenste scherm als kanaal.',
    'LD A,&H30 | LD (23693),A | CALL &H0DAF | RET',
  ],
  setPosition: [
    'Zet de plaats voor PRINT op rij 24 min B en kolom 33 min C.',
    "LD B,14 | LD C,18 | CALL &H0DD9 | LD A,'*' | RST &H10 | RET",
  ],
  scrollAll: [
    'Schuift alle rijen één omhoog, met hun kleuren.',
    "LD A,13 | RST &H10 | LD A,'A' | RST &H10 | CALL &H0DFE | RET",
  ],
  scrollRows: [
    'Schuift de onderste B rijen één omhoog.',
    'LD A,255 | LD (&H50E0),A | LD B,3 | CALL &H0E00 | RET',
  ],
  clearRows: [
    'Wist de onderste B rijen met de vaste kleuren.',
    'LD A,&H20 | LD (23693),A | LD B,8 | CALL &H0E44 | RET',
  ],
  rowAddress: [
    'Geeft in HL het adres van rij 24 min B in het videogeheugen.',
    'LD B,12 | CALL &H0E9B | LD (HL),255 | RET',
  ],
  copyScreen: [
    'Doet wat COPY doet: de bovenste 22 rijen gaan naar de printer.',
    "LD A,'A' | RST &H10 | CALL &H0EAC | RET",
  ],
  flushPrinter: [
    'Stuurt de printerbuffer naar de printer en maakt hem leeg.',
    "LD A,3 | CALL &H1601 | LD A,'A' | RST &H10 | CALL &H0ECD | RET",
  ],
  clearPrinterBuffer: ['Vult de printerbuffer met nullen.', 'CALL &H0EDF | RET'],
  borderFromStack: [
    'Haalt een kleur van de rekenstapel en doet wat BORDER doet.',
    'LD A,4 | CALL &H2D28 | CALL &H2294 | RET',
  ],
  border: [
    'Geeft de rand de kleur in A, van 0 tot en met 7, en onthoudt die in BORDCR.',
    'LD A,2 | CALL &H229B | RET',
  ],
  pixelAddress: [
    'Neemt x in C en y in B, geteld van onderen. Geeft het adres in HL, en in A de plaats in die byte, geteld van links. Een y boven 175 geeft melding B.',
    'LD C,128 | LD B,88 | CALL &H22AA | LD (HL),255 | RET',
  ],
  pixelAddressFromTop: [
    'Neemt x in C en y in A, van 0 bovenaan tot en met 191. Geeft het adres in HL en de plaats in die byte in A.',
    'LD C,128 | LD A,191 | CALL &H22B0 | LD (HL),255 | RET',
  ],
  point: [
    'Neemt x in C en y in B. Zet 1 op de rekenstapel als dat punt aan staat, en anders 0.',
    'LD BC,&H1020 | CALL &H22CE | CALL &H2DE3 | RET',
  ],
  plotFromStack: [
    'Haalt x en y van de rekenstapel en tekent dat punt.',
    'LD A,128 | CALL &H2D28 | LD A,88 | CALL &H2D28 | CALL &H22DC | RET',
  ],
  plot: [
    'Tekent het punt met x in C en y in B, in de tijdelijke kleuren. COORDS onthoudt de plaats.',
    'LD C,128 | LD B,88 | CALL &H22E5 | RET',
  ],
  circle: [
    'Haalt x, y en de straal van de rekenstapel en tekent de cirkel.',
    'LD A,128 | CALL &H2D28 | LD A,88 | CALL &H2D28 | LD A,40 | CALL &H2D28 | CALL &H232D | RET',
  ],
  arc: [
    'Haalt x, y en een hoek van de rekenstapel en doet wat DRAW daarmee doet.',
    'LD A,100 | CALL &H2D28 | LD A,100 | CALL &H2D28 | LD A,1 | CALL &H2D28 | CALL &H2394 | RET',
  ],
  drawFromStack: [
    'Haalt twee afstanden van de rekenstapel en trekt een lijn vanaf het laatste punt.',
    'LD A,200 | CALL &H2D28 | LD A,100 | CALL &H2D28 | CALL &H24B7 | RET',
  ],
  draw: [
    'Trekt een lijn vanaf het laatste punt: C opzij en B omhoog. E en D geven de richting, 1 of 255 voor terug.',
    'LD C,200 | LD B,100 | LD DE,&H0101 | CALL &H24BA | RET',
  ],
  screenCharacter: [
    'Zet het teken op rij C en kolom B als string op de rekenstapel, zoals SCREEN$.',
    "LD A,'Z' | RST &H10 | LD BC,0 | CALL &H2538 | CALL &H2BF1 | CALL &H203C | RET",
  ],
  attribute: [
    'Zet het attribuut van rij C en kolom B op de rekenstapel, zoals ATTR.',
    'LD BC,0 | CALL &H2583 | CALL &H2DE3 | RET',
  ],
  interrupt: [
    'Loopt vijftig keer per seconde. Telt FRAMES op en zet een nieuwe toets in LAST_K. Alle registers blijven gelijk, en de interrupts staan daarna aan.',
    'EI | HALT | HALT | LD A,(23672) | RET',
  ],
  keyScan: [
    'Geeft in E het nummer van de toets die omlaag is, of 255. D heeft het nummer van een shifttoets. Bij te veel toetsen staat de nulvlag uit.',
    'CALL &H028E | RET',
  ],
  keyboard: [
    'Doet het deel van de interrupt dat over de toetsen gaat. Handig in een eigen interruptroutine.',
    'CALL &H02BF | LD A,(23560) | RET',
  ],
  keyInput: [
    'Dit is de invoerroutine van het toetsenbord. Is er een nieuwe toets, dan staat zijn code in A en de carryvlag aan.',
    'CALL &H10A8 | RET',
  ],
  invalidDevice: ['Geeft melding J. Dit is de invoerroutine van het scherm en de printer.'],
  waitKey: [
    'Wacht op een toets van het huidige kanaal en geeft zijn code in A. Kies eerst stroom 1.',
    'LD A,1 | CALL &H1601 | CALL &H15D4 | RST &H10 | RET',
  ],
  readChannel: [
    'Roept de invoerroutine van het huidige kanaal één keer aan. Met de carryvlag aan staat er een code in A.',
    'LD A,1 | CALL &H1601 | CALL &H15E6 | RET',
  ],
  breakKey: ['Zet de carryvlag uit als BREAK omlaag is, en anders aan.', 'CALL &H1F54 | RET'],
  pause: [
    'Wacht BC vijftigsten van een seconde, of tot er een toets komt. Met 0 wacht hij alleen op een toets.',
    'LD BC,25 | CALL &H1F3D | RET',
  ],
  tone: [
    'Laat DE + 1 trillingen horen. Elke trilling duurt 8 × HL + 236 klokpulsen. Daarna staan de interrupts aan.',
    'LD DE,220 | LD HL,964 | CALL &H03B5 | RET',
  ],
  beep: [
    'Haalt de duur en de toonhoogte van de rekenstapel en doet wat BEEP doet.',
    'LD A,1 | CALL &H2D28 | LD A,9 | CALL &H2D28 | CALL &H03F8 | RET',
  ],
  saveBlock: [
    'Zet DE bytes vanaf adres IX op de cassette. A is 0 voor een kop en 255 voor gegevens.',
    'LD IX,&H3D00 | LD DE,768 | LD A,255 | CALL &H04C2 | RET',
  ],
  loadBlock: [
    'Laadt DE bytes van de cassette naar adres IX. A is 0 voor een kop en 255 voor gegevens. Zet eerst de carryvlag aan; anders vergelijkt hij alleen. Na afloop betekent de carryvlag dat het gelukt is.',
    'LD IX,&H3D00 | LD DE,768 | LD A,255 | CALL &H04C2 | LD IX,&H4000 | LD DE,768 | LD A,255 | SCF | CALL &H0556 | RET',
  ],
};
