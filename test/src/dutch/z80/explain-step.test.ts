import { describe, expect, it } from 'vitest';
import { recordStep } from '../../../../core/debug/record-step.ts';
import { assemble, createMachine } from '../../../../core/index.ts';
import { INSTRUCTIONS } from '../../../../core/z80/instructions.ts';
import { explainStep } from '../../../../src/dutch/z80/explain-step.ts';
import { randomSteps } from './random-step.ts';

/** Words everything by its id, so that these tests do not depend on one machine's Dutch. */
const byId = (word) => new Proxy({}, { get: (_, id) => word(id) });
const tagged = byId((id) => `<${id}>`);
const wording = {
  regions: tagged,
  selectors: tagged,
  ports: tagged,
  systemVariables: tagged,
  hooks: tagged,
  banks: byId((group) => (number) => `${group} ${number}`),
  routines: byId((name) => ({ title: `<${name}>`, text: 'Eerste zin. Tweede zin.' })),
};

function start(source, machine = createMachine('z80')) {
  const { origin, bytes, symbols, errors } = assemble(source, { origin: 0x8000 });
  expect(errors).toEqual([]);
  machine.write('memory', origin, bytes);
  machine.setRegisters({ pc: origin, sp: 0x9f00, f: 0, iff1: 0, iff2: 0 });
  return () => explainStep(recordStep(machine), { machine, wording, symbols });
}

/** The explanation of the last statement on the first line, each of which takes one step. */
function explained(source, machine?) {
  const next = start(source, machine);
  return source.split('\n')[0].split(' : ').map(next).at(-1);
}

function startedP2000T() {
  const machine = createMachine('p2000t');
  machine.runUntilIdle(5);
  machine.prepareForCode();
  return machine;
}

