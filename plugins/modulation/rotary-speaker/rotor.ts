import { multiplyAdd } from '@/dsp';
import { DelayLine } from '@/dsp/delay-line';
import { Lfo } from '@/dsp/lfo';
import type { SincTable } from '@/dsp/sinc-table';
import type { Channels, ProcessorHost, Ramp, Ramps } from '@/plugin';
import type { params } from './plugin';

/** The time from the axis to a microphone, and the most that the turning mouth adds to it or takes from it. */
const DISTANCE_SECONDS = 0.002;
const RADIUS_SECONDS = 0.001;

export interface RotorBuild {
  readonly speed: Ramp;
  /** The hertz that it gains or loses within the inertia's time. */
  readonly agility: number;
  /** In turns. */
  readonly start: number;
  /** 1 for the horn and -1 for the drum: the end of Balance that favours it, and the side of its left microphone. */
  readonly sign: number;
}

/** One turning speaker, as each channel's microphone hears it. */
export class Rotor {
  readonly lfo: Lfo;
  private readonly rate: { readonly samples: Float32Array; moving: boolean };
  private readonly lines: readonly DelayLine[];
  private readonly angles: Float32Array;
  private readonly delays: Float32Array;
  private readonly gains: Float32Array;
  private readonly weights: Float32Array;
  private readonly heard: Float32Array;
  private readonly noWidth: Float32Array;
  private hertz = 0;
  private isWeighed = false;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
    table: SincTable,
    private readonly build: RotorBuild,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const longest = (DISTANCE_SECONDS + RADIUS_SECONDS) * sampleRate;
    this.rate = { samples: arena.block(), moving: true };
    this.lfo = new Lfo(arena, sampleRate, this.rate, { start: build.start });
    this.lines = Array.from({ length: channelCount }, () => new DelayLine(arena, longest, table));
    [this.angles, this.delays, this.gains, this.weights, this.heard, this.noWidth] = arena.blocks(6);
  }

  addTo(outputs: Channels, band: Channels, frames: number): void {
    const { lfo, lines, angles, delays, gains, weights, heard } = this;
    const { sampleRate } = this.host;
    const doppler = this.ramps.doppler.samples;
    const throb = this.ramps.throb.samples;
    this.turn(frames);
    if (this.ramps.balance.moving || !this.isWeighed) this.weigh();
    for (let c = 0; c < band.length; c++) {
      const width = (c | 1) < band.length ? this.ramps.width.samples : this.noWidth;
      const side = c % 2 === 0 ? this.build.sign : -this.build.sign;
      for (let i = 0; i < frames; i++) angles[i] = (Math.PI / 2) * width[i];
      lfo.fill(delays, 'sine', frames, angles, side);
      lfo.fill(gains, 'cosine', frames, angles, side);
      for (let i = 0; i < frames; i++) {
        const sine = delays[i];
        gains[i] = weights[i] * (1 + 0.5 * throb[i] * gains[i]) * (1 + 0.25 * width[i] * sine);
        delays[i] = sampleRate * (DISTANCE_SECONDS + RADIUS_SECONDS * doppler[i] * sine);
      }
      lines[c].write(band[c], frames);
      lines[c].readMoving(heard, delays, frames);
      multiplyAdd(outputs[c], heard, gains, frames);
    }
  }

  /** It starts at rest, and heads for its speed at a steady pace. */
  private turn(frames: number): void {
    const { rate } = this;
    const { speed, agility } = this.build;
    rate.moving = speed.moving || this.hertz !== speed.samples[0];
    if (rate.moving) {
      const step = agility / (this.ramps.inertia.value * this.host.sampleRate);
      for (let i = 0; i < frames; i++) {
        this.hertz = Math.max(this.hertz - step, Math.min(this.hertz + step, speed.samples[i]));
        rate.samples[i] = this.hertz;
      }
    } else {
      rate.samples[0] = this.hertz;
    }
    this.lfo.advance(frames);
  }

  /** Balance keeps the power of the two rotors together constant. */
  private weigh(): void {
    const { samples, moving } = this.ramps.balance;
    for (let i = 0; i < samples.length; i++) {
      this.weights[i] = Math.SQRT2 * Math.sin((Math.PI / 4) * (1 + this.build.sign * samples[i]));
    }
    this.isWeighed = !moving;
  }
}
