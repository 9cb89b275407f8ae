import { Decay } from '@/dsp/envelopes';
import type { DrumProcessor, Note, Ramps, VoiceHost } from '@/plugin';
import type { params } from './voice';

export class WoodBlockProcessor implements DrumProcessor {
  private readonly envelope: Decay;
  private phase = 0;
  private step = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: VoiceHost,
  ) {
    this.envelope = new Decay(host.sampleRate);
  }

  trigger({ key }: Note): void {
    // Note 77 is General MIDI's low block.
    const hz = this.ramps.tune.target * (key === 77 ? 0.75 : 1);
    this.phase = 0;
    this.step = (2 * Math.PI * hz) / this.host.sampleRate;
    this.envelope.start(1, this.ramps.decay.target);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    for (let i = 0; i < frames; i++) {
      const level = this.envelope.next();
      this.phase += this.step;
      // The overtone dies away three times as fast, which makes the knock.
      left[i] = 0.2 * (level * Math.sin(this.phase) + 0.6 * level ** 3 * Math.sin(2.76 * this.phase));
      right[i] = left[i];
    }
    return this.envelope.isSounding;
  }
}
