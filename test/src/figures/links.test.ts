import { describe, expect, it } from 'vitest';
import { Session } from '../../../core/debug/session.ts';
import { createMachine } from '../../../core/index.ts';
import { assemble } from '../../../core/z80/assembler/index.ts';
import { mentions, partnersOf, stretchOf } from '../../../src/figures/basic/partners.ts';
import { edgesOf, readFrames } from '../../../src/figures/devices/signal.ts';
import { followHook } from '../../../src/figures/hooks/chain.ts';

describe('the BASIC figure', () => {
  function insidesOf(listing) {
    const machine = createMachine('spectrum');
    new Session(machine, { language: 'basic', listing }, { fresh: true, record: false }).run(2);
    return {
      line: machine.basic.lines()[0],
      variables: machine.basic.variables(),
      frames: machine.basic.frames(),
    };
  }

  it('links a variable to its name in the line and back, but not to a longer name or to quoted text', () => {
    const insides = insidesOf('10 LET a=1: LET ab=2: LET a$="a"');
    const { fields } = insides.variables.find(({ name }) => name === 'a');
    const named = mentions(insides.line, 'a');
    expect(named).toMatchObject([{ text: 'a', length: 1 }]);
    expect(partnersOf(stretchOf(fields[0]), insides)).toEqual(named.map(stretchOf));
    expect(partnersOf(stretchOf(named[0]), insides)).toEqual(fields.map(stretchOf));
  });
});

describe('the hooks figure', () => {
  function chainOf(source) {
    const machine = createMachine('p2000t');
    const { origin, bytes } = assemble(source, { origin: 0x7000 });
    machine.write('memory', origin, bytes);
    return followHook(machine.memory, { id: 'hook', address: origin, length: 3 });
  }

  it("follows a hook through the user's routine into the ROM", () => {
    expect(chainOf('jp eigen\neigen: cp 13\nret z\njp &H1386')).toEqual({
      links: [0x7003, 0x1386],
      returns: false,
    });
  });

  it('stops at a RET, and in a circle', () => {
    expect(chainOf('ret')).toEqual({ links: [], returns: true });
    expect(chainOf('jp rond\nrond: jp rond').links).toEqual([0x7003]);
  });
});

describe('the wire figure', () => {
  it('reads the byte that a program sends bit by bit', () => {
    const levels = [1, 0, ...[1, 0, 0, 0, 0, 0, 1, 0], 1];
    const source = `${levels.map((level) => `ld a,${level << 7}\nout (&H10),a`).join('\n')}\nnop\nnop\nnop\nret`;
    const machine = createMachine('z80');
    const session = new Session(
      machine,
      { language: 'z80', assembly: assemble(source, { origin: 0x8000 }) },
      { fresh: true },
    );
    session.run(1);
    const edges = edgesOf(session.trace.portWrites(), 0x10, 7, false);
    const bitTstates = 7 + 11;
    expect(readFrames(edges, bitTstates, machine.tstates)).toMatchObject([
      { value: 65, levels: levels.slice(1) },
    ]);
    expect(readFrames(edges, bitTstates, edges[1].tstates + 3 * bitTstates)).toMatchObject([
      { value: undefined, levels: [0, 1, 0] },
    ]);
    expect(edgesOf(session.trace.portWrites(), 0x50, 7, false)).toEqual([]);
  });
});
