/**
 * The machine cycles that the generated code is made of. Each lets its time pass first, so memory and ports are
 * reached with `cpu.tstates` at the end of the cycle.
 */
import type { Z80 } from './cpu.ts';

function passMemoryCycle(cpu: Z80, address: number, tstates: number): void {
  const { contention } = cpu;
  cpu.tstates += contention === undefined ? tstates : tstates + contention.memory(address, cpu.tstates);
}

function passPortCycle(cpu: Z80, port: number): void {
  const { contention } = cpu;
  cpu.tstates += contention === undefined ? 4 : 4 + contention.port(port, cpu.tstates);
}

/** An M1 cycle, which also counts in the lower seven bits of R. */
export function fetchOpcode(cpu: Z80): number {
  const { pc } = cpu;
  passMemoryCycle(cpu, pc, 4 + cpu.fetchWait);
  cpu.r = (cpu.r & 0x80) | ((cpu.r + 1) & 0x7f);
  cpu.pc = (pc + 1) & 0xffff;
  return cpu.memory.peek(pc);
}

export function fetchByte(cpu: Z80): number {
  const { pc } = cpu;
  passMemoryCycle(cpu, pc, 3);
  cpu.pc = (pc + 1) & 0xffff;
  return cpu.memory.peek(pc);
}

export function readByte(cpu: Z80, address: number): number {
  passMemoryCycle(cpu, address, 3);
  return cpu.memory.read(address);
}

export function writeByte(cpu: Z80, address: number, value: number): void {
  passMemoryCycle(cpu, address, 3);
  cpu.memory.write(address, value);
}

/** T-states in which the CPU works inside and leaves `address` on the bus. */
export function idle(cpu: Z80, address: number, tstates: number): void {
  const { contention } = cpu;
  if (contention === undefined) {
    cpu.tstates += tstates;
    return;
  }
  let now = cpu.tstates;
  for (let left = tstates; left > 0; left--) now += 1 + contention.memory(address, now);
  cpu.tstates = now;
}

export function readPort(cpu: Z80, port: number): number {
  passPortCycle(cpu, port);
  return cpu.ports.read(port) & 0xff;
}

export function writePort(cpu: Z80, port: number, value: number): void {
  passPortCycle(cpu, port);
  cpu.ports.write(port, value);
}

/** For the fast variant, which keeps the time and PC to itself. True when it has to stop after this instruction. */
export function writeUnmapped(
  cpu: Z80,
  address: number,
  value: number,
  tstates: number,
  pc: number,
): boolean {
  cpu.tstates = tstates;
  cpu.pc = pc;
  cpu.memory.onUnmappedWrite?.(address, value & 0xff);
  return cpu.yieldRequested;
}
