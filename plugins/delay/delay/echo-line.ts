import { type Arena, sCurve } from '@/dsp';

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

  write(source: Float32Array, from: number, to: number): void {
    const { ring } = this;
    let { position } = this;
    for (let i = from; i < to; i++) {
      // A decaying loop ends in denormals, which are slow on x86.
      ring[position] = Math.abs(source[i]) < 1e-20 ? 0 : source[i];
      position = position + 1 === ring.length ? 0 : position + 1;
    }
    this.position = position;
  }
}
