/**
 * PLAY puts packets in a queue for each voice, and the interrupt plays them. A packet is two bytes with its size and
 * its length in frames, a volume, and then an envelope period and a tone period where it has them.
 */
import { ENABLE, ENVELOPE_PERIOD, ENVELOPE_SHAPE, USES_ENVELOPE, VOLUME } from '../../../chips/ay-3-8910.ts';
import { PORT } from '../ports.ts';
import { SYS } from '../work-area.ts';
import { ENTRY, INNER } from './addresses.ts';
import { allowInterrupts, continuation, subroutine, type Host, type Rom } from './host.ts';

export const VOICES = [0, 1, 2];
const VOICE_SIZE = 37;
/** Offsets in the bytes that each voice has. */
export const VOICE = {
  framesLeft: 0,
  text: 2,
  octave: 15,
  length: 16,
  tempo: 17,
  volume: 18,
  envelope: 19,
  stack: 21,
};
/** Flags in the volume byte of a packet. */
export const PACKET = { isVolume: 0x80, hasEnvelope: 0x40 } as const;
export const END_OF_PLAY = 0xff;
const QUEUE_SIZE = 0x80;
const QUEUE = { put: 0, get: 1, buffer: 4, size: 6 };
/** Three tones on, no noise, and the directions that the joystick ports need. */
const TONES_ONLY = 0xb8;
const BEEP_PERIOD = 0x55;
const BEEP_TSTATES = 150_000;

export const voiceAddress = (voice: number): number => SYS.VCBA + voice * VOICE_SIZE;
const queueOf = (voice: number): number => SYS.QUETAB + voice * QUEUE.size;
const bufferOf = (voice: number): number => SYS.VOICAQ + voice * QUEUE_SIZE;

export function writePsg(msx: Host, register: number, value: number): void {
  msx.output(PORT.soundRegister, register);
  msx.output(PORT.soundWrite, value);
  allowInterrupts(msx);
}

function writePsgWord(msx: Host, register: number, word: number): void {
  writePsg(msx, register, word & 0xff);
  writePsg(msx, register + 1, word >> 8);
}

/** Stops the music and forgets the settings of the voices. */
export function silence(msx: Host): void {
  const { memory } = msx;
  memory.fill(SYS.MUSICF, voiceAddress(VOICES.length) - SYS.MUSICF, 0);
  for (const voice of VOICES) {
    memory.writeBytes(queueOf(voice), [0, 0, 0, QUEUE_SIZE - 1]);
    memory.writeWord(queueOf(voice) + QUEUE.buffer, bufferOf(voice));
    memory.writeBytes(voiceAddress(voice) + VOICE.octave, [4, 4, 120, PACKET.isVolume | 8, 0xff, 0]);
    writePsg(msx, VOLUME + voice, 0);
  }
  writePsg(msx, ENABLE, TONES_ONLY);
  msx.work(6000);
}

export function roomInQueue({ memory }: Host, voice: number): number {
  const queue = queueOf(voice);
  return (memory.peek(queue + QUEUE.get) - memory.peek(queue + QUEUE.put) - 1) & (QUEUE_SIZE - 1);
}

/** The address of the next byte at one end of a queue. */
function advance({ memory }: Host, voice: number, end: number): number {
  const offset = (memory.peek(queueOf(voice) + end) + 1) % QUEUE_SIZE;
  memory.write(queueOf(voice) + end, offset);
  return bufferOf(voice) + offset;
}

export function enqueue(msx: Host, voice: number, bytes: readonly number[]): void {
  for (const byte of bytes) msx.memory.write(advance(msx, voice, QUEUE.put), byte);
}

function dequeue(msx: Host, voice: number): number {
  if (roomInQueue(msx, voice) === QUEUE_SIZE - 1) return END_OF_PLAY;
  return msx.memory.read(advance(msx, voice, QUEUE.get));
}

const dequeueWord = (msx: Host, voice: number): number => (dequeue(msx, voice) << 8) | dequeue(msx, voice);

/** The voices of one PLAY start together, once all those of the one before have ended. */
export function startMusic({ memory }: Host): void {
  if (memory.peek(SYS.MUSICF) !== 0 || memory.peek(SYS.PLYCNT) === 0) return;
  memory.write(SYS.PLYCNT, memory.peek(SYS.PLYCNT) - 1);
  for (const voice of VOICES) memory.writeWord(voiceAddress(voice) + VOICE.framesLeft, 1);
  memory.write(SYS.MUSICF, 0b111);
}

function playPacket(msx: Host, voice: number): void {
  const { memory } = msx;
  const first = dequeue(msx, voice);
  if (first === END_OF_PLAY) {
    writePsg(msx, VOLUME + voice, 0);
    memory.write(SYS.MUSICF, memory.peek(SYS.MUSICF) & ~(1 << voice));
    return startMusic(msx);
  }
  memory.writeWord(voiceAddress(voice) + VOICE.framesLeft, ((first & 0x1f) << 8) | dequeue(msx, voice));
  const volume = dequeue(msx, voice);
  const hasEnvelope = (volume & PACKET.hasEnvelope) !== 0;
  writePsg(msx, VOLUME + voice, volume);
  if (volume & USES_ENVELOPE) writePsg(msx, ENVELOPE_SHAPE, volume);
  if (hasEnvelope) writePsgWord(msx, ENVELOPE_PERIOD, dequeueWord(msx, voice));
  if (first >> 5 > (hasEnvelope ? 3 : 1)) writePsgWord(msx, 2 * voice, dequeueWord(msx, voice));
}

/** Once a frame. */
export function playMusic(msx: Host): void {
  const { memory } = msx;
  const playing = memory.peek(SYS.MUSICF);
  for (let voice = 0; playing >> voice !== 0 && voice < VOICES.length; voice++) {
    if (!(playing & (1 << voice))) continue;
    const counter = voiceAddress(voice) + VOICE.framesLeft;
    memory.writeWord(counter, memory.peekWord(counter) - 1);
    if (memory.peekWord(counter) === 0) playPacket(msx, voice);
  }
}

export function installSound(rom: Rom): void {
  subroutine(rom, 0x0090, 'GICINI', silence);
  subroutine(rom, 0x0093, 'WRTPSG', (msx) => writePsg(msx, msx.cpu.a, msx.cpu.e));
  subroutine(rom, 0x0096, 'RDPSG', (msx) => {
    msx.output(PORT.soundRegister, msx.cpu.a);
    msx.cpu.a = msx.input(PORT.soundRead);
  });
  subroutine(rom, 0x0099, 'STRTMS', startMusic);
  rom.routine(ENTRY.BEEP, {
    name: 'BEEP',
    run(msx) {
      writePsgWord(msx, 0, BEEP_PERIOD);
      writePsg(msx, ENABLE, TONES_ONLY | 0b110);
      writePsg(msx, VOLUME, 7);
      msx.charge(BEEP_TSTATES);
      msx.cpu.pc = INNER.endBeep;
    },
  });
  continuation(rom, INNER.endBeep, 'endBeep', (msx) => {
    silence(msx);
    msx.ret();
  });
}
