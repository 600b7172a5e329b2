import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import {
  ENABLE,
  ENVELOPE_PERIOD,
  ENVELOPE_SHAPE,
  NOISE_PERIOD,
  VOLUME,
  type SoundChipView,
} from '../../../core/chips/ay-3-8910.ts';
import { SOUND as WORDS } from '../../dutch/figures/chips.ts';
import type { Moment } from '../../notebook/moment.ts';
import { MachineFigure } from '../parts/machine-figure.ts';
import { wordsIn } from '../parts/numbers.ts';
import { figureStyles } from '../parts/styles.ts';
import type { Subject } from '../parts/subject.ts';
import { envelopeWave, nearestNote, noiseWave, RAMP_STEPS, voiceWave, WAVE_SECONDS } from './waves.ts';

const VOICES = ['A', 'B', 'C'];
const TONES = ['tone-program', 'tone-video', 'tone-stack'];

const styles = css`
  section {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 6px 16px;
    margin-top: 10px;
  }
  .settings {
    flex: 0 1 380px;
    min-width: 0;
  }
  .settings p b {
    color: var(--strong);
  }
  .buttons {
    display: grid;
    grid-template-columns: repeat(3, 1fr) repeat(2, 1.15fr);
    gap: 3px;
    margin-top: 3px;
  }
  .buttons button {
    display: grid;
    min-height: 44px;
    place-content: center;
    border-radius: 6px;
    background: var(--well);
    text-align: center;
  }
  .buttons .small {
    line-height: 1.15;
  }
  .buttons [aria-pressed] {
    border: 1px dashed var(--line-strong);
    background: none;
  }
  .buttons [aria-pressed='true'] {
    border: 1px solid var(--strong);
    background: var(--soft);
  }
  svg {
    flex: 1 1 260px;
    min-width: 0;
    height: 62px;
    padding: 4px 0;
    border-radius: 6px;
    background: var(--soft);
  }
  path {
    fill: none;
    stroke: var(--strong);
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }
  path.now {
    stroke: var(--ink);
    stroke-dasharray: 3 2;
  }
`;

function graph(levels: readonly number[], label: string, now?: number): TemplateResult {
  const steps = levels.map((level, at) =>
    level === levels[at - 1] ? '' : `H${at}V${(1 - level).toFixed(3)}`,
  );
  return html`<svg role="img" aria-label=${label} viewBox="0 0 ${levels.length} 1" preserveAspectRatio="none">
    <path d="M0 ${1 - levels[0]}${steps.join('')}H${levels.length}"></path>
    ${now === undefined ? nothing : svg`<path class="now" d="M${now} 0V1"></path>`}
  </svg>`;
}

function section(
  title: string,
  says: string,
  buttons: TemplateResult[],
  wave: TemplateResult,
): TemplateResult {
  return html`<div class="settings">
      <p><b>${title}</b> <span class="note">${says}</span></p>
      <div class="buttons">${buttons}</div>
    </div>
    ${wave}`;
}

/** The registers of each voice, of the noise and of the envelope, beside the wave that they make. */
@customElement('figure-sound')
export class SoundFigure extends MachineFigure {
  static override styles = [figureStyles, styles];

  override readonly restMs = 60;

  protected draw({ machine }: Moment): TemplateResult {
    const chip = machine.soundChip?.();
    if (!chip) return html`<p class="note">${WORDS.none}</p>`;
    const parts = [
      ...VOICES.map((name, index) => ({ name, tone: TONES[index], draw: () => this.voice(chip, index) })),
      { name: WORDS.noise, tone: 'tone-rom', draw: () => this.noise(chip) },
      { name: WORDS.envelope, tone: 'tone-bank', draw: () => this.envelope(chip) },
    ];
    const named = parts.filter(({ name }) => wordsIn(this.args).includes(name.toLowerCase()));
    return html`<p class="heading">
        ${WORDS.heading} <span class="small">${WORDS.window(WAVE_SECONDS)}</span>
      </p>
      ${(named.length > 0 ? named : parts).map(({ tone, draw }) => html`<section class=${tone}>${draw()}</section>`)}`;
  }

  private voice(chip: SoundChipView, index: number): TemplateResult {
    const voice = chip.voices[index];
    const { tone, noise, period, hertz } = voice;
    const isSilent = !voice.usesEnvelope && (voice.volume === 0 || !(tone || noise));
    const toneless = noise ? WORDS.onlyNoise : '';
    const sounding = tone ? WORDS.tone(period, hertz, nearestNote(hertz)) : toneless;
    const buttons = [
      this.register(chip, 2 * index, WORDS.fields.low),
      this.register(chip, 2 * index + 1, WORDS.fields.high),
      this.register(chip, VOLUME + index, WORDS.fields.volume),
      this.source(chip, index, WORDS.sources.tone, tone),
      this.source(chip, VOICES.length + index, WORDS.sources.noise, noise),
    ];
    const wave = graph(voiceWave(chip, voice), WORDS.wave(VOICES[index]));
    return section(WORDS.voice(VOICES[index]), isSilent ? WORDS.silent : sounding, buttons, wave);
  }

  private noise(chip: SoundChipView): TemplateResult {
    const buttons = [this.register(chip, NOISE_PERIOD, WORDS.fields.period)];
    return section(
      WORDS.noise,
      WORDS.noiseRate(chip.noise.hertz),
      buttons,
      graph(noiseWave(chip), WORDS.noise),
    );
  }

  private envelope(chip: SoundChipView): TemplateResult {
    const { shape, steps, rampSeconds } = chip.envelope;
    const levels = envelopeWave(shape);
    // Every shape repeats itself after two ramps.
    const repeat = 2 * RAMP_STEPS;
    const now = steps < levels.length ? steps : levels.length - repeat + (steps % repeat);
    const users = VOICES.filter((_, index) => chip.voices[index].usesEnvelope);
    const buttons = [
      this.register(chip, ENVELOPE_PERIOD, WORDS.fields.low),
      this.register(chip, ENVELOPE_PERIOD + 1, WORDS.fields.high),
      this.register(chip, ENVELOPE_SHAPE, WORDS.fields.shape),
    ];
    const wave = graph(levels, WORDS.envelopePicture, users.length > 0 ? now : undefined);
    return section(WORDS.envelope, `${WORDS.envelopeUse(users)}; ${WORDS.ramp(rampSeconds)}`, buttons, wave);
  }

  private register({ registers }: SoundChipView, address: number, field: string): TemplateResult {
    const subject: Subject = { kind: 'byte', space: 'psg', address, title: WORDS.register(address) };
    return html`<button class=${this.isSelected(subject) ? 'lit' : ''} @click=${() => this.select(subject)}>
      <span class="small">R${address}<br />${field}</span><b class="mono">${registers[address]}</b>
    </button>`;
  }

  private source({ registers }: SoundChipView, bit: number, name: string, isOn: boolean): TemplateResult {
    const flip = (): void => this.actions?.write('psg', ENABLE, [registers[ENABLE] ^ (1 << bit)]);
    return html`<button aria-pressed=${isOn} @click=${flip}>
      <span class="small">R${ENABLE}<br />${WORDS.switchBit(bit, isOn)}</span><b>${name}</b>
    </button>`;
  }
}
