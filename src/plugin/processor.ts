import type { Arena, Channels, Ramp, Random } from '@/dsp';
import type { ContinuousParam, Fields, Group, List, ParamTable } from '@/params';
import type { MidiEvents } from './midi';
import type { Slot } from './program';

/** The most numbers that one `measure` call may write. */
export const MEASUREMENT_CAPACITY = 65_536;

export type RampsOf<F extends Fields> = {
  readonly [Name in keyof F]: F[Name] extends Group<infer Inner>
    ? RampsOf<Inner>
    : F[Name] extends List<infer Item>
      ? readonly RampsOf<Item>[]
      : F[Name] extends ContinuousParam
        ? Ramp
        : F[Name] extends { readonly default: infer Value }
          ? Value
          : never;
};

/**
 * A processor's parameters. Continuous ones are ramps. All others, and the length of a list, are constant for the
 * processor's life: when one changes, the engine builds a new processor and crossfades to it.
 */
export type Ramps<Table extends ParamTable> = RampsOf<Table['fields']>;

export interface ProcessorHost {
  readonly sampleRate: number;
  readonly channelCount: number;
  /** Makes the buffers that kernels work on. The engine releases them with the processor. */
  readonly arena: Arena;
  /** Seeded by the effect's place in the chain. */
  readonly random: Random;
  /** What arrives during the block that is being processed. */
  readonly midi: MidiEvents;
  /** Whether a view is reading the measurements. While none is, skip the work of gathering them. */
  readonly watched: boolean;
}

/** One running effect. Everything is allocated in the constructor; `process` and `measure` allocate nothing. */
export interface Processor {
  /** Frames by which the output lags the input. Parallel paths are delayed to match. */
  readonly latencyFrames?: number;
  /** Whether the sound rings on audibly after the input stops, as in a delay or a reverb. */
  readonly hasTail?: boolean;

  /** For a source of modulation: its value at each frame of the last block, from 0 to 1. */
  readonly control?: Float32Array;

  /** Works in place on the first `frames` samples (1 to 128) of each channel. */
  process(channels: Channels, frames: number): void;

  /** Writes what the view needs, at most once per display frame, and returns how many numbers it wrote. */
  measure?(out: Float32Array): number;

  /** Forgets what `measure` has gathered over time, when the view asks. It must not change the sound. */
  resetMeasurements?(): void;
  /** For script plugins, which have no ramps: given the slot before the first block, and whenever it changes. */
  follow?(slot: Slot): void;
}

/** Where the table is not known, as in a list of all plugins, neither are the ramps. */
export type ProcessorClass<Table extends ParamTable> = new (
  ramps: string extends keyof Table['fields'] ? never : Ramps<Table>,
  host: ProcessorHost,
  /** What the plugin's `preparation` gave, if it had work to do. */
  prepared: never,
) => Processor;
