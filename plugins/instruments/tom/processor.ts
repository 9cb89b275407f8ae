import type { DrumProcessor, Note, Ramps, VoiceHost } from '@/plugin';
import { NoiseBurst, Skin } from '../drum-parts';
import type { params } from './voice';

const LEVEL = 0.27;
const MIDDLE_KEY = 45;
/** General MIDI's six toms then span an octave and an eighth. */
const KEYS_PER_OCTAVE = 8;
/** The second mode of an ideal round skin. */
const OVERTONE = 1.59;

export class TomProcessor implements DrumProcessor {
  private readonly fundamental: Skin;
  private readonly overtone: Skin;
  private readonly stick: NoiseBurst;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: VoiceHost,
  ) {
    this.fundamental = new Skin(host.sampleRate);
    this.overtone = new Skin(host.sampleRate);
    this.stick = new NoiseBurst(host);
  }

  trigger({ key, velocity }: Note): void {
    const { tune, decay, punch } = this.ramps;
    const hz = tune.target * 2 ** Math.max(-1, Math.min(1, (key - MIDDLE_KEY) / KEYS_PER_OCTAVE));
    const force = punch.target * velocity;
    this.fundamental.start(LEVEL, decay.target, hz, force, 0.3);
    this.overtone.start(0.35 * LEVEL, 0.4 * decay.target, OVERTONE * hz, force, 0.3);
    this.stick.start(2 * LEVEL * force, 0.05, 1800, 0.7);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    for (let i = 0; i < frames; i++) {
      left[i] = this.fundamental.next() + this.overtone.next() + this.stick.next();
      right[i] = left[i];
    }
    return this.fundamental.level.isSounding;
  }
}
