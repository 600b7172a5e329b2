import { Emitter } from '../emitter.ts';

/** One instruction on the fields of the CPU, a call for each machine cycle. */
export class WatchedEmitter extends Emitter {
  private readonly sections: (() => void)[] = [];

  wrap(instruction: () => void): void {
    this.emit('export function stepWatched(cpu: Z80): void {', 'cpu.afterEi = cpu.afterLoadAir = false;');
    instruction();
    this.emit('}');
    for (const emitSection of this.sections) emitSection();
  }

  section(name: string, parameters: readonly string[], body: () => void): void {
    this.emit(`${name}(${['cpu', ...parameters].join(', ')});`);
    this.sections.push(() => {
      const declared = ['cpu: Z80', ...parameters.map((parameter) => `${parameter}: number`)];
      this.emit('', `function ${name}(${declared.join(', ')}): void {`);
      body();
      this.emit('}');
    });
  }

  protected register(name: string): string {
    return `cpu.${name}`;
  }

  fetchOpcode(target: string): void {
    this.emit(`${target} = fetchOpcode(cpu);`);
  }

  fetchByte(target: string): void {
    this.emit(`${target} = fetchByte(cpu);`);
  }

  read(target: string, address: string): void {
    this.emit(`${target} = readByte(cpu, ${address});`);
  }

  write(address: string, value: string): void {
    this.emit(`writeByte(cpu, ${address}, ${value});`);
  }

  idle(address: string, tstates: number): void {
    this.emit(`idle(cpu, ${address}, ${tstates});`);
  }

  input(target: string, port: string): void {
    this.emit(`${target} = readPort(cpu, ${port});`);
  }

  output(port: string, value: string): void {
    this.emit(`writePort(cpu, ${port}, ${value});`);
  }

  nextByte(): string {
    return 'cpu.memory.peek(cpu.pc)';
  }

  endRun(): void {
    this.emit('cpu.yieldRequested = true;');
  }

  continueStep(): void {
    this.emit('return stepWatched(cpu);');
  }

  stopBeforeTrap(): void {}

  noteLoadAir(): void {
    this.emit('cpu.afterLoadAir = true;');
  }
}
