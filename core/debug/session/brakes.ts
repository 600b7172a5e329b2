import type { Machine } from '../../machines/machine.ts';
import type { StepKind, Watcher } from '../../machines/watcher.ts';
import type { Breakpoint } from '../program.ts';
import { opensLine, type Goal } from './goals.ts';
import { BEGINS, type Progress } from './progress.ts';

/** What ends one run of a session early. It watches after the `Progress`, whose view of the next step it uses. */
export class Brakes implements Watcher {
  /** At a breakpoint or the goal. */
  stopped = false;
  hit: Breakpoint | undefined = undefined;
  /** Watching writes slows a machine down, so it is left out unless a breakpoint asks for it. */
  readonly write: Watcher['write'];
  private wasOver: boolean;

  /** No step that begins at `passAt` is stopped: the run starts there. */
  constructor(
    private readonly machine: Machine,
    private readonly progress: Progress,
    private readonly breakpoints: readonly Breakpoint[],
    private readonly goal: Goal | undefined,
    private readonly passAt: number | undefined,
  ) {
    this.wasOver = progress.state.ending !== undefined;
    if (!breakpoints.some(({ on }) => on === 'write')) return;
    this.write = (address) => {
      if (progress.stepping) this.stopAt((point) => point.on === 'write' && point.address === address);
    };
  }

  /** The program came to its end during this run. */
  get reachedEnd(): boolean {
    return this.progress.state.ending !== undefined && !this.wasOver;
  }

  beforeStep(kind: StepKind): void {
    const { machine, progress } = this;
    if (!progress.state.ending) this.wasOver = false;
    const isUnanswered = kind === 'routine' && !machine.routineAt(machine.cpu.pc);
    if (isUnanswered || this.reachedEnd || progress.state.wantsCommand) return machine.pause();
    if (machine.tstates === this.passAt) return;
    if (this.breakpoints.length > 0 && kind !== 'wait' && kind !== 'interrupt') {
      this.stopAt((point) => this.isReached(point));
    }
    if (progress.begins !== BEGINS.nothing && this.goal?.()) this.stop();
  }

  /** A port of one byte matches whatever is on the upper half of the address bus. */
  port(_direction: 'in' | 'out', port: number): void {
    if (this.breakpoints.length === 0) return;
    this.stopAt((point) => point.on === 'port' && point.port === (point.port > 0xff ? port : port & 0xff));
  }

  private isReached(point: Breakpoint): boolean {
    const { cpu, basic } = this.machine;
    if (point.on === 'address') return point.address === cpu.pc;
    const statement = this.progress.startingStatement;
    if (point.on !== 'line' || !basic || statement?.line !== point.line) return false;
    return opensLine(basic, statement);
  }

  private stopAt(matches: (point: Breakpoint) => boolean): void {
    const point = this.breakpoints.find(matches);
    if (!point) return;
    this.hit ??= point;
    this.stop();
  }

  private stop(): void {
    this.stopped = true;
    this.machine.pause();
  }
}
