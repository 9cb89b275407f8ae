import { Decay } from '@/dsp/envelopes';
import type { DrumProcessor, Note, Ramps, VoiceHost } from '@/plugin';
import { Metal } from '../drum-parts';
import type { params } from './voice';

/** General MIDI's two rides and the bell. */
const RIDES = [51, 53, 59];

/** A strike and a long wash, from a different piece of metal on each side. A ride is more strike than wash. */
export class CymbalProcessor implements DrumProcessor {
  private readonly leftMetal: Metal;
  private readonly rightMetal: Metal;
  private readonly strike: Decay;
  private readonly wash: Decay;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: VoiceHost,
  ) {
    this.leftMetal = new Metal(host);
    this.rightMetal = new Metal(host);
    this.strike = new Decay(host.sampleRate);
    this.wash = new Decay(host.sampleRate);
  }

  trigger({ key }: Note): void {
    const { tone, decay, noise } = this.ramps;
    const isRide = RIDES.includes(key);
    const pitchFactor = 1 + 0.04 * (key % 12);
    const hz = tone.target * (isRide ? 1.2 : 1);
    const noiseShare = noise.target * (isRide ? 0.5 : 1);
    this.leftMetal.start(pitchFactor, hz, noiseShare);
    this.rightMetal.start(1.03 * pitchFactor, hz, noiseShare);
    this.strike.start(0.12, isRide ? 0.12 : 0.35);
    this.wash.start(isRide ? 0.05 : 0.18, decay.target);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    for (let i = 0; i < frames; i++) {
      const level = this.strike.next() + this.wash.next();
      left[i] = level * this.leftMetal.next();
      right[i] = level * this.rightMetal.next();
    }
    return this.wash.isSounding;
  }
}
