import type { AnyPlugin, Json, JsonObject } from '@/plugin';

/** Settings in stored form, with words that name them in a report. */
export interface Case {
  readonly name: string;
  readonly params: JsonObject;
}

/** One thing that a listener can change. */
export interface Knob {
  readonly name: string;
  /** `count` is the length of a list. */
  readonly kind: 'continuous' | 'integer' | 'count' | 'switch' | 'choice' | 'data';
  /** A number's two ends, or every option. */
  readonly values: readonly Json[];
  /** The sound does not depend on it. */
  readonly viewOnly?: boolean;
  readonly rampMs?: number;
  /** The value at a share of the control's travel, from 0 to 1. */
  valueAt(position: number): Json;
  /** Undefined where it does not exist, as in an item that a list does not hold. */
  get(params: JsonObject): Json | undefined;
  set(params: JsonObject, value: unknown): JsonObject;
  /** Says what is wrong with typing the text that is shown for this value, if anything is. */
  typingProblem?(value: Json): string | undefined;
}

/** What the checks know of a plugin, however it is written. */
export interface Subject {
  readonly name: string;
  /** What the engine runs. Its `params` takes the stored settings below. */
  readonly plugin: AnyPlugin;
  readonly defaults: JsonObject;
  readonly presets: readonly Case[];
  readonly knobs: readonly Knob[];
  /** Required methods and fields that are absent or unusable, one sentence each. */
  contractProblems(): string[];
  /** For a plugin that keeps its own on/off state: what is wrong with that. */
  switchProblems?(): string[];
  /** The settings after they were saved and opened again. */
  reopen(params: JsonObject): JsonObject;
  /** Whether its contract promises what a check tests. If not, the check gives a warning at most. */
  promises(checkId: string): boolean;
}
