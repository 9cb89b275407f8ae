import { Arena } from './arena';
import { RealFft } from './fft';

const SIZE = 2048;
/** A row repeats its first sample at its end. */
const ROW = SIZE + 1;
/** The harmonics in each copy of a wave, about half an octave apart. */
const HARMONIC_COUNTS = [512, 362, 256, 181, 128, 90, 64, 45, 32, 23, 16, 11, 8, 6, 5, 4, 3, 2, 1, 0];

/** The height of a wave's sine at each harmonic, counted from 1. */
export type Harmonics = (harmonic: number) => number;

/** A row of waves, each in copies with fewer and fewer harmonics, so that any pitch can be played without aliases. */
export class Wavetable {
  readonly samples: Float32Array;
  readonly waveCount: number;

  /** Each wave is scaled to the power of a sine of height 1. */
  constructor(waves: readonly Harmonics[]) {
    this.waveCount = waves.length;
    this.samples = new Float32Array(HARMONIC_COUNTS.length * waves.length * ROW);
    const arena = new Arena();
    const fft = new RealFft(arena, SIZE);
    const spectrum = fft.newSpectrum();
    const cycle = arena.float32(SIZE);
    for (const [position, heightOf] of waves.entries()) {
      const heights = Array.from({ length: HARMONIC_COUNTS[0] }, (_, index) => heightOf(index + 1));
      const scale = -SIZE / 2 / Math.hypot(...heights);
      for (const [index, height] of heights.entries()) spectrum.imaginary[index + 1] = scale * height;
      for (const [copy, count] of HARMONIC_COUNTS.entries()) {
        spectrum.imaginary.fill(0, count + 1);
        fft.inverse(cycle, spectrum);
        const start = (copy * waves.length + position) * ROW;
        this.samples.set(cycle, start);
        this.samples[start + SIZE] = cycle[0];
      }
    }
    arena.release();
  }
}

export class WavetableOscillator {
  /** In samples of the table. */
  private phase = 0;
  private step = 0;
  private firstRow = 0;

  constructor(private readonly table: Wavetable) {}

  restart(turns: number): void {
    this.phase = turns * SIZE;
  }

  /** It is silent from half the sample rate up. */
  tune(cyclesPerFrame: number): void {
    let copy = 0;
    while (HARMONIC_COUNTS[copy] * cyclesPerFrame >= 0.5) copy++;
    this.firstRow = copy * this.table.waveCount;
    this.step = Math.min(0.5, cyclesPerFrame) * SIZE;
  }

  /** `positions` go from 0, the first wave, to 1, the last. Between two waves it blends them. */
  render(out: Float32Array, positions: Float32Array, from: number, to: number): void {
    const { samples, waveCount } = this.table;
    const { step, firstRow } = this;
    let { phase } = this;
    for (let i = from; i < to; i++) {
      phase += step;
      if (phase >= SIZE) phase -= SIZE;
      const place = positions[i] * (waveCount - 1);
      const wave = Math.min(place | 0, waveCount - 2);
      const whole = phase | 0;
      const at = (firstRow + wave) * ROW + whole;
      const first = samples[at] + (phase - whole) * (samples[at + 1] - samples[at]);
      const second = samples[at + ROW] + (phase - whole) * (samples[at + ROW + 1] - samples[at + ROW]);
      out[i] = first + (place - wave) * (second - first);
    }
    this.phase = phase;
  }
}
