import { wordBytes } from '../../../words.ts';
import { FLAG, SYS } from '../system-variables.ts';
import { ROM } from './addresses.ts';
import { usePermanentColours } from './colours.ts';
import type { Ram } from './ram.ts';
import { report } from './reports.ts';

/**
 * A channel is an output address, an input address and a letter. STRMS has a word for each stream from −3 to 15:
 * 1 + the offset of its channel in CHANS, or 0.
 */
export const STREAM = {
  systemKeyboard: -3,
  systemScreen: -2,
  command: 0,
  input: 1,
  screen: 2,
  printer: 3,
} as const;
export const HIGHEST_STREAM = 15;
const CHANNEL_SIZE = 5;
export const INPUT_ADDRESS = 2;
const LETTER = 4;

const CHANNELS = [
  ['K', ROM.printOut, ROM.keyInput],
  ['S', ROM.printOut, ROM.invalidDevice],
  ['R', ROM.addCharacter, ROM.invalidDevice],
  ['P', ROM.printOut, ROM.invalidDevice],
] as const;
/** From stream −3 on. */
const FIRST_STREAMS = 'KSRKKSP';

export const CHANNEL_BYTES = CHANNELS.flatMap(([letter, output, input]) => [
  ...[output, input].flatMap(wordBytes),
  letter.charCodeAt(0),
]);

function streamEntry(stream: number): number {
  return SYS.STRMS + 2 * (stream - STREAM.systemKeyboard);
}

/** Without a letter the stream is closed. */
export function attachStream(ram: Ram, stream: number, letter: string | undefined): void {
  const index = CHANNELS.findIndex(([name]) => name === letter);
  ram.setWord(streamEntry(stream), index < 0 ? 0 : 1 + CHANNEL_SIZE * index);
}

/** Streams up to 3 go back to the channel that they had at first. */
export function closeStream(ram: Ram, stream: number): void {
  attachStream(ram, stream, FIRST_STREAMS[stream - STREAM.systemKeyboard]);
}

export function openStream(ram: Ram, stream: number): void {
  const offset = ram.word(streamEntry(stream)) || report('invalidStream');
  useChannel(ram, ram.word(SYS.CHANS) + offset - 1);
}

export function useChannel(ram: Ram, channel: number): void {
  const letter = String.fromCharCode(ram.peek(channel + LETTER));
  ram.setWord(SYS.CURCHL, channel);
  ram.set(FLAG.keyboardChannel, letter === 'K');
  if (letter === 'P') ram.set(FLAG.printer, true);
  if (letter === 'K') ram.set(FLAG.newKey, false);
  if (letter !== 'K' && letter !== 'S') return;
  ram.set(FLAG.lowerScreen, letter === 'K');
  ram.set(FLAG.printer, false);
  usePermanentColours(ram);
}

export function outputAddress(ram: Ram): number {
  return ram.word(ram.word(SYS.CURCHL));
}

export function setOutputAddress(ram: Ram, address: number): void {
  ram.setWord(ram.word(SYS.CURCHL), address);
}

export function inputAddress(ram: Ram): number {
  return ram.word(ram.word(SYS.CURCHL) + INPUT_ADDRESS);
}
