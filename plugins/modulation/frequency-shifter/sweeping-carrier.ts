import { multiplyAdd } from '@/dsp';
import { Lfo } from '@/dsp/lfo';
import type { ProcessorHost, Ramps } from '@/plugin';
import { BarberPole, POLE_VOICES } from '../barber-pole';
import type { params } from './plugin';

/** Three carriers for each side that glide from one shift to the other, weighed and added into one. */
export class SweepingCarrier {
  private readonly pole: BarberPole;
  private readonly carriers: readonly Lfo[];
  private readonly hertz: Float32Array;
  private readonly weights: Float32Array;
  private readonly wave: Float32Array;

  /** `speed` is 1 to shift up and -1 to shift down. */
  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
    speed: number,
  ) {
    const { arena, sampleRate } = host;
    [this.hertz, this.weights, this.wave] = arena.blocks(3);
    const rate = { samples: this.hertz, moving: true };
    this.pole = new BarberPole(host, ramps.rate, ramps.stereoPhase, 1);
    this.carriers = Array.from({ length: 2 * POLE_VOICES }, () => new Lfo(arena, sampleRate, rate, { speed }));
  }

  /** How far the first voice is through its sweep. */
  get position(): number {
    return this.pole.position;
  }

  advance(frames: number): void {
    this.pole.advance(frames);
  }

  /** Call it once for each side in every block. */
  fill(side: number, cosines: Float32Array, sines: Float32Array, frames: number): void {
    const { hertz, weights, wave } = this;
    const from = this.ramps.sweepFrom.samples;
    const to = this.ramps.shift.samples;
    cosines.fill(0);
    sines.fill(0);
    for (let voice = 0; voice < POLE_VOICES; voice++) {
      const carrier = this.carriers[side * POLE_VOICES + voice];
      this.pole.fill(voice, side, hertz, weights, frames);
      for (let i = 0; i < frames; i++) hertz[i] = from[i] + (to[i] - from[i]) * hertz[i];
      carrier.advance(frames);
      carrier.fill(wave, 'cosine', frames);
      multiplyAdd(cosines, wave, weights, frames);
      carrier.fill(wave, 'sine', frames);
      multiplyAdd(sines, wave, weights, frames);
    }
  }
}
