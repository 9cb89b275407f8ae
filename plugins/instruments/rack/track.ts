import { type Channels, type Ramp, Random } from '@/dsp';
import { CONTROL_CHANGE, type MidiState, NOTE_ON, type VoiceHost } from '@/plugin';
import { ControlledRamp } from './controlled-ramp';
import { type TrackRamps, voiceOf } from './params';
import { Player } from './player';
import { PlayerPool } from './player-pool';
import { channelsOf, controllerOf, notesOf } from './routing';

/** What all tracks of a Rack share. */
export interface Bench extends VoiceHost {
  readonly tracks: readonly TrackRamps[];
  readonly state: MidiState;
  /** Scratch for the two sides of one note, and of one track. */
  readonly noteSides: Channels;
  readonly trackSides: Channels;
}

/** One voice, the messages that reach it, and its place in the mix. */
export class Track {
  /** The highest sample since it was last cleared, while a view watches. */
  peak = 0;
  readonly isDrum: boolean;
  private readonly channels: readonly number[];
  private readonly notes: readonly number[] | undefined;
  private readonly controlled: ControlledRamp[] = [];
  private readonly pool: PlayerPool;

  constructor(
    private readonly ramps: TrackRamps,
    private readonly bench: Bench,
    prepared: unknown,
  ) {
    const { sampleRate, arena } = bench;
    const voice = voiceOf(ramps);
    this.isDrum = voice.kind === 'drum';
    this.channels = channelsOf(ramps, bench.tracks);
    this.notes = notesOf(ramps, bench.tracks);

    const voiceRamps: Record<string, unknown> = { ...ramps.sound[voice.key] };
    for (const [name, info] of Object.entries(voice.params.fields)) {
      if (info.kind !== 'continuous') continue;
      const ramp = new ControlledRamp(voiceRamps[name] as Ramp, info, controllerOf(ramps, name), bench);
      voiceRamps[name] = ramp;
      this.controlled.push(ramp);
    }
    this.pool = new PlayerPool(voice.polyphony, bench.state, () => {
      // With noise of its own, a note sounds the same however the blocks fall.
      const host = { sampleRate, arena, random: new Random(Math.floor(bench.random.next() * 2 ** 30)) };
      return new Player(new voice.Processor(voiceRamps as never, host, prepared as never), sampleRate);
    });
  }

  get isSounding(): boolean {
    return this.pool.isSounding;
  }

  take(frame: number, kind: number, channel: number, first: number, second: number): void {
    const { controlled, pool } = this;
    if (!this.channels.includes(channel)) return;
    if (kind === NOTE_ON && second > 0) {
      if (this.notes && !this.notes.includes(first)) return;
      for (let n = 0; n < controlled.length; n++) {
        controlled[n].noticeSlider();
        if (!pool.isSounding) controlled[n].jump(frame);
      }
      pool.start(channel, first, second);
      return;
    }
    pool.take(kind, channel, first, second);
    if (kind !== CONTROL_CHANGE) return;
    for (let n = 0; n < controlled.length; n++) if (controlled[n].controller === first) controlled[n].control(second);
  }

  reset(): void {
    this.pool.abandon();
    for (let n = 0; n < this.controlled.length; n++) this.controlled[n].backToSlider();
  }

  /** Adds its sound to a stretch of both sides of `mix`. */
  addTo(mix: Channels, from: number, to: number, isWatched: boolean): void {
    const { trackSides, noteSides } = this.bench;
    const { level, pan, mute } = this.ramps;
    const left = trackSides[0].fill(0);
    const right = trackSides[1].fill(0);
    for (let n = 0; n < this.controlled.length; n++) this.controlled[n].advance(from, to - from);
    this.pool.addTo(trackSides, noteSides, to - from);
    for (let i = from; i < to; i++) {
      const gain = level.samples[i] * (1 - mute.samples[i]);
      mix[0][i] += gain * Math.sqrt(1 - pan.samples[i]) * left[i - from];
      mix[1][i] += gain * Math.sqrt(1 + pan.samples[i]) * right[i - from];
    }
    if (!isWatched) return;
    for (let i = 0; i < to - from; i++) this.peak = Math.max(this.peak, Math.abs(left[i]), Math.abs(right[i]));
  }
}
