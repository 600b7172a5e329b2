import { MIC_BIT, SPEAKER_BIT, ULA_PORT } from '../../../../chips/ula.ts';
import { ROM } from '../../firmware/addresses.ts';
import { borderColour } from '../../firmware/colours.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { inRange } from '../../firmware/value-stack.ts';

const MIDDLE_C_HERTZ = 440 * 2 ** (-9 / 12);
/** The original goes in a straight line from one semitone to the next. */
const PER_SEMITONE = Math.LN2 / 12;
const LOWEST_PITCH = -60;
const LONGEST_SECONDS = 10;
/** A period is 8 × delay + 236 T-states of a 3.5 MHz clock. */
const DELAYS_PER_SECOND = 437_500;
const DELAY_OFFSET = 30.125;
const HALF_PERIOD_OVERHEAD = 118;
const TRAP_TSTATES = 4;

const nearest = (value: number, highest: number): number => inRange(Math.floor(value + 0.5), 0, highest);

export const SOUND = {
  beep(zx: Runtime): void {
    const [pitch, seconds] = [zx.stack.pop().value, zx.stack.pop().value];
    const semitone = inRange(Math.floor(pitch), LOWEST_PITCH, 127);
    const hertz = MIDDLE_C_HERTZ * 2 ** (semitone / 12) * (1 + (pitch - semitone) * PER_SEMITONE);
    nearest(seconds, LONGEST_SECONDS);
    const delay = nearest(DELAYS_PER_SECOND / hertz - DELAY_OFFSET, 0xffff);
    const periods = nearest(hertz * seconds, 0xffff);
    if (periods === 0) return;
    zx.start([['tone', 2 * periods, delay]]);
    zx.goTo(ROM.beeping);
  },

  /** One flip of the speaker a trap, with interrupts off until the last. */
  tone(zx: Runtime, flips: number, delay: number): void {
    const { cpu, host } = zx;
    cpu.iff1 = cpu.iff2 = flips === 0 ? 1 : 0;
    if (flips === 0) return;
    host.output(ULA_PORT, borderColour(zx) | MIC_BIT | (flips % 2 === 0 ? SPEAKER_BIT : 0));
    host.charge(4 * delay + HALF_PERIOD_OVERHEAD - TRAP_TSTATES);
    zx.start([['tone', flips - 1, delay]]);
    zx.goTo(ROM.beeping);
  },
};
