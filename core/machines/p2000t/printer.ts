import type { Mixer } from '../../chips/mixer.ts';
import { BITS_IN_FRAME, levelsOf, PrinterLine, type PrinterLineState } from '../../chips/printer-line.ts';
import { PrinterPaper, type PrinterState } from '../../chips/printer-paper.ts';
import type { PageTable } from '../../chips/page-table.ts';
import { CLOCK_HZ, MONITOR } from './addresses.ts';

const FASTEST_BAUD = 2400;
const LOUDNESS = 0.2;

export interface SerialPrinterState {
  paper: PrinterState;
  line: PrinterLineState;
  busyUntil: number;
}

/** A matrix printer on bit 7 of port 10. It is always set to the speed that the monitor sends at. */
export class SerialPrinter {
  readonly paper = new PrinterPaper();
  readonly line = new PrinterLine((byte) => this.paper.print(byte));
  /** When the last byte of `send` has gone out. */
  private busyUntil = 0;

  constructor(private readonly memory: PageTable) {}

  get baud(): number {
    return FASTEST_BAUD / ((this.memory.peek(MONITOR.printerSpeed) & 0x7f) + 1);
  }

  setLevel(tstates: number, level: number, mixer: Mixer | undefined): void {
    this.line.setLevel(tstates, level, CLOCK_HZ / this.baud);
    mixer?.setLevel('printer', tstates, level ? 0 : LOUDNESS);
  }

  /** Puts the bits of a byte on the line ahead of time, behind those before it. Gives the T-states that they take. */
  send(byte: number, tstates: number, mixer: Mixer | undefined): number {
    const bitTstates = Math.round(CLOCK_HZ / this.baud);
    const start = Math.max(tstates, this.busyUntil);
    levelsOf(byte).forEach((level, bit) => this.setLevel(start + bit * bitTstates, level, mixer));
    this.busyUntil = start + BITS_IN_FRAME * bitTstates;
    this.line.listenUntil(this.busyUntil);
    return this.busyUntil - start;
  }

  snapshot(): SerialPrinterState {
    return { paper: this.paper.snapshot(), line: this.line.snapshot(), busyUntil: this.busyUntil };
  }

  restore(state: SerialPrinterState): void {
    this.paper.restore(state.paper);
    this.line.restore(state.line);
    this.busyUntil = state.busyUntil;
  }
}
