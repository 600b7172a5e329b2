import type { Machine } from '../../machines/machine.ts';
import type { Trace } from '../records.ts';
import { noCalculation, readCalculation } from './last-calculation.ts';
import { isCall, pushedPair } from './opcodes.ts';

const ACCESS_COUNT = 256;
/** Address and kind, physical address, step. */
const ACCESS_FIELDS = 3;
const IS_WRITE = 0x10000;
const PUSH_COUNT = 256;
/** Address, word, PC, cause. */
const PUSH_FIELDS = 4;
const SWITCH_COUNT = 48;
const PORT_WRITE_COUNT = 192;
/** Port and value, T-state. */
const PORT_WRITE_FIELDS = 2;

/** The cause of a push is the first byte of its instruction, or one of these. */
export const PUSHED_BY = { interrupt: 0x100, start: 0x101, firmware: 0x102 } as const;

type Switch = ReturnType<Trace['switches']>[number];

export interface RecentPastState {
  steps: number;
  accessCount: number;
  accesses: Int32Array;
  pushes: Uint16Array;
  portWriteCount: number;
  portWrites: Float64Array;
  calculation: Int32Array;
  switches: Switch[];
  selected: Record<string, number>;
}

/** A trace of a fixed, small size, so that each keyframe can hold a copy. */
export class RecentPast implements Trace {
  private state: RecentPastState;

  constructor(private readonly machine: Machine) {
    this.state = {
      steps: 0,
      accessCount: 0,
      accesses: new Int32Array(ACCESS_COUNT * ACCESS_FIELDS),
      pushes: new Uint16Array(PUSH_COUNT * PUSH_FIELDS),
      portWriteCount: 0,
      portWrites: new Float64Array(PORT_WRITE_COUNT * PORT_WRITE_FIELDS),
      calculation: noCalculation(),
      switches: [],
      selected: Object.fromEntries(machine.banking().selectors.map(({ id, value }) => [id, value])),
    };
  }

  get steps(): number {
    return this.state.steps;
  }

  accesses(): ReturnType<Trace['accesses']> {
    const { accessCount, accesses } = this.state;
    const length = Math.min(accessCount, ACCESS_COUNT);
    return Array.from({ length }, (_, index) => {
      const at = ((accessCount - length + index) % ACCESS_COUNT) * ACCESS_FIELDS;
      const kind = accesses[at] & IS_WRITE ? 'write' : 'read';
      return { kind, address: accesses[at] & 0xffff, physical: accesses[at + 1], step: accesses[at + 2] };
    });
  }

  pushAt(address: number): ReturnType<Trace['pushAt']> {
    const at = pushIndex(address);
    const [pushedTo, word, pc, cause] = this.state.pushes.subarray(at, at + PUSH_FIELDS);
    if (cause === 0 || pushedTo !== address || word !== this.machine.memory.peekWord(address))
      return undefined;
    if (cause === PUSHED_BY.start) return { kind: 'start', pc };
    if (cause === PUSHED_BY.interrupt) return { kind: 'interrupt', pc };
    if (cause === PUSHED_BY.firmware || isCall(cause)) return { kind: 'call', pc };
    const pair = pushedPair(cause);
    return pair ? { kind: 'push', pc, pair } : undefined;
  }

  portWrites(): ReturnType<Trace['portWrites']> {
    const { portWriteCount, portWrites } = this.state;
    const length = Math.min(portWriteCount, PORT_WRITE_COUNT);
    return Array.from({ length }, (_, index) => {
      const at = portWriteIndex(portWriteCount - length + index);
      return { port: portWrites[at] >> 8, value: portWrites[at] & 0xff, tstates: portWrites[at + 1] };
    });
  }

  lastCalculation(): ReturnType<Trace['lastCalculation']> {
    return readCalculation(this.state.calculation);
  }

  switches(): readonly Switch[] {
    return this.state.switches.slice(-SWITCH_COUNT);
  }

  noteStep(): void {
    this.state.steps++;
  }

  noteAccess(isWrite: boolean, address: number, physical: number, step: number): void {
    const { state } = this;
    const at = (state.accessCount++ % ACCESS_COUNT) * ACCESS_FIELDS;
    state.accesses[at] = isWrite ? address | IS_WRITE : address;
    state.accesses[at + 1] = physical;
    state.accesses[at + 2] = step;
  }

  /** Of the word that is on top of the stack now. */
  notePush(pc: number, cause: number): void {
    const { sp } = this.machine.cpu;
    const { pushes } = this.state;
    const at = pushIndex(sp);
    pushes[at] = sp;
    pushes[at + 1] = this.machine.memory.peekWord(sp);
    pushes[at + 2] = pc;
    pushes[at + 3] = cause;
  }

  notePortWrite(port: number, value: number): void {
    const { state } = this;
    const write = (port << 8) | value;
    if (state.portWriteCount > 0 && state.portWrites[portWriteIndex(state.portWriteCount - 1)] === write)
      return;
    const at = portWriteIndex(state.portWriteCount++);
    state.portWrites[at] = write;
    state.portWrites[at + 1] = this.machine.tstates;
  }

  /** Takes over the record, and gives the one before back to be used again. */
  swapCalculation(record: Int32Array): Int32Array {
    const old = this.state.calculation;
    this.state.calculation = record;
    return old;
  }

  noteSwitch(selector: string, value: number, step: number, pc: number): void {
    const { switches, selected } = this.state;
    switches.push({ selector, value, previous: selected[selector] ?? 0, step, pc });
    if (switches.length > SWITCH_COUNT) switches.shift();
    selected[selector] = value;
  }

  snapshot(): RecentPastState {
    return copyOf(this.state);
  }

  restore(state: RecentPastState): void {
    Object.assign(this.state, copyOf(state));
  }
}

function pushIndex(address: number): number {
  return ((address >> 1) % PUSH_COUNT) * PUSH_FIELDS;
}

function portWriteIndex(count: number): number {
  return (count % PORT_WRITE_COUNT) * PORT_WRITE_FIELDS;
}

function copyOf(state: RecentPastState): RecentPastState {
  const { accesses, pushes, portWrites, calculation, switches, selected } = state;
  return {
    ...state,
    accesses: accesses.slice(),
    pushes: pushes.slice(),
    portWrites: portWrites.slice(),
    calculation: calculation.slice(),
    switches: [...switches],
    selected: { ...selected },
  };
}
