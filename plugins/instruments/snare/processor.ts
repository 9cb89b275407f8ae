import type { DrumProcessor, Note, Ramps, VoiceHost } from '@/plugin';
import { NoiseBurst, Skin } from '../drum-parts';
import type { params } from './voice';

const LEVEL = 0.27;
/** General MIDI's side stick: a short, high knock. */
const SIDE_STICK = 37;

/** Two modes of the skin, the crack of the stick, and the wires. */
export class SnareProcessor implements DrumProcessor {
  private readonly low: Skin;
  private readonly high: Skin;
  private readonly stick: NoiseBurst;
  private readonly wires: NoiseBurst;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: VoiceHost,
  ) {
    this.low = new Skin(host.sampleRate);
    this.high = new Skin(host.sampleRate);
    this.stick = new NoiseBurst(host);
    this.wires = new NoiseBurst(host);
  }

  trigger({ key, velocity }: Note): void {
    const { tune, decay, snap, tone } = this.ramps;
    const hz = tune.target * (key === SIDE_STICK ? 2.4 : 1);
    const seconds = decay.target * (key === SIDE_STICK ? 0.2 : 1);
    const body = 1 - 0.5 * snap.target;
    this.low.start(body, 0.7 * seconds, hz, 0.6 * velocity, 0.05);
    this.high.start(0.5 * body, 0.45 * seconds, 1.78 * hz, 0.4 * velocity, 0.04);
    this.stick.start(1.2 * velocity, 0.04, 1500, 0.8);
    this.wires.start(1.9 * snap.target, seconds, tone.target * (0.7 + 0.3 * velocity), 0.55);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    const { low, high, stick, wires } = this;
    for (let i = 0; i < frames; i++) {
      left[i] = LEVEL * (low.next() + high.next() + stick.next() + wires.next());
      right[i] = left[i];
    }
    return low.level.isSounding || wires.level.isSounding || stick.level.isSounding;
  }
}
