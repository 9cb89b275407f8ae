import FFT from 'fft.js';
import { gainToDb } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import type { Values } from '@/plugin';
import type { params } from './plugin';
import { addGrit, highCutFilter } from './shape';

/** The points of one period. */
const SIZE = 4096;
const fft = new FFT(SIZE);

/** The peak level of each harmonic up to `topHz`, in dBFS, from the fundamental on. */
export function harmonicsDb(values: Values<typeof params>, sampleRate: number, topHz: number): number[] {
  const { frequency, level, buzz, even, grit, highCut } = values;
  const count = Math.min(SIZE / 2 - 1, Math.floor(Math.min(topHz, sampleRate / 2 - 1) / frequency));
  const warp = (hz: number): number => Math.tan(Math.PI * Math.min(hz / sampleRate, 0.4995));

  // Grit depends on the wave's shape, so the buzz filter is needed with its phase.
  const bins = fft.createComplexArray();
  for (let n = 1; n <= count; n++) {
    const w = warp(n * frequency) / warp(buzz);
    const size = ((n % 2 ? 1 : -even / 100) * SIZE * 2) / (Math.PI * n * (1 + w ** 4));
    bins[2 * n] = -size * Math.SQRT2 * w;
    bins[2 * n + 1] = -size * (1 - w * w);
  }
  const complex = fft.createComplexArray();
  fft.inverseTransform(complex, bins);
  const period = Float32Array.from({ length: SIZE }, (_, i) => complex[2 * i]);
  addGrit(period, new Float32Array(SIZE).fill(grit / 100), SIZE);
  fft.realTransform(bins, period);

  const cutDb = responseOf(highCutFilter(highCut), sampleRate);
  return Array.from({ length: count }, (_, index) => {
    const n = index + 1;
    return level + gainToDb((2 * Math.hypot(bins[2 * n], bins[2 * n + 1])) / SIZE) + cutDb(n * frequency);
  });
}
