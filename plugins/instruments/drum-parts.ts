// What the drums are made of.

import type { Random } from '@/dsp';
import { Decay } from '@/dsp/envelopes';
import { NoteFilter } from '@/dsp/note-filter';
import type { VoiceHost } from '@/plugin';

/** White noise that is as loud in the audible band at every sample rate. */
export class Hiss {
  private readonly random: Random;
  private readonly scale: number;

  constructor({ random, sampleRate }: VoiceHost) {
    this.random = random;
    this.scale = Math.sqrt(sampleRate / 48_000);
  }

  next(): number {
    return this.scale * this.random.next();
  }
}

/** A band of noise that dies away: a beater, a stick or a pair of hands. */
export class NoiseBurst {
  readonly level: Decay;
  private readonly hiss: Hiss;
  private readonly filter: NoteFilter;

  constructor(host: VoiceHost) {
    this.level = new Decay(host.sampleRate);
    this.hiss = new Hiss(host);
    this.filter = new NoteFilter(host.sampleRate);
  }

  start(level: number, seconds: number, hz: number, q: number): void {
    this.level.start(level, seconds);
    this.filter.start(hz, q);
  }

  next(): number {
    return this.level.isSounding ? this.level.next() * this.filter.bandPass(this.hiss.next()) : 0;
  }
}

/** One mode of a drum skin. The blow stretches the skin, so the pitch starts high and falls. */
export class Skin {
  readonly level: Decay;
  private readonly stretch: Decay;
  private phase = 0;
  private step = 0;

  constructor(private readonly sampleRate: number) {
    this.level = new Decay(sampleRate);
    this.stretch = new Decay(sampleRate);
  }

  /** The pitch starts at `1 + stretch` times `hz`. */
  start(level: number, seconds: number, hz: number, stretch: number, stretchSeconds: number): void {
    this.level.start(level, seconds);
    this.stretch.start(stretch, stretchSeconds);
    this.phase = 0;
    this.step = (2 * Math.PI * hz) / this.sampleRate;
  }

  next(): number {
    this.phase += this.step * (1 + this.stretch.next());
    return this.level.next() * Math.sin(this.phase);
  }
}

/** No two are in a simple ratio, so their overtones make a dense cluster with no pitch. */
const METAL_HZ = [211, 297, 377, 523, 563, 811];

/** Six square waves and some noise, with all but their top cut away: a cymbal, before its envelope. */
export class Metal {
  private readonly phases = new Float64Array(METAL_HZ.length);
  private readonly steps = new Float64Array(METAL_HZ.length);
  private readonly hiss: Hiss;
  private readonly lowCut: NoteFilter;
  private readonly peak: NoteFilter;
  private noiseShare = 0;

  constructor(private readonly host: VoiceHost) {
    this.hiss = new Hiss(host);
    this.lowCut = new NoteFilter(host.sampleRate);
    this.peak = new NoteFilter(host.sampleRate);
  }

  start(pitchFactor: number, toneHz: number, noiseShare: number): void {
    for (let n = 0; n < METAL_HZ.length; n++) {
      this.phases[n] = (this.host.random.next() + 1) / 2;
      this.steps[n] = Math.min(0.45, (pitchFactor * METAL_HZ[n]) / this.host.sampleRate);
    }
    this.lowCut.start(0.8 * toneHz, 0.8);
    this.peak.start(1.25 * toneHz, 0.9);
    this.noiseShare = noiseShare;
  }

  next(): number {
    const { phases, steps, noiseShare } = this;
    let sum = 0;
    for (let n = 0; n < phases.length; n++) {
      const phase = phases[n] + steps[n] - (phases[n] + steps[n] >= 1 ? 1 : 0);
      phases[n] = phase;
      // Each edge is rounded over two samples, which keeps most aliases out.
      const half = phase < 0.5 ? phase : phase - 0.5;
      const nearness = Math.max(0, 1 - Math.min(half, 0.5 - half) / steps[n]);
      sum += (phase < 0.5 ? 1 : -1) * (1 - nearness * nearness);
    }
    const mix = 0.8 * (1 - noiseShare) * sum + noiseShare * this.hiss.next();
    return this.peak.bandPass(this.lowCut.highPass(mix));
  }
}
