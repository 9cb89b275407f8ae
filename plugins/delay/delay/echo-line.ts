import { type Arena, sCurve } from '@/dsp';
import { copyPart } from '@/dsp/mix';

const FADE_SECONDS = 0.04;

/**
 * The delay of a feedback loop: it is read before it is written. It is a whole number of frames long, so an echo loses
 * nothing however often it comes round, and it crossfades to a new length, since gliding there would bend the pitch.
 */
export class EchoLine {
  /** In frames, at least 1. A change that comes during a fade waits for its end. */
  wanted: number;
  private readonly ring: Float32Array;
  private readonly fadeFrames: number;
  private delay: number;
  private oldDelay: number;
  private fadeLeft = 0;
  private position = 0;

  constructor(arena: Arena, sampleRate: number, longestFrames: number, frames: number) {
    this.ring = arena.float32(longestFrames + 1);
    this.fadeFrames = Math.round(FADE_SECONDS * sampleRate);
    this.wanted = frames;
    this.delay = frames;
    this.oldDelay = frames;
  }

  /** The most frames that can be read before they have to be written. */
  get reach(): number {
    return Math.min(this.wanted, this.delay, this.fadeLeft > 0 ? this.oldDelay : this.delay);
  }

  read(target: Float32Array, from: number, to: number): void {
    const { ring, position, delay } = this;
    const start = position < delay ? position - delay + ring.length : position - delay;
    const isPlain = this.fadeLeft === 0 && this.wanted === delay && start + to - from <= ring.length;
    if (isPlain) copyPart(target, from, ring, start, to - from);
    else this.readOneByOne(target, from, to);
  }

  write(source: Float32Array, from: number, to: number): void {
    const { ring, position } = this;
    const beforeEnd = Math.min(to - from, ring.length - position);
    copyPart(ring, position, source, from, beforeEnd);
    copyPart(ring, 0, source, from + beforeEnd, to - from - beforeEnd);
    this.position = (position + to - from) % ring.length;
  }

  private readOneByOne(target: Float32Array, from: number, to: number): void {
    const { ring } = this;
    const { length } = ring;
    for (let i = from, now = this.position; i < to; i++, now = now + 1 === length ? 0 : now + 1) {
      if (this.fadeLeft === 0 && this.wanted !== this.delay) {
        this.oldDelay = this.delay;
        this.delay = this.wanted;
        this.fadeLeft = this.fadeFrames;
      }
      target[i] = ring[now < this.delay ? now - this.delay + length : now - this.delay];
      if (this.fadeLeft === 0) continue;
      const old = ring[now < this.oldDelay ? now - this.oldDelay + length : now - this.oldDelay];
      target[i] += sCurve(--this.fadeLeft / this.fadeFrames) * (old - target[i]);
    }
  }
}
