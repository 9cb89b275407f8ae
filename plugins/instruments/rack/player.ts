import { type Channels, sCurve } from '@/dsp';
import {
  type DrumProcessor,
  EXPRESSION,
  type MidiState,
  MOD_WHEEL,
  type Note,
  PAN,
  type SynthProcessor,
  TIMBRE,
  VOLUME,
} from '@/plugin';

const FADE_SECONDS = 0.012;
const MIX_SECONDS = 0.004;
/** General MIDI's. It is taken as 0 dB. */
const DEFAULT_VOLUME = 100;
const CENTRE = 64;
const NO_CHANNEL = -1;

const bipolar = (value: number): number => Math.max(-1, (value - CENTRE) / 63);

/** In the order in which notes are given up when there are too many. */
export const FADING = 1;
const RELEASED = 2;
export const SUSTAINED = 3;
export const HELD = 4;
export const IDLE = 0;

/** One processor of a voice, with the note that it plays and that note's place in the mix. */
export class Player implements Note {
  stage: number = IDLE;
  channel = NO_CHANNEL;
  key = 0;
  velocity = 0;
  bend = 0;
  modWheel = 0;
  pressure = 0;
  timbre = 0;
  /** Frames since the note began. */
  age = 0;
  private keyPressure = 0;
  /** For left and right: the gain that is wanted, and two poles on the way to it. */
  private readonly gains = new Float64Array(6);
  private fadeLeft = 0;
  private readonly fadeFrames: number;
  private readonly mixRate: number;

  constructor(
    private readonly processor: DrumProcessor | SynthProcessor,
    sampleRate: number,
  ) {
    this.fadeFrames = Math.round(FADE_SECONDS * sampleRate);
    this.mixRate = 1 / (MIX_SECONDS * sampleRate);
  }

  start(channel: number, key: number, velocity: number, state: MidiState): void {
    const { processor } = this;
    this.channel = channel;
    this.key = key;
    this.velocity = velocity / 127;
    this.keyPressure = 0;
    this.age = 0;
    this.follow(state);
    this.stage = 'trigger' in processor ? RELEASED : HELD;
    if ('trigger' in processor) processor.trigger(this);
    else processor.noteOn(this);
  }

  release(): void {
    if (this.stage < SUSTAINED) return;
    this.stage = RELEASED;
    (this.processor as SynthProcessor).noteOff();
  }

  /** Releases the note, which keeps its level and pitch whatever its channel does next. */
  abandon(): void {
    this.release();
    this.channel = NO_CHANNEL;
  }

  fadeOut(): void {
    if (this.stage <= FADING) return;
    this.stage = this.age === 0 ? IDLE : FADING;
    this.fadeLeft = this.fadeFrames;
  }

  press(pressure: number, state: MidiState): void {
    this.keyPressure = pressure;
    this.follow(state);
  }

  /** Takes up the controllers of its channel. Levels go with the square of a value, as General MIDI recommends. */
  follow(state: MidiState): void {
    const { channel, gains } = this;
    this.bend = state.bendSemitones(channel);
    this.modWheel = state.controller(channel, MOD_WHEEL, 0) / 127;
    this.pressure = Math.max(this.keyPressure, state.pressure(channel)) / 127;
    this.timbre = bipolar(state.controller(channel, TIMBRE, CENTRE));
    const volume = state.controller(channel, VOLUME, DEFAULT_VOLUME) / DEFAULT_VOLUME;
    const level = ((this.velocity * volume * state.controller(channel, EXPRESSION, 127)) / 127) ** 2;
    const pan = bipolar(state.controller(channel, PAN, CENTRE));
    gains[0] = level * Math.sqrt(1 - pan);
    gains[3] = level * Math.sqrt(1 + pan);
    if (this.age === 0) gains.fill(gains[0], 0, 3).fill(gains[3], 3);
  }

  /** Adds the next frames to both sides of `mix`. */
  addTo(mix: Channels, scratch: Channels, frames: number): void {
    const hasMore = this.processor.render(scratch[0], scratch[1], frames);
    if (this.stage === FADING) this.fade(scratch, frames);
    this.addSide(mix[0], scratch[0], 0, frames);
    this.addSide(mix[1], scratch[1], 3, frames);
    // Kept a small integer. Notes that are older than this need no order.
    this.age = Math.min(2 ** 29, this.age + frames);
    if (!hasMore || (this.stage === FADING && this.fadeLeft <= 0)) this.stage = IDLE;
  }

  private fade(sides: Channels, frames: number): void {
    for (let i = 0; i < frames; i++) {
      const share = sCurve(--this.fadeLeft / this.fadeFrames);
      sides[0][i] *= share;
      sides[1][i] *= share;
    }
  }

  private addSide(mix: Float32Array, samples: Float32Array, at: number, frames: number): void {
    const { gains, mixRate } = this;
    const goal = gains[at];
    if (Math.abs(gains[at + 1] - goal) + Math.abs(gains[at + 2] - goal) < 1e-9) {
      for (let i = 0; i < frames; i++) mix[i] += goal * samples[i];
      return;
    }
    for (let i = 0; i < frames; i++) {
      gains[at + 1] += mixRate * (goal - gains[at + 1]);
      gains[at + 2] += mixRate * (gains[at + 1] - gains[at + 2]);
      mix[i] += gains[at + 2] * samples[i];
    }
  }
}
