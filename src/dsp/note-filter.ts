/** The share of the sample rate above which a corner is not set. */
const HIGHEST_CORNER = 0.45;

/** A two-pole state-variable filter for one note, a sample at a time. It stays stable however fast it is swept. */
export class NoteFilter {
  private gain = 0;
  private gainStep = 0;
  private damping = 1;
  private bandState = 0;
  private lowState = 0;
  private band = 0;
  private high = 0;

  constructor(private readonly sampleRate: number) {}

  /** Forgets the last note. */
  start(hz: number, q: number): void {
    this.gain = this.gainFor(hz);
    this.gainStep = 0;
    this.damping = 1 / q;
    this.bandState = 0;
    this.lowState = 0;
  }

  /** Reaches `hz` after `frames` samples, by when it must be called again. */
  sweep(hz: number, q: number, frames: number): void {
    this.gainStep = (this.gainFor(hz) - this.gain) / frames;
    this.damping = 1 / q;
  }

  lowPass(input: number): number {
    const gain = this.gain + this.gainStep;
    const feedback = this.damping + gain;
    const high = (input - feedback * this.bandState - this.lowState) * (1 / (1 + gain * feedback));
    const band = this.bandState + gain * high;
    const low = this.lowState + gain * band;
    this.bandState = band + gain * high;
    this.lowState = low + gain * band;
    this.gain = gain;
    this.band = band;
    this.high = high;
    return low;
  }

  /** Its gain at the centre is 1. */
  bandPass(input: number): number {
    this.lowPass(input);
    return this.band * this.damping;
  }

  highPass(input: number): number {
    this.lowPass(input);
    return this.high;
  }

  private gainFor(hz: number): number {
    return Math.tan(Math.PI * Math.min(HIGHEST_CORNER, hz / this.sampleRate));
  }
}
