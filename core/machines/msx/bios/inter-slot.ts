/** Reading, writing and calling in another slot. No slot is expanded, so only the low two bits of a slot count. */
import { PORT } from '../ports.ts';
import { WORK_AREA } from '../work-area.ts';
import { ENTRY } from './addresses.ts';
import { allowInterrupts, subroutine, type Host, type Rom } from './host.ts';

const SWITCH_TSTATES = 380;

/** A call can switch the BIOS itself away, so its way back lies in RAM: it pops the old slots and puts them back. */
const WAY_BACK = WORK_AREA + 0x12;
const [EX_AF, POP_AF, OUT_A, RET] = [0x08, 0xf1, 0xd3, 0xc9];

export function prepareInterSlotCalls({ memory }: Host): void {
  memory.writeBytes(WAY_BACK, [EX_AF, POP_AF, OUT_A, PORT.slots, EX_AF, RET]);
}

/** The byte for port A8 that has `slot` in the page of `address`. */
function withSlot(slots: number, slot: number, address: number): number {
  const shift = 2 * ((address >> 14) & 3);
  return (slots & ~(3 << shift)) | ((slot & 3) << shift);
}

export function enableSlot(msx: Host, slot: number, address: number): void {
  const slots = msx.input(PORT.slots);
  if (withSlot(slots, slot, address) !== slots) msx.output(PORT.slots, withSlot(slots, slot, address));
}

function inSlot<Result>(msx: Host, slot: number, addresses: number[], work: () => Result): Result {
  const before = msx.input(PORT.slots);
  const during = addresses.reduce((slots, address) => withSlot(slots, slot, address), before);
  if (during !== before) msx.output(PORT.slots, during);
  const result = work();
  if (during !== before) msx.output(PORT.slots, before);
  msx.work(SWITCH_TSTATES);
  return result;
}

/** At most a page of them. */
export function readSlotBytes(msx: Host, slot: number, address: number, length: number): Uint8Array {
  return inSlot(msx, slot, [address, address + length - 1], () => msx.memory.peekBytes(address, length));
}

/** Goes on at `address` in `slot`; its RET comes back, with the slots as they are now, to the address on the stack. */
export function callSlot(msx: Host, slot: number, address: number): void {
  allowInterrupts(msx, false);
  msx.cpu.push(msx.input(PORT.slots) << 8);
  msx.call(address, WAY_BACK);
  enableSlot(msx, slot, address);
  msx.work(SWITCH_TSTATES);
}

export function installInterSlot(rom: Rom): void {
  subroutine(rom, 0x000c, 'RDSLT', (msx) => {
    const { cpu } = msx;
    allowInterrupts(msx, false);
    cpu.a = cpu.e = inSlot(msx, cpu.a, [cpu.hl], () => msx.memory.read(cpu.hl));
  });
  subroutine(rom, 0x0014, 'WRSLT', (msx) => {
    const { cpu } = msx;
    allowInterrupts(msx, false);
    inSlot(msx, cpu.a, [cpu.hl], () => msx.memory.write(cpu.hl, cpu.e));
  });
  rom.routine(ENTRY.CALSLT, { name: 'CALSLT', run: (msx) => callSlot(msx, msx.cpu.iy >> 8, msx.cpu.ix) });
  subroutine(rom, 0x0024, 'ENASLT', (msx) => {
    allowInterrupts(msx, false);
    msx.output(PORT.slots, withSlot(msx.input(PORT.slots), msx.cpu.a, msx.cpu.hl));
    msx.work(SWITCH_TSTATES);
  });
  rom.routine(0x0030, {
    name: 'CALLF',
    run(msx) {
      const { cpu, memory } = msx;
      const operands = cpu.pop();
      cpu.push(operands + 3);
      cpu.iy = memory.read(operands) << 8;
      cpu.ix = memory.readWord(operands + 1);
      callSlot(msx, cpu.iy >> 8, cpu.ix);
    },
  });
  subroutine(rom, 0x0138, 'RSLREG', (msx) => (msx.cpu.a = msx.input(PORT.slots)));
  subroutine(rom, 0x013b, 'WSLREG', (msx) => msx.output(PORT.slots, msx.cpu.a));
  rom.routine(0x0159, { name: 'CALBAS', run: (msx) => callSlot(msx, 0, msx.cpu.ix) });
}
