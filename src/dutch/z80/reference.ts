/** The instruction set for the reference pages. Each example is a `z80` cell for the bare Z80. */

interface MnemonicReference {
  readonly title: string;
  readonly group: string;
  readonly example: string;
}

type Entry = [title: string, ...example: string[]];

const TEXT = 'tekst: defm "Z80"';

function withByte(title: string, byte: string, ...lines: string[]): Entry {
  return [title, `ld a,${byte}`, ...lines];
}

/** A block instruction that walks up or down the three bytes of TEXT. */
function overText(title: string, mnemonic: string, ...setUp: string[]): Entry {
  const start = mnemonic.includes('d', 2) ? 'tekst+2' : 'tekst';
  return [title, `ld hl,${start}`, ...setUp, mnemonic, 'ret', TEXT];
}

const COPY = ['ld de,&H9002', 'ld bc,3'];
const SEARCH = ['ld a,"8"', 'ld bc,3'];
const PORT = ['ld b,3 ; het aantal bytes', 'ld c,16 ; de poort'];
const DIGITS = ['ld hl,&H9000', 'ld (hl),&H34'];

const GROUPS: Readonly<Record<string, Readonly<Record<string, Entry>>>> = {
  'Kopiëren en ruilen': {
    LD: ['kopieer een waarde', 'ld a,65', 'ld b,a', 'ld hl,&H9000', 'ld (hl),b'],
    EX: ['ruil twee registerparen', 'ld de,1', 'ld hl,2', 'ex de,hl'],
    EXX: ['ruil met de schaduwregisters', 'ld bc,1', 'exx', 'ld bc,2', 'exx ; BC is weer 1'],
    PUSH: ['leg op de stapel', 'ld bc,1000', 'push bc', 'ld bc,0', 'pop bc ; BC is weer 1000'],
    POP: ['haal van de stapel', 'ld hl,1000', 'push hl', 'pop de ; DE is nu 1000'],
  },
  Rekenen: {
    ADD: withByte('tel op', '200', 'add a,100 ; 300 past niet'),
    ADC: withByte('tel op met de carry', '5', 'scf', 'adc a,2 ; 5 + 2 + 1'),
    SUB: withByte('trek af', '10', 'sub 3'),
    SBC: ['trek af met de carry', 'ld hl,1000', 'ld de,300', 'or a ; carryvlag uit', 'sbc hl,de'],
    INC: withByte('verhoog met 1', '254', 'inc a', 'inc a ; na 255 komt 0'),
    DEC: withByte('verlaag met 1', '2', 'dec a', 'dec a ; de nulvlag gaat aan'),
    CP: withByte('vergelijk met A', '5', 'cp 9 ; kleiner', 'cp 5 ; gelijk', 'cp 2 ; groter'),
    NEG: withByte('keer het teken om', '5', 'neg'),
    DAA: withByte('maak decimale cijfers', '&H19', 'add a,&H03', 'daa ; 19 + 3 = 22'),
  },
  'Bits en vlaggen': {
    AND: withByte('houd bits over', '%11001100', 'and %00001111'),
    OR: withByte('voeg bits toe', '%11000000', 'or %00000011'),
    XOR: withByte('keer sommige bits om', '%11001100', 'xor %00001111'),
    CPL: withByte('keer alle bits om', '%11110000', 'cpl'),
    BIT: withByte('bekijk een bit', '%00000100', 'bit 2,a', 'bit 3,a'),
    SET: withByte('zet een bit aan', '0', 'set 7,a'),
    RES: withByte('zet een bit uit', '255', 'res 0,a'),
    SCF: ['zet de carryvlag aan', 'or a ; carryvlag uit', 'scf'],
    CCF: ['keer de carryvlag om', 'scf', 'ccf'],
  },
  Schuiven: {
    SLA: withByte('schuif naar links', '21', 'sla a ; keer 2'),
    SRL: withByte('schuif naar rechts', '42', 'srl a ; gedeeld door 2'),
    SRA: withByte('schuif naar rechts en houd het teken', '-8', 'sra a ; -4'),
    SLL: withByte('schuif naar links en vul aan met 1', '%00010000', 'sll a'),
    RLC: withByte('draai naar links', '%10000001', 'rlc a'),
    RRC: withByte('draai naar rechts', '%10000001', 'rrc a'),
    RL: ['draai naar links via de carry', 'ld de,200', 'sla e', 'rl d ; DE keer 2'],
    RR: ['draai naar rechts via de carry', 'ld de,400', 'srl d', 'rr e ; DE gedeeld door 2'],
    RLCA: withByte('draai A naar links', '%10000001', 'rlca'),
    RRCA: withByte('draai A naar rechts', '%10000001', 'rrca'),
    RLA: withByte('draai A naar links via de carry', '%00010000', 'scf', 'rla'),
    RRA: withByte('draai A naar rechts via de carry', '%00010000', 'scf', 'rra'),
    RLD: withByte('draai hexcijfers naar links', '&H12', ...DIGITS, 'rld'),
    RRD: withByte('draai hexcijfers naar rechts', '&H12', ...DIGITS, 'rrd'),
  },
  'Springen en aanroepen': {
    JP: withByte('spring', '1', 'jp verder', 'ld a,2 ; wordt overgeslagen', 'verder: ret'),
    JR: withByte('spring dichtbij', '3', 'lus: dec a', 'jr nz,lus'),
    DJNZ: withByte('tel B af en spring', '0', 'ld b,4', 'lus: add a,10', 'djnz lus'),
    CALL: withByte(
      'roep een subroutine aan',
      '3',
      'call dubbel',
      'call dubbel',
      'ret',
      'dubbel: add a,a',
      'ret',
    ),
    RET: withByte('keer terug', '0', 'or a', 'ret z ; A is 0, dus klaar', 'ld a,99'),
    RST: withByte('roep een vast adres aan', '&HC9 ; de code van RET', 'ld (&H10),a', 'rst &H10'),
  },
  Blokken: {
    LDIR: overText('kopieer een blok vooruit', 'ldir', ...COPY),
    LDDR: overText('kopieer een blok achteruit', 'lddr', ...COPY),
    LDI: overText('kopieer een byte en ga vooruit', 'ldi', ...COPY),
    LDD: overText('kopieer een byte en ga achteruit', 'ldd', ...COPY),
    CPIR: overText('zoek vooruit', 'cpir', ...SEARCH),
    CPDR: overText('zoek achteruit', 'cpdr', ...SEARCH),
    CPI: overText('vergelijk een byte en ga vooruit', 'cpi', ...SEARCH),
    CPD: overText('vergelijk een byte en ga achteruit', 'cpd', ...SEARCH),
  },
  Poorten: {
    IN: ['lees van een poort', 'in a,(16)'],
    OUT: withByte('stuur naar een poort', '65', 'out (16),a'),
    INIR: overText('lees een blok vooruit', 'inir', ...PORT),
    INDR: overText('lees een blok achteruit', 'indr', ...PORT),
    INI: overText('lees een byte en ga vooruit', 'ini', ...PORT),
    IND: overText('lees een byte en ga achteruit', 'ind', ...PORT),
    OTIR: overText('stuur een blok vooruit', 'otir', ...PORT),
    OTDR: overText('stuur een blok achteruit', 'otdr', ...PORT),
    OUTI: overText('stuur een byte en ga vooruit', 'outi', ...PORT),
    OUTD: overText('stuur een byte en ga achteruit', 'outd', ...PORT),
  },
  'Interrupts en wachten': {
    NOP: ['doe niets', 'nop'],
    HALT: ['wacht op een interrupt', 'di', 'halt ; zonder interrupts is dit het einde'],
    DI: ['zet de interrupts uit', 'di'],
    EI: ['zet de interrupts aan', 'di', 'ld hl,1000 ; dit wordt niet onderbroken', 'ei'],
    IM: ['kies de interruptmodus', 'im 1'],
    RETI: ['keer terug van een interrupt', 'call afhandeling', 'ret', 'afhandeling: ei', 'reti'],
    RETN: ['keer terug van een NMI', 'call afhandeling', 'ret', 'afhandeling: retn'],
  },
};

const INSTRUCTION_COLUMN = 8;
const COMMENT_COLUMN = 24;

function laidOut(line: string): string {
  const [, label = '', instruction, comment = ''] = /^(\w+: )?([^;]*)(;.*)?$/.exec(line)!;
  return ((label.padEnd(INSTRUCTION_COLUMN) + instruction).padEnd(COMMENT_COLUMN) + comment).trimEnd();
}

/** By mnemonic, in the order of the pages: group by group, the commonest first. */
export const MNEMONIC_REFERENCE: Readonly<Record<string, MnemonicReference>> = Object.fromEntries(
  Object.entries(GROUPS).flatMap(([group, entries]) =>
    Object.entries(entries).map(([mnemonic, [title, ...lines]]) => [
      mnemonic,
      { title, group, example: lines.map(laidOut).join('\n') },
    ]),
  ),
);
