import type { Channels } from '@/dsp';

/** Samples on each side of a position that count toward it. */
const REACH = 12;
const STEPS_PER_SAMPLE = 512;
/** Bounds the work for a note that is bent far up, which then aliases. */
const MOST_STRETCH = 4;

let kernel: Float32Array | undefined;

/** One side of a windowed sinc, and zeros after it. */
function sharedKernel(): Float32Array {
  kernel ??= Float32Array.from({ length: REACH * STEPS_PER_SAMPLE + 2 }, (_, index) => {
    const t = index / STEPS_PER_SAMPLE;
    if (t === 0 || t >= REACH) return Number(t === 0);
    return (Math.sin(Math.PI * t) / (Math.PI * t)) * Math.exp(9 * (Math.sqrt(1 - (t / REACH) ** 2) - 1));
  });
  return kernel;
}

/** Reads a recording at any speed. Above normal speed the sinc is stretched, which takes out what would alias. */
export class SampleReader {
  position = 0;
  /** Samples of the recording for each frame. */
  step = 1;
  private readonly kernel = sharedKernel();

  /** Returns whether there is more of the recording. */
  read(channels: Channels, left: Float32Array, right: Float32Array, from: number, to: number): boolean {
    const { kernel, step } = this;
    const first = channels[0];
    const second = channels[channels.length - 1];
    const stretch = Math.min(MOST_STRETCH, Math.max(1, step));
    const reach = REACH * stretch;
    const scale = STEPS_PER_SAMPLE / stretch;
    let { position } = this;
    for (let i = from; i < to; i++, position += step) {
      const last = Math.min(first.length - 1, Math.floor(position + reach));
      let leftSum = 0;
      let rightSum = 0;
      for (let n = Math.max(0, Math.ceil(position - reach)); n <= last; n++) {
        const place = Math.abs(n - position) * scale;
        const at = place | 0;
        const weight = kernel[at] + (place - at) * (kernel[at + 1] - kernel[at]);
        leftSum += weight * first[n];
        rightSum += weight * second[n];
      }
      left[i] = leftSum / stretch;
      right[i] = rightSum / stretch;
    }
    this.position = position;
    return position - reach < first.length;
  }
}
