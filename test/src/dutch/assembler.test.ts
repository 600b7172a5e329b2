import { describe, expect, it } from 'vitest';
import { assemble } from '../../../core/index.ts';
import { wordAssemblyError } from '../../../src/dutch/assembler.ts';

/** The source, the text that is underlined, and part of the message. */
const MISTAKES = [
  ['lus: jr lsu', 'lsu', 'Het label `lsu` bestaat niet. Bedoel je `lus`?'],
  ['a1: nop\n.lus: nop\na2: jr .lus', '.lus', 'Bedoel je `a1.lus`?'],
  ['ld a,300', '300', '300 past niet in A. Kies een getal van 0 tot en met 255.'],
  ['ld b,-129', '-129', 'van -128 tot en met 255'],
  ['db 20*20', '20*20', '`20*20` is 400 en dat past niet in een byte'],
  ['ld hl,70000', '70000', 'past niet in HL'],
  ['ld a,A0h', 'A0h', 'Bedoel je `0A0h`?'],
  ['ld a,FF', 'FF', 'Bedoel je `&HFF`?'],
  ['ld a,3F', '3F', 'Bedoel je `&H3F`?'],
  ['ld hl,5OOOh', '5OOOh', 'letter O in plaats van een nul. Bedoel je `5000h`?'],
  ['ld a,1O', '1O', 'Bedoel je `10`?'],
  ['ld a,O', 'O', 'Bedoel je `0`?'],
  ['ld a,%102', '%102', 'alleen 0 en 1'],
  ['ld a,1.5', '1.5', 'hele getallen'],
  ['ld a,1/0', '/', 'door nul'],
  ['ld a,"Hoi"', '"Hoi"', '`DEFM`'],
  ['db "é"', '"é"', 'het teken `é`'],
  ['db "Hoi', '"Hoi', 'niet afgesloten'],
  ['ld b,(5000h)', 'b,(5000h)', 'Schrijf `ld a,(5000h)` en daarna `ld b,a`.'],
  ['ld (5000h),65', '(5000h),65', 'Schrijf `ld a,65` en daarna `ld (5000h),a`.'],
  ['LD (DE),(HL)', '(DE),(HL)', 'Schrijf `LD A,(HL)` en daarna `LD (DE),A`.'],
  ['ld hl,de', 'hl,de', 'Schrijf `ld h,d` en daarna `ld l,e`.'],
  ['ld hl,ix', 'hl,ix', 'Schrijf `push ix` en daarna `pop hl`.'],
  ['ld hl,a', 'hl,a', 'Schrijf `ld l,a` en daarna `ld h,0`.'],
  ['ld a,hl', 'a,hl', 'HL is twee bytes'],
  ['ld 5000h,a', '5000h,a', 'Schrijf dan `(5000h)`'],
  ['ld a,(hl+1)', 'hl', 'niet rekenen met register `hl`'],
  ['add b,c', 'b,c', 'Schrijf `ld a,b` en daarna `add a,c`.'],
  ['add hl,5', 'hl,5', 'Schrijf `ld de,5` en daarna `add hl,de`.'],
  ['sub hl,de', 'hl,de', '`sbc hl,de`'],
  ['cp (5000h)', '(5000h)', 'Schrijf `ld hl,5000h` en daarna `cp (hl)`.'],
  ['push a', 'a', 'Bedoel je `push af`?'],
  ['out 94h,a', '94h,a', 'Bedoel je `(94h)`?'],
  ['out (81h),c', '(81h),c', 'altijd via A'],
  ['bit a,3', 'a,3', 'Bedoel je `bit 3,a`?'],
  ['bit 8,a', '8', 'Bit 8 bestaat niet'],
  ['rst 10', '10', 'Bedoel je `&H10`?'],
  ['mov a,b', 'mov', 'Gebruik `ld`.'],
  ['lus lod b,2', 'lod', 'Bedoel je `ld`?'],
  [' nop\n rte', 'rte', 'Bedoel je `ret`?'],
  ['inca', 'inca', 'Bedoel je `inc a`?'],
  ['10 PRINT "HOI"', 'PRINT', 'is BASIC'],
  ['ld a 5', 'a 5', 'Bedoel je `ld a,5`?'],
  ['ld a.5', 'a.5', 'Bedoel je `ld a,5`?'],
  ['ld (hl) a', '(hl) a', 'Bedoel je `ld (hl),a`?'],
  ['lus: jr nz lus', 'nz lus', 'Bedoel je `jr nz,lus`?'],
  ['ld a,5 vijf in A', 'vijf in A', 'Zet er dan `;` voor'],
  ['ld a,', ',', 'ontbreekt een waarde'],
  ['ld a', 'a', 'nog niet af'],
  ['ld a,(5', '(', 'gaat niet meer dicht'],
  ['jp nz', 'nz', 'een komma en een label'],
  ['jr po,0', 'po,0', 'Gebruik `JP PO`.'],
  ['jp (5000h)', '(5000h)', 'Bedoel je `5000h`?'],
  ['jr ver\nds 200\nver:', 'ver', '200 bytes vooruit'],
  ['ld a,(ix+128)', '+128', '-128 tot en met 127'],
  ['lus: nop\nLUS: nop', 'LUS', 'al op regel 1'],
  ['c: nop', 'c', 'naam van een register'],
  ['x equ x+1', 'x', 'hangt van zichzelf af'],
  ['db x\nx equ y\ny equ nergens', 'nergens', 'bestaat niet'],
  ['m macro\nlus: nop\nendm\nm\nm', 'lus', '`LOCAL lus`'],
  ['m macro n\nld a,n\nendm\nm 1\nm 300', '300', 'past niet in A'],
  ['m macro n\nendm\nm', 'm', 'verwacht 1 waarde en krijgt er 0'],
  ['if 1\nnop', 'if', '`ENDIF`'],
  ['rept 2\nnop', 'rept', '`ENDM`'],
  ['nop\norg 0\nret', 'ret', 'al bytes van regel 1'],
  ['org 0FFFFh\njp 0\nnop', 'jp', 'voorbij &HFFFF'],
];

describe('wordAssemblyError', () => {
  it.each(MISTAKES)('marks the one mistake in %j and says what to try', (source, marked, advice) => {
    const lines = source.split('\n');
    const found = assemble(source).errors.map((error) => [
      lines[error.line - 1].slice(error.from, error.to),
      wordAssemblyError(error),
    ]);
    expect(found).toEqual([[marked, expect.stringContaining(advice)]]);
  });

  it('has a message for every mistake in a source, in order', () => {
    const { errors } = assemble('jp weg\nld a,300\nnop\nmov a,b');
    expect(errors.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '1 unknownName',
      '2 byteTooBig',
      '4 foreignInstruction',
    ]);
  });
});
