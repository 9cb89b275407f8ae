import type { Json } from '@/params';
import type { Prepared } from './preparation';

/** Main is bus 0. */
export const BUS_COUNT = 5;

export interface Routing {
  readonly input: number;
  /** On the input bus the result replaces the signal. On any other it is added. */
  readonly output: number;
  /** The channels that the effect works on, counted from 0. Those that the engine lacks are left out. */
  readonly channels: 'all' | readonly number[];
}

/** Sources of modulation are known by tags from 1 to this. */
export const MAX_TAG = 16;
/** As an assignment's `index`, it stands for the effect's own switch. */
export const EFFECT_SWITCH = -1;

/** A source driving a parameter. A ramp moves by `depth * (source - centre)` of its slider's travel. */
export interface Assignment {
  readonly index: number;
  /** A tag. */
  readonly source: number;
  readonly drives: 'ramp' | 'gate' | 'trigger';
  readonly depth: number;
  readonly centre: number;
}

/** One effect as the engine takes it. */
export interface Slot extends Routing {
  /** Above zero. An effect that keeps its id from one program to the next keeps its state. */
  readonly id: number;
  /** The plugin's key. */
  readonly type: string;
  /** As `ParamTable.flatten` gives them. */
  readonly values: readonly Json[];
  /** The effect's share of the result, from 0 to 1. The rest is its input. */
  readonly mix: number;
  /** For a source of modulation: the tag under which others hear it. */
  readonly tag?: number;
  readonly assignments?: readonly Assignment[];
  readonly prepared?: Prepared;
}

/** The effects that are switched on, in order. */
export type Program = readonly Slot[];
