import { Lfo } from '@/dsp/lfo';
import type { ProcessorHost, Ramp } from '@/plugin';

export const POLE_VOICES = 3;

/** A voice's share of the sound, from the cosine of its position. The three always add up to 1. */
export const poleWeight = (cosine: number): number => (1 - cosine) / POLE_VOICES;

/** A sweep that never turns back: three voices follow one another, and each is silent when it jumps to its start. */
export class BarberPole {
  private readonly voices: readonly Lfo[];

  /** `way` is 1 for positions that rise from 0 to 1, and -1 for ones that fall. */
  constructor(
    { arena, sampleRate }: ProcessorHost,
    rate: Ramp,
    private readonly lead: Ramp,
    private readonly way: number,
  ) {
    const newVoice = (voice: number): Lfo =>
      new Lfo(arena, sampleRate, rate, { start: (way * voice) / POLE_VOICES, speed: way });
    this.voices = Array.from({ length: POLE_VOICES }, (_, voice) => newVoice(voice));
  }

  /** Of the first voice, on the left. */
  get position(): number {
    return this.voices[0].position;
  }

  advance(frames: number): void {
    for (let voice = 0; voice < POLE_VOICES; voice++) this.voices[voice].advance(frames);
  }

  fill(voice: number, side: number, positions: Float32Array, weights: Float32Array, frames: number): void {
    const times = side === 0 ? 0 : this.way;
    this.voices[voice].fill(positions, 'position', frames, this.lead.samples, times);
    this.voices[voice].fill(weights, 'cosine', frames, this.lead.samples, times);
    for (let i = 0; i < frames; i++) weights[i] = poleWeight(weights[i]);
  }
}
