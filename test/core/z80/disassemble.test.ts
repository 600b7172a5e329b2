import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assemble, disassemble } from '../../../core/index.ts';
import { decode } from '../../../core/z80/decode.ts';

const texts = (bytes, origin = 0, options?) => disassemble(bytes, origin, options).map(({ text }) => text);

function reassembled(text, origin) {
  const { bytes, errors } = assemble(text, { origin });
  return errors.length > 0 ? errors : [...bytes];
}

describe('disassemble', () => {
  it('writes numbers with &H, offsets with a sign and jumps by their target', () => {
    const bytes = [0x21, 0, 0x50, 0xdd, 0x36, 0xfe, 7, 0x10, 0xf7, 0xff];
    expect(texts(bytes, 0x8000)).toEqual(['LD HL,&H5000', 'LD (IX-2),&H07', 'DJNZ &H8000', 'RST &H38']);
  });

  it('writes the names that it is given', () => {
    const nameOf = (address) => (address === 0x104a ? 'toon' : undefined);
    expect(texts([0xcd, 0x4a, 0x10, 0x3a, 0, 0], 0, { nameOf })).toEqual(['CALL toon', 'LD A,(&H0000)']);
  });

  it('writes a twin opcode, an idle prefix and a cut-off end as bytes', () => {
    const expected = ['DEFB &HED,&H4C ; NEG', 'DEFB &HDD', 'NOP', 'DEFB &HC3,&H01'];
    expect(texts([0xed, 0x4c, 0xdd, 0, 0xc3, 1])).toEqual(expected);
  });

  it('gives back every opcode behind every prefix', () => {
    for (const prefix of [[], [0xcb], [0xed], [0xdd], [0xfd], [0xdd, 0xcb, 0x80], [0xfd, 0xcb, 0x7f]]) {
      const bytes = Array.from({ length: 256 }, (_, opcode) => [...prefix, opcode, 0x80, 0x7f]).flat();
      expect(reassembled(texts(bytes).join('\n'), 0)).toEqual(bytes);
    }
  });

  it('turns any bytes into text that assembles to the same bytes, line by line and whole', () => {
    const byte = fc.oneof(fc.noBias(fc.nat(255)), fc.constantFrom(0xcb, 0xdd, 0xed, 0xfd, 0x18, 0x10));
    const place = fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 0xffff));
    const property = fc.property(fc.array(byte, { maxLength: 24 }), place, (bytes, wanted) => {
      const origin = Math.min(wanted, 0x10000 - bytes.length);
      expect(reassembled(texts(bytes, origin).join('\n'), origin)).toEqual(bytes);
      for (const { address, length, text } of disassemble(bytes, origin)) {
        expect(reassembled(text, address)).toEqual(bytes.slice(address - origin, address - origin + length));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('decode', () => {
  it('reads an instruction that lies across the top of memory', () => {
    const memory = { 0xfffe: 0xfd, 0xffff: 0xcb, 0: 0xfb, 1: 0x5e };
    expect(decode((address) => memory[address], 0xfffe)).toMatchObject({
      instruction: { mnemonic: 'BIT', operands: ['3', '(IY+d)'] },
      values: [3, -5],
      length: 4,
    });
  });
});
