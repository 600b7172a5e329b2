import type { Breakpoint } from '../../../core/debug/program.ts';
import type { Place } from '../../../core/debug/records.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import type { Registers } from '../../../core/z80/registers.ts';
import { RUN_MESSAGES } from '../../dutch/run.ts';
import type { FigureActions, Pointed } from '../../figures/figure.ts';
import type { Graph, Source } from '../../notebook/live/graph.ts';
import type { LiveProgram } from '../../notebook/live/live-program.ts';

/** Carries out what the figures of one program ask, and keeps what the reader points at. */
export class Inspector implements FigureActions {
  pointed: Pointed | undefined;
  private readonly pointedSource: Source<Pointed | undefined>;
  /** An answer to the reader, which holds for as long as the machine stands at that T-state. */
  private remark: { text: string; tstates: number } | undefined;

  constructor(
    readonly graph: Graph,
    readonly live: LiveProgram,
  ) {
    this.pointedSource = graph.source<Pointed | undefined>(`${live.cell.name}:pointed`, undefined);
  }

  get currentRemark(): string | undefined {
    return this.remark?.tstates === this.live.playback?.moment.machine.tstates
      ? this.remark?.text
      : undefined;
  }

  point(pointed: Pointed | undefined): void {
    this.pointed = pointed;
    this.pointedSource.set(pointed);
  }

  showSource(address: number): void {
    this.point({ space: 'memory', address, length: 1 });
  }

  change(action: (machine: Machine) => void): void {
    this.live.playback?.player.change(action);
  }

  setRegisters(registers: Partial<Registers>): void {
    this.change((machine) => machine.setRegisters(registers));
  }

  write(space: string, address: number, bytes: readonly number[]): void {
    this.change((machine) => machine.write(space, address, bytes));
  }

  keepAwake(awake: boolean): void {
    this.live.focused = awake;
    this.live.playback?.player.wake();
  }

  findWriter(place: Place): void {
    this.live.playback?.player.pause((session) => {
      const writer = session.findWriter(place);
      if (writer) session.seek(writer.tstates);
      const text = writer ? RUN_MESSAGES.writerFound(place, writer.line) : RUN_MESSAGES.noWriter(place);
      this.remark = { text, tstates: session.machine.tstates };
    });
  }

  toggleWatch(address: number): void {
    this.toggleBreakpoint({ on: 'write', address });
  }

  toggleBreakpoint(breakpoint: Breakpoint): void {
    const { breakLines, otherBreakpoints } = this.live;
    const others = otherBreakpoints.filter((other) => JSON.stringify(other) !== JSON.stringify(breakpoint));
    this.live.setBreakpoints(
      breakLines,
      others.length < otherBreakpoints.length ? others : [...others, breakpoint],
    );
  }
}