describe('explainStep', () => {
  it('explains every opcode in at most three sentences', () => {
    const machine = createMachine('z80');
    for (const instruction of INSTRUCTIONS) {
      for (const step of randomSteps(machine, instruction, 6)) {
        const text = explainStep(step, { machine, wording });
        expect(text).toMatch(new RegExp(`^\`${instruction.mnemonic}\\b[^\`]*\` [a-z].+\\.$`));
        expect(text).not.toMatch(/undefined|NaN|[{}]| {2}/);
        expect(text.split('. ').length, text).toBeLessThanOrEqual(3);
      }
    }
  });

  it.each([
    [
      'ld a,200 : ld b,100 : add a,b',
      '`ADD A,B` telde 200 en 100 op. Dat is 300 en past niet in een byte: A is nu 44 en de carryvlag staat aan.',
    ],
    ['ld a,255 : scf : adc a,0', 'telde 255, 0 en de carry (1) op. Dat is 256'],
    ['ld a,5 : sub 7', 'trok 7 af van 5. Dat is -2 en lager dan 0 kan niet: A is nu 254'],
    [
      'ld a,5 : ld hl,x : sub (hl)\nx: db 5',
      'las 5 van adres &H8006 (`x`) en trok 5 af van 5. A is nu 0 en de nulvlag',
    ],
    ['ld hl,1000 : ld de,300 : sbc hl,de', 'trok 300 en de carry (0) af van 1000. HL is nu 700.'],
    ['xor a : ld hl,1 : add hl,hl', 'telde 1 en 1 op. HL is nu 2.'],
    ['ld a,5 : cp 9', 'vergeleek A (5) met 9. A is kleiner'],
    ['ld a,255 : inc a', 'van 255 naar 0. Hoger kan niet'],
    ['ld bc,1 : dec bc', 'De nulvlag merkt dat niet'],
    ['ld a,12 : and 10', 'in %00001100 én in %00001010 aan staan. A is nu %00001000 (8).'],
    ['ld a,&H19 : add a,3 : daa', 'van &H1C naar &H22'],
    ['ld a,129 : scf : rra', '%10000001 (129) werd %11000000 (192). Er viel rechts een 1 uit'],
    ['ld ixh,4 : ld c,ixh : bit 2,c', 'In %00000100 is die bit 1, dus de nulvlag staat uit.'],
    [
      'ld ix,9002h : set 1,(ix-2),d',
      'op adres &H9000 aan: %00000000 werd %00000010 (2), en dat staat ook in D.',
    ],
    ['ld a,(tekst+1)\ntekst: db "Ho"', 'las de byte op adres &H8004 (`tekst+1`). A is nu 111.'],
    ['ld hl,258 : ld (9000h),hl', 'de lage byte, 2, en erna de hoge, 1.'],
    [
      'ld bc,7 : push bc : pop de',
      'haalde 7 van de stapel en zette dat in DE. SP ging 2 omhoog, naar &H9F00.',
    ],
    ['ld de,1 : ld hl,2 : ex de,hl', 'DE is nu 2 en HL is 1.'],
    ['xor a : jr z,uit\nuit: nop', '`JR Z,uit` sprong naar `uit` (&H8003), want de nulvlag staat aan.'],
    ['xor a : jp nz,0', 'sprong niet, want de nulvlag staat aan.'],
    ['scf : ret nc', 'keerde niet terug, want de carryvlag staat aan.'],
    ['ld b,1 : djnz $', 'verlaagde B van 1 naar 0. B is 0, dus de lus is klaar'],
    ['call 9000h', 'riep de subroutine op &H9000 aan. Het terugkeeradres &H8003 ligt nu op de stapel.'],
    [
      'ld hl,8000h : ld bc,2 : lddr',
      'kopieerde 33 van adres &H8000 naar adres &H0000. HL en DE gingen 1 omlaag',
    ],
    [
      'ld a,62 : ld hl,8000h : ld bc,9 : cpir',
      'Gevonden: de nulvlag staat aan. HL ging 1 omhoog en BC is nu 8.',
    ],
    ['in a,(16)', 'las 255 van poort &H10 en zette dat in A.'],
    ['db 0DDh,4', '`INC B` verhoogde B van 0 naar 1.'],
    ['db 0EDh,0', 'De bytes &HED en &H00 vormen geen instructie.'],
    ['halt : nop', 'De processor staat stil'],
    ['ei : halt : nop', 'wacht na `HALT` op een interrupt'],
  ])('tells the real values of %j', (source, expected) => {
    expect(explained(source)).toContain(expected);
  });

  it.each([
    ['ld a,65 : ld (5000h),a', /naar adres &H5000 \(<\w+>\)\. Op het scherm is 65 het teken “A”\.$/],
    ['ld (1000h),a', /Maar op &H1000 zit ROM.*verloren\.$/],
    ['ld hl,(6010h)', /adres &H6010 \(<clock>\)/],
    [
      'ld a,3 : out (94h),a',
      /\(<bank>\)\. In het venster vanaf &HE000 zit nu bank 3; bank 0 .* houdt zijn inhoud\.$/,
    ],
    ['ld a,3 : out (94h),a : ld (0E000h),a', /naar adres &HE000 \(bank 3\)\.$/],
    ['xor a : out (94h),a', /Er wisselde geen bank\.$/],
    ['call 104Ah', /riep de subroutine op &H104A \(<\w+>\) aan/],
    ['call 29h', /riep de subroutine op &H0029 \(<\w+>\) aan/],
    ['call 29h : nop', /ingebouwde subroutine op &H0029 uit: <\w+>\. Eerste zin\.(?! Tweede)/],
  ])('says what %j means on a P2000T', (source, expected) => {
    expect(explained(source, startedP2000T())).toMatch(expected);
  });

  it('says where an interrupt broke in and where it went', () => {
    const next = start('ei\njr $', startedP2000T());
    const texts = Array.from({ length: 5000 }, next);
    expect(texts.find((text) => text.startsWith('Een interrupt'))).toMatch(
      /&H8001 op de stapel.*sprong naar &H/,
    );
  });
});
