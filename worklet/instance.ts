import { Arena, type Channels, Random } from '@/dsp';
import type { AnyPlugin, Processor, ProcessorHost, Slot } from '@/plugin';
import { RampSet } from './ramp-set';
import type { Stage } from './stage';

export interface InstanceSetup {
  readonly sampleRate: number;
  readonly channelCount: number;
  readonly seed: number;
}

/** A processor with all that it owns: its ramps and its share of the memory. */
export class Instance implements Stage, ProcessorHost {
  readonly sampleRate: number;
  readonly channelCount: number;
  readonly arena = new Arena();
  readonly random: Random;
  readonly ramps: RampSet;
  readonly processor: Processor;
  readonly latencyFrames: number;
  watched = false;
  private readonly request: string | undefined;

  constructor(
    readonly plugin: AnyPlugin,
    slot: Slot,
    { sampleRate, channelCount, seed }: InstanceSetup,
  ) {
    const { values, prepared } = slot;
    this.sampleRate = sampleRate;
    this.channelCount = channelCount;
    this.random = new Random(seed);
    this.request = prepared?.request;
    try {
      if (prepared?.error) throw new Error(prepared.error);
      this.ramps = new RampSet(plugin.params, values, this.arena, sampleRate);
      this.processor = new plugin.Processor(this.ramps.tree as never, this, prepared?.output as never);
      this.processor.follow?.(slot);
    } catch (error) {
      this.arena.release();
      throw error;
    }
    this.latencyFrames = this.processor.latencyFrames ?? 0;
  }

  /** Whether this processor can go on to serve the slot, with no more than a change in its ramps. */
  canServe({ values, prepared }: Slot, plugin = this.plugin): boolean {
    return plugin === this.plugin && prepared?.request === this.request && this.ramps.canReach(values);
  }

  aim(slot: Slot): void {
    this.ramps.aim(slot.values);
    this.processor.follow?.(slot);
  }

  process(channels: Channels, frames: number): void {
    this.ramps.advance(frames);
    this.processor.process(channels, frames);
  }
}
