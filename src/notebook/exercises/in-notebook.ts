import type { MachineKit } from '../../machines/kit.ts';
import { buildCartridge } from '../cartridge.ts';
import { compile, type Sources } from '../compile.ts';
import type { ProgramCell } from '../notebook.ts';
import type { Bench } from './answer.ts';

export function benchFor(cell: ProgramCell, sources: Sources, kit: MachineKit): Bench {
  const cartridge = buildCartridge(cell, sources, kit).image;
  return {
    createMachine: () => kit.create({ ...cell.machine.options, cartridge }),
    compile: (source) => compile(cell, source, sources, kit),
  };
}
