import { createHash } from 'node:crypto';
import { assemble, createMachine, Session } from '../../../core/index.ts';

export function assembleFor(machine, source) {
  const assembly = assemble(source.replaceAll(' / ', '\n'), { origin: machine.description.code.origin });
  if (assembly.errors.length > 0) throw new Error(JSON.stringify(assembly.errors));
  return assembly;
}

export const addressOf = (assembly, name) => assembly.symbols.find((symbol) => symbol.name === name).value;

/** A machine that stands at the first instruction. */
export function machineWith(source, model = 'z80', options = undefined) {
  const machine = createMachine(model, options);
  if (model !== 'z80') machine.runUntilIdle(10);
  const assembly = assembleFor(machine, source);
  machine.write('memory', assembly.origin, assembly.bytes);
  machine.setRegisters({ pc: assembly.entry, sp: machine.description.code.stack });
  return { machine, at: (name) => addressOf(assembly, name) };
}

export function codeSession(source, { model = 'z80', record = true, ...preparation } = {}) {
  const machine = createMachine(model);
  const assembly = assembleFor(machine, source);
  const session = new Session(
    machine,
    { language: 'z80', assembly, ...preparation },
    { fresh: true, record },
  );
  return { session, machine, at: (name) => addressOf(assembly, name) };
}

/** The whole state, short enough to compare and to read in a failure. */
export function fingerprint(machine) {
  const digest = (view) => createHash('md5').update(view).digest('hex');
  return JSON.stringify(machine.snapshot(), (_, value) =>
    ArrayBuffer.isView(value) ? digest(value) : value,
  );
}

/** For the P2000T: switches banks, writes in them and reads keys through the monitor, with interrupts on. */
export const BUSY_PROGRAM = `
  EI / LD HL,&HE000
round: INC C / LD A,C / AND 3 / OUT (&H94),A / LD (HL),C / INC L
  LD B,C / PUSH BC
delay: DJNZ delay
  CALL &H29 / CALL NZ,&H26 / LD (&H5000),A / POP BC / BIT 1,C / JR Z,round
  HALT / JR round`;
