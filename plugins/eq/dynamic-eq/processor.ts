import { multiplyAdd, type Ramp, SignalTap } from '@/dsp';
import { DynamicGain } from '@/dsp/dynamic-gain';
import { FilterBank } from '@/dsp/filter-bank';
import type { Section } from '@/dsp/filter-sections';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export const MAX_BANDS = 8;
/** A measurement holds each band's gain in dB, then each band's trigger level in dBFS, then the output's samples. */
export const LEVELS_AT = MAX_BANDS;
export const SAMPLES_AT = 2 * MAX_BANDS;
export const SILENCE_DB = -120;

type Band = Ramps<typeof params>['bands'][number];

const TRIGGER_TYPES = { bell: 'bandPass', lowShelf: 'lowPass', highShelf: 'highPass' } as const;

function triggerOf(band: Band): Section<Ramp> {
  if (band.hasOwnTrigger) return { type: 'bandPass', frequency: band.triggerFrequency, q: band.triggerQ };
  return { type: TRIGGER_TYPES[band.type], frequency: band.frequency, q: band.type === 'bell' ? band.q : Math.SQRT1_2 };
}

/** Every band listens to the average of the input channels, and gives all channels the same gain. */
export class DynamicEqProcessor implements Processor {
  private readonly drivers: readonly { position: number; trigger: FilterBank; gain: DynamicGain }[];
  private readonly bank: FilterBank;
  private readonly average: Channels;
  private readonly heard: Channels;
  private readonly share: Float32Array;
  private readonly tap: SignalTap;

  constructor(
    { bands }: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    this.drivers = bands.flatMap((band, position) => {
      if (!band.on) return [];
      const trigger = new FilterBank({ arena, sampleRate, channelCount: 1 }, [triggerOf(band)]);
      return [{ position, trigger, gain: new DynamicGain(arena, sampleRate, band) }];
    });
    const sections = this.drivers.map(({ position, gain }) => {
      const { type, frequency, q } = bands[position];
      return { type, frequency, q, gain, factors: gain.factors };
    });
    this.bank = new FilterBank(host, sections);
    this.average = arena.blocks(1);
    this.heard = arena.blocks(1);
    this.share = arena.block().fill(1 / channelCount);
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { drivers, average, heard } = this;
    average[0].fill(0);
    for (let c = 0; c < channels.length; c++) multiplyAdd(average[0], channels[c], this.share, frames);
    for (let i = 0; i < drivers.length; i++) {
      drivers[i].trigger.process(average, frames, heard);
      drivers[i].gain.follow(heard[0], frames);
    }
    this.bank.process(channels, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    const { drivers } = this;
    out.fill(0, 0, LEVELS_AT);
    out.fill(SILENCE_DB, LEVELS_AT, SAMPLES_AT);
    for (let i = 0; i < drivers.length; i++) {
      const { position, gain } = drivers[i];
      out[position] = gain.value;
      out[LEVELS_AT + position] = Math.max(SILENCE_DB, 20 * Math.log10(gain.level));
    }
    return this.tap.drain(out, SAMPLES_AT);
  }
}
