import { Decay } from '@/dsp/envelopes';
import type { DrumProcessor, Note, Ramps, VoiceHost } from '@/plugin';
import { Metal } from '../drum-parts';
import type { params } from './voice';

const LEVEL = 0.3;
/** General MIDI's open hi-hat. */
const OPEN = 46;

export class HiHatProcessor implements DrumProcessor {
  private readonly metal: Metal;
  private readonly level: Decay;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: VoiceHost,
  ) {
    this.metal = new Metal(host);
    this.level = new Decay(host.sampleRate);
  }

  trigger({ key, velocity }: Note): void {
    const { tone, decay, openDecay, noise } = this.ramps;
    this.metal.start(1.4, tone.target, noise.target);
    this.level.start(LEVEL, (key === OPEN ? openDecay : decay).target * (0.75 + 0.25 * velocity));
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    for (let i = 0; i < frames; i++) {
      left[i] = this.level.next() * this.metal.next();
      right[i] = left[i];
    }
    return this.level.isSounding;
  }
}
