import { Arena, type Channels, Random } from '@/dsp';
import { type AnyPlugin, MidiEvents, type Processor, type ProcessorHost, type Slot } from '@/plugin';
import type { Control } from './controls';
import { DryMix } from './dry-mix';
import { RampSet } from './ramp-set';
import type { Stage } from './stage';

export interface InstanceSetup {
  readonly sampleRate: number;
  readonly channelCount: number;
  readonly seed: number;
  readonly midi?: MidiEvents;
  readonly controls?: readonly Control[];
}

/** A processor with all that it owns: its ramps and its share of the memory. */
export class Instance implements Stage, ProcessorHost {
  readonly sampleRate: number;
  readonly channelCount: number;
  readonly arena = new Arena();
  readonly random: Random;
  readonly midi: MidiEvents;
  readonly ramps: RampSet;
  readonly processor: Processor;
  readonly latencyFrames: number;
  /** Where its control goes, if it is a source that others listen to. */
  readonly outlet: Control | undefined;
  watched = false;
  private readonly tag: number | undefined;
  private readonly dryMix: DryMix;
  private readonly request: string | undefined;

  constructor(
    readonly plugin: AnyPlugin,
    slot: Slot,
    { sampleRate, channelCount, seed, midi = new MidiEvents(), controls }: InstanceSetup,
  ) {
    const { mix, tag, prepared } = slot;
    this.sampleRate = sampleRate;
    this.channelCount = channelCount;
    this.random = new Random(seed);
    this.midi = midi;
    this.tag = tag;
    this.outlet = tag && plugin.isSource ? controls?.[tag] : undefined;
    this.request = prepared?.request;
    try {
      if (prepared?.error) throw new Error(prepared.error);
      this.ramps = new RampSet(plugin.params, slot, this.arena, sampleRate, controls);
      this.processor = new plugin.Processor(this.ramps.tree as never, this, prepared?.output as never);
      this.processor.follow?.(slot);
      this.latencyFrames = this.processor.latencyFrames ?? 0;
      this.dryMix = new DryMix(this.arena, sampleRate, channelCount, this.latencyFrames, mix);
    } catch (error) {
      this.arena.release();
      throw error;
    }
  }

  /** Whether this processor can go on to serve the slot, with no more than a change in its ramps. */
  canServe(slot: Slot, plugin = this.plugin): boolean {
    const isSame = plugin === this.plugin && slot.prepared?.request === this.request && slot.tag === this.tag;
    return isSame && this.ramps.canReach(slot);
  }

  aim(slot: Slot): void {
    this.ramps.aim(slot);
    this.dryMix.aim(slot.mix);
    this.processor.follow?.(slot);
  }

  process(channels: Channels, frames: number): void {
    this.ramps.advance(frames);
    this.dryMix.capture(channels, frames);
    this.processor.process(channels, frames);
    this.dryMix.apply(channels, frames);
    if (this.processor.control) this.outlet?.set(this.processor.control);
  }
}
