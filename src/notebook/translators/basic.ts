import type { Program } from '../../../core/debug/program.ts';
import { Session } from '../../../core/debug/session.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import type { MachineKit } from '../../machines/kit.ts';
import type { Target, Translation } from './translator.ts';

export function translateBasic(
  cell: Target,
  listing: string,
  libraries: Assembly[],
  kit: MachineKit,
): Translation {
  const program: Program = { language: 'basic', listing, libraries, typed: cell.typed };
  const { faults, machine } = new Session(kit.create(cell.machine.options), program, {
    fresh: true,
    record: false,
  });
  const diagnostics = faults.map((fault) => ({ ...fault, listing: fault }));
  return { program, own: [], diagnostics, scan: machine.basic?.dialect.scan };
}
