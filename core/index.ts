export { FileFault } from './file-fault.ts';
export type { MachineDescription, Model } from './machines/description.ts';
export { createMachine } from './machines/list.ts';
export type { Machine, Snapshot } from './machines/machine.ts';
export type { Watcher } from './machines/watcher.ts';
export type { Registers } from './z80/registers.ts';
export { assemble } from './z80/assembler/index.ts';
export type { AssembleOptions, Assembly, AssemblyError } from './z80/assembly.ts';
export { disassemble } from './z80/disassemble.ts';
