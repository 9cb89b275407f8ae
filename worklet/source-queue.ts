import { type Channels, sCurve } from '@/dsp';
import { CHUNK_FRAMES, type Chunk, type Feed } from './messages';
import type { ScoreRelay } from './score-relay';

const FADE_SECONDS = 0.02;
/** Playing starts, and goes on after the feeder fell behind, once this much is waiting. */
const READY_SECONDS = 0.25;

/** Plays the feeder's chunks back to back. It fades wherever the sound would otherwise be cut. */
export class SourceQueue {
  isPlaying = false;
  turn = 0;
  seconds = 0;
  private readonly chunks: Chunk[] = [];
  /** This many chunks at the front were withdrawn, and play on only for the fade. */
  private leaving = 0;
  /** Frames played of the first chunk. */
  private offset = 0;
  private waitingFrames = 0;
  private lastTurn: number | undefined;
  private isStarved = true;
  /** From 0, silent, to `fadeFrames`, untouched. */
  private fade = 0;
  private readonly fadeFrames: number;

  constructor(
    private readonly sampleRate: number,
    private readonly giveBack: (chunk: Chunk) => void,
    private readonly score?: ScoreRelay,
  ) {
    this.fadeFrames = Math.round(FADE_SECONDS * sampleRate);
  }

  /** Whether the last turn has been played to its end. */
  get isOver(): boolean {
    return this.lastTurn === this.turn && this.chunks.length === 0;
  }

  take(feed: Feed): void {
    if (feed.type === 'chunk') {
      this.chunks.push(feed);
      this.waitingFrames += feed.frames;
    } else {
      this.lastTurn = feed.type === 'end' ? feed.turn : undefined;
      if (feed.type === 'cut') this.cut(feed.afterTurn);
    }
  }

  /** Fills the first `frames` samples of each channel. */
  read(channels: Channels, frames: number): void {
    let done = 0;
    while (done < frames) {
      if (this.fade === 0) while (this.leaving > 0) this.dropFirst();
      const isWanted = this.isWanted(frames);
      if (this.chunks.length === 0) this.runDry();
      if (this.chunks.length === 0 || (!isWanted && this.fade === 0)) break;
      done += this.play(channels, done, frames - done, isWanted);
    }
    if (done < frames) this.score?.stop(done);
    for (let c = 0; c < channels.length; c++) channels[c].fill(0, done, frames);
  }

  private isWanted(frames: number): boolean {
    if (this.leaving > 0) return false;
    const needed = this.isStarved ? READY_SECONDS * this.sampleRate : this.fadeFrames + frames;
    this.isStarved = this.lastTurn === undefined && this.waitingFrames < needed;
    return this.isPlaying && !this.isStarved;
  }

  private play(channels: Channels, at: number, most: number, isWanted: boolean): number {
    const { samples, frames, turn, seconds } = this.chunks[0];
    const { offset, fadeFrames } = this;
    // A track's own beginning is played as it is.
    if (isWanted && this.fade === 0 && seconds === 0 && offset === 0) this.fade = fadeFrames;
    const { fade } = this;
    const count = Math.min(most, frames - offset, isWanted ? most : fade);
    const step = isWanted ? 1 : -1;
    for (let c = 0; c < channels.length; c++) {
      const target = channels[c];
      const from = c * CHUNK_FRAMES + offset;
      for (let i = 0; i < count; i++) target[at + i] = samples[from + i];
      if (isWanted && fade === fadeFrames) continue;
      for (let i = 0; i < count; i++) target[at + i] *= sCurve((fade + step * (i + 1)) / fadeFrames);
    }
    this.score?.play(this.chunks[0], offset, count, at);
    this.fade = Math.min(fadeFrames, fade + step * count);
    this.offset += count;
    this.waitingFrames -= count;
    this.turn = turn;
    this.seconds = seconds + this.offset / this.sampleRate;
    if (this.offset === frames) this.dropFirst();
    return count;
  }

  private runDry(): void {
    this.fade = 0;
    // Turns that could not be decoded sent no chunk.
    this.turn = this.lastTurn ?? this.turn;
  }

  private cut(afterTurn: number): void {
    const { chunks } = this;
    const first = chunks.findIndex((chunk, index) => index >= this.leaving && chunk.turn > afterTurn);
    if (first < 0) return;
    if (first === this.leaving) {
      this.leaving = chunks.length;
      this.isStarved = true;
      return;
    }
    for (const chunk of chunks.splice(first)) {
      this.waitingFrames -= chunk.frames;
      this.giveBack(chunk);
    }
  }

  private dropFirst(): void {
    const chunk = this.chunks.shift() as Chunk;
    this.waitingFrames -= chunk.frames - this.offset;
    this.offset = 0;
    if (this.leaving > 0 && --this.leaving === 0) this.fade = 0;
    this.giveBack(chunk);
  }
}
