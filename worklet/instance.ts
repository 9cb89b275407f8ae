import { Arena, type Channels, Random } from '@/dsp';
import type { Json } from '@/params';
import type { AnyPlugin, Processor, ProcessorHost } from '@/plugin';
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

  constructor(plugin: AnyPlugin, values: readonly Json[], { sampleRate, channelCount, seed }: InstanceSetup) {
    this.sampleRate = sampleRate;
    this.channelCount = channelCount;
    this.random = new Random(seed);
    try {
      this.ramps = new RampSet(plugin.params, values, this.arena, sampleRate);
      this.processor = new plugin.Processor(this.ramps.tree as never, this);
    } catch (error) {
      this.arena.release();
      throw error;
    }
    this.latencyFrames = this.processor.latencyFrames ?? 0;
  }

  process(channels: Channels, frames: number): void {
    this.ramps.advance(frames);
    this.processor.process(channels, frames);
  }
}
