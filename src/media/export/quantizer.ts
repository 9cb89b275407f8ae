import { type Channels, MAX_CHANNELS } from '@/dsp/limits';
import { Random } from '@/dsp/random';

/** Rounds to interleaved integers. 16 bits get triangular dither; at 24 the error is below any converter's noise. */
export class Quantizer {
  private readonly noises = Array.from({ length: MAX_CHANNELS }, (_, c) => new Random(16 + c));
  /** Dither starts with the first frame that needs rounding, so 16-bit audio passes unchanged. */
  private isDithering = false;

  constructor(private readonly bits: number) {}

  quantize(channels: Channels): Int32Array {
    const scale = 2 ** (this.bits - 1);
    const samples = new Int32Array(channels.length * channels[0].length);
    const exactFrames = this.isDithering ? 0 : Math.min(...channels.map((channel) => this.framesToKeep(channel)));
    for (const [c, channel] of channels.entries()) {
      round(samples.subarray(c), channels.length, channel.subarray(0, exactFrames), scale);
    }
    if (exactFrames === channels[0].length) return samples;
    this.isDithering = true;
    for (const [c, channel] of channels.entries()) {
      const target = samples.subarray(exactFrames * channels.length + c);
      round(target, channels.length, channel.subarray(exactFrames), scale, this.noises[c]);
    }
    return samples;
  }

  private framesToKeep(channel: Float32Array): number {
    const first = this.bits === 16 ? channel.findIndex((sample) => !Number.isInteger(sample * 2 ** 15)) : -1;
    return first < 0 ? channel.length : first;
  }
}

function round(target: Int32Array, stride: number, source: Float32Array, scale: number, noise?: Random): void {
  for (let i = 0, at = 0, { length } = source; i < length; i++, at += stride) {
    const dither = noise ? 0.5 * (noise.next() + noise.next()) : 0;
    // Raised above zero, where cutting off the fraction rounds down.
    const raised = source[i] * scale + dither + (scale + 0.5);
    target[at] = (raised < 0 ? 0 : raised < 2 * scale ? raised | 0 : 2 * scale - 1) - scale;
  }
}
