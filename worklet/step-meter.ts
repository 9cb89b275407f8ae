import { type Arena, addLevels, type Channels } from '@/dsp';
import { LoadMeter } from './load-meter';

/** What goes into one effect, what comes out, and how long that takes. */
export class StepMeter {
  private readonly load = new LoadMeter();
  private readonly input: Float64Array;
  private readonly output: Float64Array;

  constructor(arena: Arena) {
    this.input = arena.float64(2);
    this.output = arena.float64(2);
  }

  before(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) addLevels(this.input, channels[c], frames);
    this.load.start();
  }

  after(channels: Channels, frames: number): void {
    this.load.stop(frames);
    for (let c = 0; c < channels.length; c++) addLevels(this.output, channels[c], frames);
  }

  /** Writes the peak in, the peak out and the load since the last call. Returns how many numbers that is. */
  drain(out: Float32Array, at: number): number {
    out[at] = this.input[0];
    out[at + 1] = this.output[0];
    this.input.fill(0);
    this.output.fill(0);
    return 2 + this.load.drain(out, at + 2);
  }
}
