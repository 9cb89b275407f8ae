// What passes between the worklet, the page and the worker that feeds the worklet with audio.

import type { Program, Slot } from '@/plugin';

export const PROCESSOR_NAME = 'tonepath';
export const CHUNK_FRAMES = 8192;

// Ids of measurements that belong to no slot.
/** The output's levels, as a `LevelProbe` gives them. */
export const OUTPUT_ID = 0;
/** Milliseconds that the whole worklet took, and the frames that they were for. */
export const LOAD_ID = -1;
/** For each running effect of the chain at hand: its id, latency in frames, peak in, peak out, milliseconds and frames. */
export const CARDS_ID = -2;
/** The factors by which loudness matching turns down chain A, chain B and the dry music. NaN while unknown. */
export const MATCH_ID = -3;

export interface Listening {
  /** The chain at hand: 0 is A, and 1 is B. */
  readonly chain: 0 | 1;
  /** The difference is A minus B. */
  readonly hearing: 'chain' | 'bypass' | 'difference' | 'nothing';
  /** Whether the other chain runs too. */
  readonly isComparing: boolean;
  readonly isMatched: boolean;
  /** Whenever this count changes, the switch goes through silence, even if it is to what is heard already. */
  readonly dips?: number;
}

export const PLAIN_LISTENING: Listening = { chain: 0, hearing: 'chain', isComparing: false, isMatched: false };

export interface Switches extends Listening {
  readonly isPlaying: boolean;
  /** Whether the node's input is heard. */
  readonly isLive: boolean;
  readonly isLimited: boolean;
  /** A factor. */
  readonly volume: number;
}

export interface ProcessorSetup {
  readonly channelCount: number;
  readonly programs: readonly Program[];
  readonly switches: Switches;
}

export type ToWorklet =
  | { readonly type: 'feed'; readonly port: MessagePort }
  | { readonly type: 'switches'; readonly switches: Switches }
  /** A changed slot whose preparation is the same as before comes without its output, which may be large. */
  | { readonly type: 'program'; readonly orders: readonly (readonly number[])[]; readonly changed: readonly Slot[] }
  /** From a device, so it is played as soon as can be. */
  | { readonly type: 'midi'; readonly status: number; readonly first: number; readonly second: number }
  | { readonly type: 'watch'; readonly ids: readonly number[] }
  | { readonly type: 'resetMeasurements'; readonly id: number }
  | { readonly type: 'measure'; readonly numbers: Float32Array<ArrayBuffer> };

export type FromWorklet =
  | { readonly type: 'position'; readonly turn: number; readonly seconds: number; readonly isOver: boolean }
  | { readonly type: 'latency'; readonly frames: number }
  /** Nothing plays and the output has long been silent. */
  | { readonly type: 'idle' }
  | { readonly type: 'fault'; readonly slotId: number; readonly reason: string }
  /** From the processor of a script plugin. */
  | { readonly type: 'script'; readonly data: unknown }
  /** Up to `length`: for each watched id that has any, the id, a count, and that many numbers. */
  | { readonly type: 'measured'; readonly numbers: Float32Array<ArrayBuffer>; readonly length: number };

/** Audio at the engine's rate. It goes back to the feeder once played, as the request for the next. */
export interface Chunk {
  readonly type: 'chunk';
  /** Numbers each playing of a track. Later turns have higher numbers. */
  readonly turn: number;
  /** Where in the track it starts. */
  readonly seconds: number;
  readonly frames: number;
  /** One channel after another, `CHUNK_FRAMES` apart. */
  readonly samples: Float32Array<ArrayBuffer>;
  /** Only from a MIDI file. Four numbers for each message: its frame in the chunk, and its three bytes. */
  readonly midi?: Uint16Array;
}

export type Feed =
  | Chunk
  /** Withdraws what was sent of the turns after this one, and any `end`. */
  | { readonly type: 'cut'; readonly afterTurn: number }
  /** Nothing follows this turn. */
  | { readonly type: 'end'; readonly turn: number };
