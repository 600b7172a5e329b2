/** Turns the levels that sound sources hold over time into samples, each the average over its own stretch. */
export class Mixer {
  private readonly tstatesPerSample: number;
  private readonly levels = new Map<string, number>();
  /** How much the summed level steps in each sample since `start`. Sources need not report in step. */
  private steps: number[] = [];
  private level = 0;

  constructor(
    clockHz: number,
    sampleRate: number,
    private start: number,
  ) {
    this.tstatesPerSample = clockHz / sampleRate;
  }

  /** From `tstates` on, `source` holds `level`, from 0 to 1. */
  setLevel(source: string, tstates: number, level: number): void {
    const change = level - (this.levels.get(source) ?? 0);
    if (change === 0) return;
    this.levels.set(source, level);
    const position = Math.max(0, (tstates - this.start) / this.tstatesPerSample);
    const sample = Math.floor(position);
    while (this.steps.length < sample + 2) this.steps.push(0);
    this.steps[sample] += change * (1 - (position - sample));
    this.steps[sample + 1] += change * (position - sample);
  }

  /** The samples that are complete at `tstates` and were not taken before. */
  take(tstates: number): Float32Array {
    const samples = new Float32Array(Math.max(0, Math.floor((tstates - this.start) / this.tstatesPerSample)));
    for (let index = 0; index < samples.length; index++) {
      this.level += this.steps[index] ?? 0;
      samples[index] = this.level;
    }
    this.steps = this.steps.slice(samples.length);
    this.start += samples.length * this.tstatesPerSample;
    return samples;
  }
}
