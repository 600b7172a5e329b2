import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assemble } from '../../../../core/index.ts';

const hexOf = (bytes) => Buffer.from(bytes).toString('hex');

function expectBytes(source, hex, options?) {
  const { bytes, errors } = assemble(source, options);
  expect(errors).toEqual([]);
  expect(hexOf(bytes)).toBe(hex.replaceAll(' ', '').toLowerCase());
}

describe('source as people write it', () => {
  it.each([
    ['\ufeffnop\rret\r\x1a\x1arommel', '00 C9'],
    ['db “Hoi”,‘a’,"z’n", "a\u00a0b"', '486F69 61 7A276E 612062'],
    ['ex af,af’ ; zo’n\nld a,–1', '08 3EFF'],
    ["db 'it''s',''''\ncp '''\ncp \"\\\"\ncp '\\'", '69742773 27 FE27 FE5C FE5C'],
    ['db "a\\n\\x80\\"",""', '61 0A 80 22'],
    ['db "ab"+128\ndc "ab"\ndz "a"', '61E2 61E2 6100'],
    ['db 17q,17o,&O17,12d,%1111_0000,&X11,&BC,0b', '0F 0F 0F 0C F0 03 BC 00'],
    ['m equ 7\ndb m&3,m &3,m%4,m %10,m & &H3,m&&H3,9&m,(m)&1', '03 03 03 07 03 03 01 01'],
    ['and ~81h\nand not 81h\nld hl,~8001h', 'E67E E67E 21FE7F'],
    ['db high(1234h)+1,<1234h,>1234h,2>1,1+1 shl 2,-7/2', '13 34 12 FF 05 FD'],
    ['ld xh,1\nld a,hx\ninc ly\nsli b\nsl1 b\nin (c)\nin f,(c)', 'DD2601 DD7C FD2C CB30 CB30 ED70 ED70'],
    ['jp hl\njp [ix]\nex hl,de\nout (bc),a\nrst 38h\nbit (1+2),a', 'E9 DDE9 EB ED79 FF CB5F'],
    ['ld a,1 : ret\nrlca:rlca\nnop \\ nop', '3E01C9 0707 0000'],
    ['* commentaar\n5 ; begin\n10 ORG 0\n20 LUS DJNZ LUS // meer', '10FE'],
    ['één: jr ÉÉN\ncafe\u0301 jr café', '18FE 18FE'],
    ['sub: call sub\nhalt: jr halt\nbyte ld a,1\njp byte', 'CD0000 18FE 3E01 C30500'],
    ['low: ld a,low\nhigh equ 3\nld a,high+1\nmod db mod', '3E00 3E04 04'],
    ['jr end\nend\nret\nend\nrommel', '1800 C9'],
    ['a1: jr .end\n.end ret\na2: jr a1.end', '1800 C9 18FD'],
    ['text db "a"\nlist dw text\nblock ds 1\ntitle\n dw title', '61 0000 00 0400'],
    ['p equ 5\nf equ 6\nld a,p\nld b,f\njp p,p\nld a,hx\nhx equ 9', '3E05 0606 F20500 3E09'],
    ['x1: x2: nop\nx3:: dw x2,x3', '00 0000 0100'],
    ['  begin\n      nop\n  lus\n  jr lus', '00 18FE'],
    [' cpu z80\n fname "a.bin"\n .z80\n aseg\n nop\n align 4\n rb 1', '00 000000 00'],
    ['ds size,1\nl2: db l2\nsize equ half*2\nhalf equ 1', '0101 02'],
    ['org start\ndw $\nstart equ 100h', '0001'],
    ['if later\nnop\nelse\nret\nendif\nlater equ 0', 'C9'],
    ['x equ 1\nif not x\ndb 1\nelseif x=1\ndb 2\nelse\ndb 3\nendif', '02'],
    ['x equ 1\nifdef x\ndb 1\nendif\nifndef x\nwat dan ook\nendif', '01'],
    ['n = 0\nrept 3\ndb n\nn = n+1\nendr\ndup 2\nnop\nedup', '000102 0000'],
    ['rept 2,y\nrept 2,x\ndb y*16+x\nendm\nendm', '00 01 10 11'],
    ['n set 1\nn set n+1\nx set n,a', 'CBD7'],
    ['irp pair,bc,de\npush pair\nendm', 'C5 D5'],
    ['w: macro a, b\n.l: ld a,b\ndjnz .l\nendm\nw c,1\nw d,(hl)', '0E01 10FC 56 10FD'],
    ['macro tel n\nif n=0\nexitm\nendif\ndb n\ntel n-1\nendm\nhier tel 3', '030201'],
    ['macro w\nlocal uit\njr uit\nuit: endm\nw\nw', '1800 1800'],
    ['nop\nphase 100h\nhier: jp hier\ndephase\ndw $', '00 C30001 0400'],
    ['org 4\ndb 2\norg 1\ndb 1', '01 00 00 02'],
    ['org 0FFFEh\njr 5', '1805'],
  ])('assembles %j', (source, hex) => expectBytes(source, hex));

  it('assembles the workloads to their recorded bytes', () => {
    const folder = new URL('../fixtures/workloads/', import.meta.url);
    const expected = JSON.parse(readFileSync(new URL('expected.json', folder), 'utf8'));
    const names = readdirSync(folder).filter((name) => name.endsWith('.asm'));
    expect(names).toHaveLength(4);
    for (const name of names) {
      expectBytes(readFileSync(new URL(name, folder), 'utf8'), expected[name.replace('.asm', '')].bytes);
    }
  });

  it('follows a chain of 5,000 names that are each defined later', () => {
    const chain = Array.from({ length: 5000 }, (_, index) => `n${index} equ n${index + 1}+1`);
    expectBytes(['dw n0', ...chain, 'n5000 equ $'].join('\n'), '8A13');
  });

  it('takes an origin, constants and a character set from its caller', () => {
    const options = { origin: 0x100, constants: { Bank: 3, eigen: 1 }, codeOf: () => 0x23 };
    expectBytes('db BANK,eigen,"£"\ndw $\neigen equ 2', '03 02 23 0301', options);
  });
});

describe('the result', () => {
  const source = 'org 8000h\nN equ 2\nStart: djnz start\n.t: db 1\nrept N\nnop\nendm\nend start+1';

  it('maps each line to its address, bytes and T-states', () => {
    expect(assemble(source).lines.map((line) => ({ ...line, bytes: hexOf(line.bytes) }))).toEqual([
      { line: 3, address: 0x8000, bytes: '10fe', kind: 'code', tstates: 13, shortTstates: 8 },
      { line: 4, address: 0x8002, bytes: '01', kind: 'data' },
      { line: 5, address: 0x8003, bytes: '0000', kind: 'code', tstates: 8 },
    ]);
  });

  it('has the entry and the names as they were written', () => {
    expect(assemble(source)).toMatchObject({
      entry: 0x8001,
      symbols: [
        { name: 'N', value: 2, kind: 'constant', line: 2 },
        { name: 'Start', value: 0x8000, kind: 'label', line: 3 },
        { name: 'Start.t', value: 0x8002, kind: 'label', line: 4 },
      ],
    });
  });
});
