/** The table behind ON … GOSUB: for each event a byte of flags and the address of its line. */
import { NO_LINE, SYS } from '../work-area.ts';
import type { Host } from './host.ts';

/** The first entry of each kind; there are ten keys and five triggers. */
export const EVENT = { key: 0, stop: 10, sprite: 11, trigger: 12, interval: 17 } as const;
export const EVENT_COUNT = 26;
export const ON = 1;
export const STOPPED = 2;
export const NOTED = 4;

export const eventAddress = (event: number): number => SYS.TRPTBL + 3 * event;

/** Keeps ONGSBF, the number of events that BASIC has to act on, in step. */
export function changeEvent({ memory }: Host, address: number, change: (flags: number) => number): void {
  const before = memory.peek(address);
  const after = change(before);
  const due = Number(after === (ON | NOTED)) - Number(before === (ON | NOTED));
  if (after !== before) memory.write(address, after);
  if (due !== 0) memory.write(SYS.ONGSBF, Math.max(0, memory.peek(SYS.ONGSBF) + due));
}

export function noteEvent(msx: Host, event: number): void {
  changeEvent(msx, eventAddress(event), (flags) => (flags & ON ? flags | NOTED : flags));
}

export function isProgramRunning({ memory }: Host): boolean {
  return memory.peekWord(SYS.CURLIN) !== NO_LINE;
}

export function isStopTrapped(msx: Host): boolean {
  const address = eventAddress(EVENT.stop);
  return (
    (msx.memory.peek(address) & ON) !== 0 && msx.memory.peekWord(address + 1) !== 0 && isProgramRunning(msx)
  );
}
