import type { Arena, Ramp } from '@/dsp';
import { EqualPowerMix } from '@/dsp/equal-power';
import { FilterBank } from '@/dsp/filter-bank';
import { multiply, sumAndDifference } from '@/dsp/mix';
import { PreDelay } from '@/dsp/pre-delay';
import type { Space } from '@/dsp/reverb-design';
import { ReverbNetwork } from '@/dsp/reverb-network';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { LONGEST_PRE_DELAY_MS, type SpaceParams } from './space-params';

/** Narrows two unrelated signals toward mono, and keeps their power. Their correlation becomes cos(width · 90°). */
class Narrower {
  private readonly midGains: Float32Array;
  private readonly sideGains: Float32Array;
  private isStale = true;

  constructor(
    arena: Arena,
    private readonly width: Ramp,
  ) {
    this.midGains = arena.block();
    this.sideGains = arena.block();
  }

  process(wet: Channels, frames: number): void {
    const { width, midGains, sideGains } = this;
    if (width.holds(1)) return;
    if (width.moving || this.isStale) {
      for (let i = 0; i < midGains.length; i++) {
        midGains[i] = Math.SQRT1_2 * Math.cos((Math.PI / 4) * width.samples[i]);
        sideGains[i] = Math.SQRT1_2 * Math.sin((Math.PI / 4) * width.samples[i]);
      }
    }
    this.isStale = width.moving;
    for (let c = 0; c < wet.length; c += 2) {
      sumAndDifference(wet[c], wet[c + 1], frames);
      multiply(wet[c], midGains, frames);
      multiply(wet[c + 1], sideGains, frames);
      sumAndDifference(wet[c], wet[c + 1], frames);
    }
  }
}

/** Room, Plate and Hall. Each pair of channels has a network; a lone channel feeds both sides and hears the left. */
export class SpaceProcessor implements Processor {
  readonly hasTail = true;
  private readonly cuts: FilterBank;
  private readonly sends: Channels;
  private readonly preDelay: PreDelay;
  private readonly networks: readonly ReverbNetwork[];
  private readonly wet: Channels;
  private readonly narrower: Narrower;
  private readonly mixer: EqualPowerMix;

  constructor(ramps: Ramps<SpaceParams>, host: ProcessorHost, space: Space) {
    const { arena, sampleRate, channelCount } = host;
    this.cuts = new FilterBank(host, [
      { type: 'highPass', frequency: ramps.lowCut, q: Math.SQRT1_2 },
      { type: 'lowPass', frequency: ramps.highCut, q: Math.SQRT1_2 },
    ]);
    this.sends = arena.blocks(channelCount);
    this.preDelay = new PreDelay(host, ramps.preDelay, LONGEST_PRE_DELAY_MS / 1000);
    const decay = {
      seconds: ramps.decay,
      bassFactor: ramps.bassDecay,
      bassHz: ramps.bassFrequency,
      damping: ramps.damping,
      dampingHz: ramps.dampingFrequency,
    };
    const settings = { space, size: ramps.size / 100, decay, turnHz: ramps.motion };
    this.networks = Array.from(
      { length: Math.ceil(channelCount / 2) },
      (_, variant) => new ReverbNetwork(arena, sampleRate, { ...settings, variant }),
    );
    this.wet = this.networks.flatMap(({ outputs }) => outputs);
    this.narrower = new Narrower(arena, ramps.width);
    this.mixer = new EqualPowerMix(arena, ramps.mix, ramps.output);
  }

  process(channels: Channels, frames: number): void {
    const { sends, networks, wet } = this;
    this.cuts.process(channels, frames, sends);
    this.preDelay.process(sends, frames);
    for (let pair = 0; pair < networks.length; pair++) {
      networks[pair].process(sends[2 * pair], sends[Math.min(2 * pair + 1, sends.length - 1)], frames);
    }
    this.narrower.process(wet, frames);
    this.mixer.process(channels, wet, frames);
  }
}
