import { type Arena, BLOCK_FRAMES, sCurve } from '@/dsp';

const FEED_SECONDS = 0.015;
const LISTEN_SECONDS = 0.01;
const FADE_SECONDS = 0.03;

/**
 * The clock of one edit to the chain. Its phases:
 *
 * 1. Feed: what enters is fed a rising input, so that no edge is stored in a delay line to come out later.
 * 2. Wait until that input has come through the longest new delay.
 * 3. Listen to the levels of the old and the new.
 * 4. Fade from the old to the new.
 * 5. Starve: the input of an effect that will run again elsewhere falls to silence.
 */
export class Transition {
  isRunning = false;
  isListening = false;
  /** Each rises from 0 to 1 during its phase, except `starve`, which falls. */
  readonly feed: Float32Array;
  readonly fade: Float32Array;
  readonly starve: Float32Array;
  private readonly feedFrames: number;
  private readonly listenFrames: number;
  private readonly fadeFrames: number;
  private fadeStart = 0;
  private end = 0;
  private position = 0;

  constructor(arena: Arena, sampleRate: number) {
    this.feed = arena.block();
    this.fade = arena.block();
    this.starve = arena.block();
    this.feedFrames = Math.round(FEED_SECONDS * sampleRate);
    this.listenFrames = Math.round(LISTEN_SECONDS * sampleRate);
    this.fadeFrames = Math.round(FADE_SECONDS * sampleRate);
  }

  get isOver(): boolean {
    return this.position >= this.end;
  }

  start(waitFrames: number, withStarve: boolean): void {
    this.fadeStart = this.feedFrames + waitFrames + this.listenFrames;
    // A block more, since an effect hears a source of modulation below it a block late.
    this.end = this.fadeStart + this.fadeFrames + (withStarve ? this.feedFrames : 0) + BLOCK_FRAMES;
    this.position = 0;
    this.isRunning = true;
  }

  advance(frames: number): void {
    const { position, fadeStart, fadeFrames, feedFrames } = this;
    for (let i = 0; i < frames; i++) {
      this.feed[i] = sCurve((position + i) / feedFrames);
      this.fade[i] = sCurve((position + i - fadeStart) / fadeFrames);
      this.starve[i] = 1 - sCurve((position + i - fadeStart - fadeFrames) / feedFrames);
    }
    this.position += frames;
    this.isListening = this.position > fadeStart - this.listenFrames && this.position <= fadeStart;
  }
}
