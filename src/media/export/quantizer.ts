import type { Channels } from '@/dsp/limits';
import { Random } from '@/dsp/random';

/** Rounds to interleaved integers. 16 bits get triangular dither; at 24 the error is below any converter's noise. */
export class Quantizer {
  private readonly random = new Random(16);
  /** Dither starts with the first sample that needs rounding, so 16-bit audio passes unchanged. */
  private isDithering = false;

  constructor(private readonly bits: number) {}

  quantize(channels: Channels): Int32Array {
    const { random, bits } = this;
    const scale = 2 ** (bits - 1);
    const samples = new Int32Array(channels.length * channels[0].length);
    for (let i = 0, at = 0; at < samples.length; i++) {
      for (let c = 0; c < channels.length; c++) {
        let value = channels[c][i] * scale;
        if (this.isDithering) value += 0.5 * (random.next() + random.next());
        else if (bits === 16 && value !== Math.floor(value)) this.isDithering = true;
        samples[at++] = Math.max(-scale, Math.min(scale - 1, Math.floor(value + 0.5)));
      }
    }
    return samples;
  }
}
