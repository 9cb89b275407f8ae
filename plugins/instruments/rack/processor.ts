import { add, multiplyAdd } from '@/dsp';
import {
  type Channels,
  type MidiSink,
  MidiState,
  NOTE_ON,
  type Processor,
  type ProcessorHost,
  type Ramps,
  SYSTEM_RESET,
} from '@/plugin';
import type { params } from './params';
import { Track } from './track';

/** Plays the tracks from one message to the next, and adds them to the first two channels. */
export class RackProcessor implements Processor, MidiSink {
  readonly hasTail = true;
  private readonly state = new MidiState();
  private readonly tracks: readonly Track[];
  private readonly mix: Channels;
  private hasMix = false;
  /** How many of the engine's messages it has taken. */
  private heardCount = 0;
  private isCatchingUp = false;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
    prepared?: readonly unknown[],
  ) {
    const { sampleRate, arena, random } = host;
    const { tracks } = ramps;
    const bench = {
      sampleRate,
      arena,
      random,
      tracks,
      state: this.state,
      noteSides: arena.blocks(2),
      trackSides: arena.blocks(2),
    };
    this.tracks = tracks.map((track, position) => new Track(track, bench, prepared?.[position]));
    this.mix = arena.blocks(2);
  }

  process(channels: Channels, frames: number): void {
    const { midi } = this.host;
    if (this.heardCount !== midi.pastCount) this.catchUp();
    this.heardCount = midi.pastCount + midi.count;
    let done = 0;
    for (let n = 0; n < midi.count; n++) {
      const frame = Math.max(done, Math.min(midi.frames[n], frames - 1));
      this.play(done, frame);
      this.add(frame, midi.statuses[n], midi.firsts[n], midi.seconds[n]);
      done = frame;
    }
    this.play(done, frames);
    if (this.hasMix) this.deliver(channels, frames);
  }

  /** The peak of each track's voice. */
  measure(out: Float32Array): number {
    const { tracks } = this;
    for (let t = 0; t < tracks.length; t++) {
      out[t] = tracks[t].peak;
      tracks[t].peak = 0;
    }
    return tracks.length;
  }

  add(frame: number, status: number, first: number, second: number): void {
    const { tracks } = this;
    const kind = status & 0xf0;
    this.state.take(status, first, second);
    for (let t = 0; t < tracks.length; t++) {
      if (status === SYSTEM_RESET) tracks[t].reset();
      else if (!(this.isCatchingUp && kind === NOTE_ON && tracks[t].isDrum))
        tracks[t].take(frame, kind, status & 0x0f, first, second);
    }
  }

  /** A Rack that is new, or was out of the chain for a moment, takes up the keys and controllers as they are now. */
  private catchUp(): void {
    this.isCatchingUp = true;
    this.add(0, SYSTEM_RESET, 0, 0);
    this.host.midi.past.replay(this, 0);
    this.isCatchingUp = false;
  }

  private play(from: number, to: number): void {
    const { tracks } = this;
    for (let t = 0; t < tracks.length && from < to; t++) {
      if (!tracks[t].isSounding) continue;
      tracks[t].addTo(this.mix, from, to, this.host.watched);
      this.hasMix = true;
    }
  }

  private deliver(channels: Channels, frames: number): void {
    const { mix } = this;
    if (channels.length === 1) {
      add(mix[0], mix[1], frames);
      for (let i = 0; i < frames; i++) mix[0][i] *= 0.5;
    }
    for (let c = 0; c < mix.length; c++) {
      if (c < channels.length) multiplyAdd(channels[c], mix[c], this.ramps.output.samples, frames);
      mix[c].fill(0);
    }
    this.hasMix = false;
  }
}
