import type { Machine } from '../../machines/machine.ts';
import type { AssembledLine, Assembly } from '../../z80/assembly.ts';
import type { Ending } from '../program.ts';

/** An address behind the last line of a stretch of code, or of data that is run as code. */
interface Edge {
  /** With another bank in the window, the same address is no edge. */
  readonly physical: number;
  readonly lastLine: AssembledLine;
  /** The program's own data lies here. A jump to it is on purpose. */
  readonly hasData: boolean;
}

const endOf = (line: AssembledLine): number => (line.address + line.bytes.length) & 0xffff;

/** The places at which a program in machine code is over. Make it right after loading. */
export class Exits {
  /** Asked after each step, so it is a table. */
  private readonly mayEnd = new Uint8Array(0x10000);
  private readonly edges = new Map<number, Edge>();

  constructor(
    private readonly machine: Machine,
    assembly: Assembly,
    private readonly returnAddress: number,
    private readonly stackBase: number,
  ) {
    const lines = assembly.lines.filter((line) => line.bytes.length > 0);
    const kinds = new Map(lines.map((line) => [line.address, line.kind]));
    for (const lastLine of lines) {
      const end = endOf(lastLine);
      const next = kinds.get(end);
      const hasData = next === 'data' && lastLine.kind === 'code';
      if (next !== undefined && !hasData) continue;
      this.edges.set(end, { physical: machine.memory.physical(end), lastLine, hasData });
      this.mayEnd[end] = 1;
    }
    this.mayEnd[returnAddress] = 1;
  }

  /** After a step from `fromPc`. `cameBack` is for a return, and for the end of a wait. */
  ending(fromPc: number, cameBack: boolean): Ending | undefined {
    const { machine } = this;
    const { pc, sp, halted, iff1 } = machine.cpu;
    if (halted) return iff1 ? undefined : { reason: 'halted' };
    if (!this.mayEnd[pc] || machine.nextStep() === 'wait') return undefined;
    if (pc === this.returnAddress && sp === this.stackBase) return { reason: 'returned' };
    const edge = this.edges.get(pc);
    if (edge?.physical !== machine.memory.physical(pc)) return undefined;
    const walkedIn = ((fromPc - edge.lastLine.address) & 0xffff) < edge.lastLine.bytes.length;
    return walkedIn || cameBack || !edge.hasData ? { reason: 'ranOffEnd' } : undefined;
  }
}
