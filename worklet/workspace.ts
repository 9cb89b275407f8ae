import type { Arena, Channels } from '@/dsp';
import { BUS_COUNT, MidiEvents } from '@/plugin';
import { type Control, newControls } from './controls';
import { Transition } from './transition';

/** The buffers and the clock that all steps of one engine share. */
export class Workspace {
  readonly buses: readonly Channels[];
  /** Scratch for the old and the new side of a crossfade. */
  readonly before: Channels;
  readonly after: Channels;
  /** Scratch for one channel. */
  readonly spare: Float32Array;
  readonly transition: Transition;
  readonly controls: readonly Control[];
  readonly midi = new MidiEvents();

  constructor(
    arena: Arena,
    readonly sampleRate: number,
    readonly channelCount: number,
  ) {
    this.buses = Array.from({ length: BUS_COUNT }, () => arena.blocks(channelCount));
    this.before = arena.blocks(channelCount);
    this.after = arena.blocks(channelCount);
    this.spare = arena.block();
    this.controls = newControls(arena);
    this.transition = new Transition(arena, sampleRate);
  }
}
