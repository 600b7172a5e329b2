import { BRIGHT_BIT, FLASH_BIT, INK_BITS, PAPER_BITS } from '../../../chips/ula-screen.ts';
import { BORDER_BITS, ULA_PORT } from '../../../chips/ula.ts';
import { CONTROL } from '../characters.ts';
import { ATTRIBUTES, FLAG, INK_9, INVERSE, OVER, PAPER_9, SYS, TEMPORARY_BITS } from '../system-variables.ts';
import type { Ram } from './ram.ts';
import { report } from './reports.ts';
import type { Runtime } from './runtime.ts';

const TRANSPARENT = 8;
const CONTRAST = 9;
/** Green, which makes a colour a light one, in the ink and in the paper. */
const LIGHT_INK = 0x04;
const LIGHT_PAPER = 0x20;

export interface TemporaryColours {
  readonly attributeAndMask: number;
  readonly flags: number;
}

export function temporaryColours(ram: Ram): TemporaryColours {
  return { attributeAndMask: ram.word(SYS.ATTR_T), flags: ram.peek(SYS.P_FLAG) };
}

export function setTemporaryColours(ram: Ram, { attributeAndMask, flags }: TemporaryColours): void {
  ram.setWord(SYS.ATTR_T, attributeAndMask);
  ram.poke(SYS.P_FLAG, flags);
}

/** The temporary colours become the permanent ones again, or those of the border in the lower screen. */
export function usePermanentColours(ram: Ram): void {
  const lower = ram.is(FLAG.lowerScreen);
  ram.setWord(SYS.ATTR_T, lower ? ram.peek(SYS.BORDCR) : ram.word(SYS.ATTR_P));
  ram.setBits(SYS.P_FLAG, TEMPORARY_BITS, lower ? 0 : ram.peek(SYS.P_FLAG) >> 1);
}

export function keepColours(ram: Ram): void {
  ram.setWord(SYS.ATTR_P, ram.word(SYS.ATTR_T));
  ram.setBits(SYS.P_FLAG, TEMPORARY_BITS << 1, ram.peek(SYS.P_FLAG) << 1);
}

/** Obeys one of the control codes from INK to OVER. */
export function changeColour(ram: Ram, control: number, value: number): void {
  if (control === CONTROL.ink || control === CONTROL.paper) return changeInkOrPaper(ram, control, value);
  if (control === CONTROL.flash || control === CONTROL.bright) {
    if (value > 1 && value !== TRANSPARENT) report('invalidColour');
    const bit = control === CONTROL.flash ? FLASH_BIT : BRIGHT_BIT;
    ram.set([SYS.ATTR_T, bit], value === 1);
    return ram.set([SYS.MASK_T, bit], value === TRANSPARENT);
  }
  if (value > 1) report('invalidColour');
  ram.set([SYS.P_FLAG, control === CONTROL.inverse ? INVERSE : OVER], value === 1);
}

function changeInkOrPaper(ram: Ram, control: number, value: number): void {
  if (value > CONTRAST) report('invalidColour');
  const isInk = control === CONTROL.ink;
  const bits = isInk ? INK_BITS : PAPER_BITS;
  if (value < TRANSPARENT) ram.setBits(SYS.ATTR_T, bits, isInk ? value : value << 3);
  if (value === CONTRAST) ram.set([SYS.ATTR_T, bits], !ram.is([SYS.ATTR_T, isInk ? LIGHT_PAPER : LIGHT_INK]));
  ram.set([SYS.MASK_T, bits], value >= TRANSPARENT);
  ram.set([SYS.P_FLAG, isInk ? INK_9 : PAPER_9], value === CONTRAST);
}

export function attributeAddress(pixelAddress: number): number {
  return ATTRIBUTES | ((pixelAddress >> 3) & 0x0300) | (pixelAddress & 0xff);
}

/** Gives the cell that holds this byte of pixels the temporary colours. */
export function paintCell(ram: Ram, pixelAddress: number): void {
  const address = attributeAddress(pixelAddress);
  const mask = ram.peek(SYS.MASK_T);
  const flags = ram.peek(SYS.P_FLAG);
  let attribute = (ram.peek(address) & mask) | (ram.peek(SYS.ATTR_T) & ~mask);
  if (flags & PAPER_9) attribute = (attribute & ~PAPER_BITS) | (attribute & LIGHT_INK ? 0 : PAPER_BITS);
  if (flags & INK_9) attribute = (attribute & ~INK_BITS) | (attribute & LIGHT_PAPER ? 0 : INK_BITS);
  ram.poke(address, attribute);
}

export function setBorder(zx: Runtime, colour: number): void {
  zx.host.output(ULA_PORT, colour);
  zx.poke(SYS.BORDCR, (colour << 3) | (colour & LIGHT_INK ? 0 : INK_BITS));
}

/** The border as BASIC remembers it. */
export function borderColour(ram: Ram): number {
  return (ram.peek(SYS.BORDCR) >> 3) & BORDER_BITS;
}
