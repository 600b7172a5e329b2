/** Joysticks and their buttons. Number 0 is the cursor keys with the space bar. */
import { JOYSTICK_ROW, KEY } from '../keyboard/layout.ts';
import type { Host } from './host.ts';

/** 1 is up, and on from there clockwise; by the way down and the way to the right, each from -1 to 1. */
const DIRECTIONS = [
  [8, 1, 2],
  [7, 0, 3],
  [6, 5, 4],
];

const stickKey = (stick: number, bit: number): number => 8 * (JOYSTICK_ROW + ((stick - 1) & 1)) + bit;

export function stickDirection({ keys }: Host, stick: number): number {
  const arrows =
    stick === 0 ? [KEY.up, KEY.down, KEY.left, KEY.right] : [0, 1, 2, 3].map((bit) => stickKey(stick, bit));
  const [up, down, left, right] = arrows.map((key) => Number(keys.isDown(key)));
  return DIRECTIONS[1 + down - up][1 + right - left];
}

/** 1 and 2 are button A of each joystick, 3 and 4 button B. */
export function isTriggerDown({ keys }: Host, trigger: number): boolean {
  return keys.isDown(trigger === 0 ? KEY.space : stickKey(trigger, trigger <= 2 ? 4 : 5));
}

/** For each trigger its bit in TRGFLG. */
export const TRIGGER_BITS = [0x01, 0x10, 0x40, 0x20, 0x80];

/** As TRGFLG keeps them: 0 is pressed. */
export function triggerFlags({ keys }: Host): number {
  const buttons = (stick: number): number => keys.row(JOYSTICK_ROW + stick) & 0x30;
  return (keys.row(KEY.space >> 3) & 1) | buttons(0) | (buttons(1) << 2);
}
