import type { Machine } from '../../../core/machines/machine.ts';

const SAMPLE_RATE = 44_100;
const VOLUME = 0.2;
/** How far ahead sound is queued, in seconds: enough to bridge a slow frame. */
const LEAD = 0.06;
const MOST_LEAD = 0.25;
const MUTED_KEY = 'achtbit:1:muted';

function wasMuted(): boolean {
  try {
    return localStorage.getItem(MUTED_KEY) === 'true';
  } catch {
    return false;
  }
}

/** The page's one loudspeaker. It makes no audio context before a machine has something to say after a click. */
export class Speaker {
  muted = wasMuted();
  private output: { context: AudioContext; input: AudioNode } | undefined;

  constructor(private readonly onChange: () => void) {}

  toggleMuted(): void {
    this.muted = !this.muted;
    this.onChange();
    try {
      localStorage.setItem(MUTED_KEY, String(this.muted));
    } catch {
      // The choice then holds for this page only.
    }
  }

  /** A listener for one cell: it plays what the machine made since the last call, and says whether that was sound. */
  listener(): (machine: Machine) => boolean {
    let nextAt = 0;
    return (machine) => {
      const samples = machine.takeSound(SAMPLE_RATE);
      const isSound = samples.some((sample) => Math.abs(sample - samples[0]) > 1e-4);
      const isPlaying = nextAt > (this.output?.context.currentTime ?? Infinity) && nextAt > 0;
      if (this.muted || samples.length === 0 || !(isSound || isPlaying)) return isSound;
      const { context, input } = this.open();
      if (!isPlaying) nextAt = context.currentTime + LEAD;
      if (nextAt > context.currentTime + MOST_LEAD) return isSound;
      const source = context.createBufferSource();
      source.buffer = context.createBuffer(1, samples.length, SAMPLE_RATE);
      source.buffer.getChannelData(0).set(samples);
      source.connect(input);
      source.start(nextAt);
      nextAt += source.buffer.duration;
      return isSound;
    };
  }

  private open(): { context: AudioContext; input: AudioNode } {
    if (!this.output) {
      const context = new AudioContext({ sampleRate: SAMPLE_RATE });
      // The machines' levels run from 0 to 1; a loudspeaker passes only the changes.
      const input = new BiquadFilterNode(context, { type: 'highpass', frequency: 25 });
      input.connect(new GainNode(context, { gain: VOLUME })).connect(context.destination);
      this.output = { context, input };
    }
    if (this.output.context.state === 'suspended') void this.output.context.resume();
    return this.output;
  }
}
