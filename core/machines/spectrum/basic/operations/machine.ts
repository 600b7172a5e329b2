import { ROM } from '../../firmware/addresses.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { SYS } from '../../system-variables.ts';

/** Where BASIC meets memory, ports and machine code. */

/** What the original has on the machine stack during USR, besides return addresses that ours has too. */
const USR_STACK_BYTES = 14;

/** An address or port, and a byte that may be given as a negative number. */
function popAddressAndByte(zx: Runtime): [number, number] {
  const byte = zx.stack.popSignedByte() & 0xff;
  return [zx.stack.popWord(), byte];
}

function moveStack({ cpu }: Runtime, distance: number): void {
  cpu.sp = (cpu.sp + distance) & 0xffff;
}

export const MACHINE = {
  /** Ends a routine that machine code called. */
  return(zx: Runtime): void {
    zx.goTo(zx.cpu.pop());
  },

  /** Calls the routine of a channel, which need not keep BC, DE and HL. */
  call(zx: Runtime, address: number, a: number): void {
    const { cpu } = zx;
    zx.start([['afterCall']]);
    for (const word of [cpu.bc, cpu.de, cpu.hl, ROM.resume]) cpu.push(word);
    cpu.a = a;
    zx.goTo(address);
  },

  afterCall({ cpu }: Runtime): void {
    cpu.hl = cpu.pop();
    cpu.de = cpu.pop();
    cpu.bc = cpu.pop();
  },

  usr(zx: Runtime): void {
    MACHINE.nestedUsr(zx, 0);
  },

  /**
   * The code returns to the routine that puts BC on the calculator stack. Each operator that waits for the result
   * takes a word of the machine stack, which shows in a count of free memory.
   */
  nestedUsr(zx: Runtime, waitingOperators: number): void {
    const { cpu } = zx;
    const stackBytes = USR_STACK_BYTES + 2 * waitingOperators;
    cpu.bc = zx.stack.popWord();
    cpu.a = cpu.c;
    cpu.hl = ROM.stackBc;
    cpu.de = zx.word(SYS.STKEND);
    zx.start([['afterUsr', stackBytes]]);
    moveStack(zx, -stackBytes);
    cpu.push(ROM.resume);
    cpu.push(ROM.stackBc);
    zx.goTo(cpu.bc);
  },

  afterUsr(zx: Runtime, stackBytes: number): void {
    moveStack(zx, stackBytes);
  },

  peek(zx: Runtime): void {
    const address = zx.stack.popWord();
    if (address === SYS.LAST_K) zx.host.keyboard.look();
    zx.stack.pushWhole(zx.memory.read(address));
  },

  poke(zx: Runtime): void {
    zx.poke(...popAddressAndByte(zx));
  },

  in(zx: Runtime): void {
    zx.stack.pushWhole(zx.host.input(zx.stack.popWord()));
  },

  out(zx: Runtime): void {
    zx.host.output(...popAddressAndByte(zx));
  },
};
