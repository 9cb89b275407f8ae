// What the author of an instrument for the Rack extends. The Rack does the rest: MIDI, polyphony, velocity and mixing.

import type { ParamTable, Settings, Values } from '@/params';
import type { Preparation } from './preparation';
import type { ProcessorHost, Ramps } from './processor';

export type VoiceHost = Pick<ProcessorHost, 'sampleRate' | 'arena' | 'random'>;

/** A note that is being played. The Rack keeps it up to date until it has died away. */
export interface Note {
  /** The MIDI note number. */
  readonly key: number;
  /** From 0 to 1. The level follows it already, so use it for the tone. */
  readonly velocity: number;
  /** In semitones. */
  readonly bend: number;
  /** From 0 to 1. */
  readonly modWheel: number;
  /** From 0 to 1: the aftertouch of this key, or of its channel. */
  readonly pressure: number;
  /** From -1 to 1: controller 74 of its channel. */
  readonly timbre: number;
}

/** Sounds one note at a time. The Rack makes as many as it needs, and uses each again and again. */
interface NoteProcessor {
  /** Writes the next `frames` samples (1 to 128) of both sides, and tells whether there is more to come. */
  render(left: Float32Array, right: Float32Array, frames: number): boolean;
}

export interface DrumProcessor extends NoteProcessor {
  /** Starts from silence. */
  trigger(note: Note): void;
}

export interface SynthProcessor extends NoteProcessor {
  /** Starts from silence. */
  noteOn(note: Note): void;
  /** The key and the sustain pedal are both up. */
  noteOff(): void;
}

type VoiceProcessorClass<Table extends ParamTable, Made> = new (
  ramps: string extends keyof Table['fields'] ? never : Ramps<Table>,
  host: VoiceHost,
  /** What the voice's `preparation` gave, if it had work to do. */
  prepared: never,
) => Made;

/** Controller numbers, by the name of a continuous parameter. */
export type Controllers<Table extends ParamTable> = { readonly [Name in keyof Table['fields']]?: number };
export type VoicePresets<Table extends ParamTable> = Readonly<Record<string, Settings<Table>>>;

abstract class VoiceBase<Table extends ParamTable> {
  /** Letters only. Stored in links and presets, so it never changes and is never reused. */
  abstract readonly key: string;
  abstract readonly name: string;
  abstract readonly description: string;
  /** Parameters only: no groups or lists. */
  abstract readonly params: Table;
  /** What a track starts with. */
  readonly controllers: Controllers<Table> = {};
  readonly presets: VoicePresets<Table> = {};
  declare readonly preparation?: Preparation<Values<Table>>;
}

export abstract class DrumBase<Table extends ParamTable = ParamTable> extends VoiceBase<Table> {
  readonly kind = 'drum';
  /** The notes that it answers until a track names one. The first is on its pad. */
  abstract readonly notes: readonly number[];
  abstract readonly Processor: VoiceProcessorClass<Table, DrumProcessor>;
  /** How many hits ring at once. One more fades the oldest out. */
  readonly polyphony: number = 1;
}

export abstract class SynthBase<Table extends ParamTable = ParamTable> extends VoiceBase<Table> {
  readonly kind = 'synth';
  abstract readonly Processor: VoiceProcessorClass<Table, SynthProcessor>;
  /** How many notes sound at once. One more fades the oldest out. */
  readonly polyphony: number = 32;
}

type Untyped<Voice> = Omit<Voice, 'presets' | 'preparation'> & {
  readonly presets: Readonly<Record<string, object>>;
  readonly preparation?: Preparation;
};

/** A voice whose table is not known. */
export type AnyVoice = Untyped<DrumBase> | Untyped<SynthBase>;
