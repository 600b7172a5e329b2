import { COMPILE_MESSAGES as MESSAGES } from '../dutch/compiling.ts';
import type { MachineKit } from '../machines/kit.ts';
import type { Compiled, Sources } from './compile.ts';
import type { ProgramCell } from './notebook.ts';

/** What a ROM holds where nothing was burnt into it. */
const UNWRITTEN = 0xff;

/** Joins the cells that `cartridge=` names, a bank each. Code lies in its bank where its ORG lies in a window. */
export function buildCartridge(
  cell: ProgramCell,
  sources: Sources,
  kit: MachineKit,
): { image?: Uint8Array; problem?: string } {
  if (cell.cartridge.length === 0) return {};
  if (!kit.cartridgeBanks) return { problem: MESSAGES.noCartridgeSlot() };
  const { size, most } = kit.cartridgeBanks(cell.machine.options);
  if (cell.cartridge.length > most) return { problem: MESSAGES.tooManyBanks(most) };
  const image = new Uint8Array(cell.cartridge.length * size).fill(UNWRITTEN);
  for (const [bank, name] of cell.cartridge.entries()) {
    const { program, assemblies } = sources.get(name) as Compiled;
    if (!program) return { problem: MESSAGES.brokenCell(name) };
    const [{ origin, bytes }] = assemblies;
    const offset = origin % size;
    if (offset + bytes.length > size) return { problem: MESSAGES.bankOverflows(name, size / 1024) };
    image.set(bytes, bank * size + offset);
  }
  return { image };
}
