/** How many changes and bytes are kept for a figure. */
const KEPT_EDGES = 2048;
const KEPT_BYTES = 256;
const DATA_BITS = 8;
export const BITS_IN_FRAME = DATA_BITS + 2;

interface Edge {
  readonly tstates: number;
  readonly level: number;
}

interface TimedByte {
  readonly tstates: number;
  readonly value: number;
}

export interface PrinterLineState {
  level: number;
  /** The byte that is coming in. */
  frame: { start: number; bitTstates: number; bits: number; value: number } | undefined;
  edges: Edge[];
  bytes: TimedByte[];
}

/** The ten levels that carry a byte: a start bit, eight bits from the lowest, a stop bit. */
export function levelsOf(byte: number): number[] {
  return [0, ...Array.from({ length: DATA_BITS }, (_, bit) => (byte >> bit) & 1), 1];
}

/** The receiving end of a serial line. It rests at 1, and looks at the level in the middle of each bit. */
export class PrinterLine {
  private state: PrinterLineState = { level: 1, frame: undefined, edges: [], bytes: [] };

  constructor(private readonly receive: (byte: number) => void) {}

  get edges(): Edge[] {
    return this.state.edges.slice(-KEPT_EDGES);
  }

  get bytes(): TimedByte[] {
    return this.state.bytes.slice(-KEPT_BYTES);
  }

  setLevel(tstates: number, level: number, bitTstates: number): void {
    const { state } = this;
    if (level === state.level) return;
    this.listenUntil(tstates);
    state.level = level;
    if (state.edges.push({ tstates, level }) > 2 * KEPT_EDGES) state.edges = this.edges;
    if (level === 0) state.frame ??= { start: tstates, bitTstates, bits: 0, value: 0 };
  }

  /** The level has not changed up to this moment. */
  listenUntil(tstates: number): void {
    const { state } = this;
    const { frame } = state;
    if (!frame) return;
    while (frame.bits < BITS_IN_FRAME && frame.start + (frame.bits + 0.5) * frame.bitTstates <= tstates) {
      frame.value |= state.level << frame.bits++;
    }
    if (frame.bits < BITS_IN_FRAME) return;
    state.frame = undefined;
    const isFramed = (frame.value & 1) === 0 && frame.value >> (DATA_BITS + 1) === 1;
    if (!isFramed) return;
    const value = (frame.value >> 1) & 0xff;
    if (state.bytes.push({ tstates: frame.start, value }) > 2 * KEPT_BYTES) state.bytes = this.bytes;
    this.receive(value);
  }

  snapshot(): PrinterLineState {
    return copy(this.state);
  }

  restore(state: PrinterLineState): void {
    this.state = copy(state);
  }
}

function copy({ level, frame, edges, bytes }: PrinterLineState): PrinterLineState {
  return {
    level,
    frame: frame && { ...frame },
    edges: edges.slice(-KEPT_EDGES),
    bytes: bytes.slice(-KEPT_BYTES),
  };
}
