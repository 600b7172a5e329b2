/** What one mnemonic does, told in machine cycles and statements. The opcode has been fetched. */
export type Meaning = (code: Emitter, operands: readonly string[]) => void;
export type Meanings = Record<string, Meaning>;

export interface Case {
  /** None for the default case. */
  readonly values: readonly number[];
  emit(): void;
}

export function hex(value: number): string {
  return `0x${value.toString(16).padStart(2, '0')}`;
}

/**
 * Collects the TypeScript of one variant of the CPU. In the text, `$a` is register A wherever the variant keeps it.
 * A `target` is the left side of an assignment, such as `$a` or `const value`. An address is already within 16 bits.
 */
export abstract class Emitter {
  private readonly lines: string[] = [];

  /** The whole function around the decoding of one instruction. */
  abstract wrap(instruction: () => void): void;
  protected abstract register(name: string): string;

  /** A part that may become a function of its own. It uses no locals from outside but `parameters`. */
  abstract section(name: string, parameters: readonly string[], body: () => void): void;

  abstract fetchOpcode(target: string): void;
  abstract fetchByte(target: string): void;
  abstract read(target: string, address: string): void;
  abstract write(address: string, value: string): void;
  /** Internal T-states, with `address` left on the bus. */
  abstract idle(address: string, tstates: number): void;
  abstract input(target: string, port: string): void;
  abstract output(port: string, value: string): void;
  /** An expression for the byte at PC, which takes no time. */
  abstract nextByte(): string;

  /** A run ends after this instruction. */
  abstract endRun(): void;
  /** The next opcode belongs to the same step. Nothing may follow this. */
  abstract continueStep(): void;
  /** Called when the first ED is fetched: a run that is under way ends before ED ED. */
  abstract stopBeforeTrap(): void;
  /** Called at the end of LD A,I and LD A,R. */
  abstract noteLoadAir(): void;

  emit(...statements: string[]): void {
    this.lines.push(...statements);
  }

  /** Instructions that compute flags leave them in Q too. */
  setFlags(...parts: string[]): void {
    this.emit(`$q = $f = ${parts.join(' | ')};`);
  }

  /** Internal T-states straight after an opcode fetch, while the refresh address is on the bus. */
  idleAfterFetch(tstates: number): void {
    this.idle('(cpu.i << 8) | cpu.r', tstates);
  }

  /** Internal T-states with the address of the last operand byte on the bus. */
  idleAfterOperand(tstates: number): void {
    this.idle('($pc - 1) & 0xffff', tstates);
  }

  /** Without a condition, always. */
  when(condition: string | undefined, body: () => void): void {
    if (condition === undefined) return body();
    this.emit(`if (${condition}) {`);
    this.branch(body);
    this.emit('}');
  }

  /** A switch whose cases each finish the instruction. */
  dispatch(selector: string, cases: readonly Case[]): void {
    this.emit(`switch (${selector}) {`);
    for (const { values, emit } of cases) {
      const labels = values.map((value) => `case ${hex(value)}:`).join(' ');
      this.emit(`${labels || 'default:'} {`);
      this.ending(emit);
      this.emit('break;', '}');
    }
    this.emit('}');
  }

  protected branch(body: () => void): void {
    body();
  }

  protected ending(body: () => void): void {
    body();
  }

  toString(): string {
    let depth = 0;
    const indented = this.lines.map((line) => {
      if (line.startsWith('}')) depth--;
      const indent = '  '.repeat(depth);
      if (line.endsWith('{')) depth++;
      return indent + line;
    });
    return indented.join('\n').replace(/\$(\w+)/g, (_, name: string) => this.register(name));
  }
}
