import type { MachineDescription } from '../../../core/machines/description.ts';
import { assemble } from '../../../core/z80/assembler/index.ts';
import { scanAssembly } from '../../../core/z80/assembler/scan.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import type { MachineKit } from '../../machines/kit.ts';
import type { Target, Translation } from './translator.ts';

/** What start-up left in the registers would only puzzle a beginner. */
const CLEAN_REGISTERS = { a: 0, f: 0, bc: 0, de: 0, hl: 0 };

/** Code without ORG goes behind the code that it uses. */
function freeOrigin(usual: number, libraries: readonly Assembly[]): number {
  return libraries
    .toSorted((one, other) => one.origin - other.origin)
    .reduce(
      (free, { origin, bytes }) => (origin <= free ? Math.max(free, origin + bytes.length) : free),
      usual,
    );
}

/** By a cell's choice of machine. Switching one on at each keystroke would take longer than assembling. */
const descriptions = new WeakMap<Target['machine'], MachineDescription>();

function descriptionOf({ machine }: Target, kit: MachineKit): MachineDescription {
  const description = descriptions.get(machine) ?? kit.create(machine.options).description;
  descriptions.set(machine, description);
  return description;
}

export function translateCode(
  cell: Target,
  text: string,
  libraries: Assembly[],
  kit: MachineKit,
): Translation {
  const { code, codeOf } = descriptionOf(cell, kit);
  const symbols = libraries.flatMap((library) => library.symbols);
  const constants = Object.fromEntries(symbols.map(({ name, value }) => [name, value]));
  const assembly = assemble(text, { origin: freeOrigin(code.origin, libraries), constants, codeOf });
  const registers = cell.after === undefined ? CLEAN_REGISTERS : {};
  return {
    program: {
      language: 'z80',
      assembly,
      libraries,
      registers,
      interrupts: cell.interrupts,
      typed: cell.typed,
    },
    own: [assembly],
    scan: scanAssembly,
    diagnostics: assembly.errors.map((error) => ({ ...error, assembly: error })),
  };
}
