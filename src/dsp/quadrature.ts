import type { Arena } from './arena';
import { loadKernels, type Pointer } from './wasm';

interface QuadratureKernels {
  splitQuadrature(
    samples: Pointer,
    quadrature: Pointer,
    coefficients: Pointer,
    state: Pointer,
    sections: number,
    frames: number,
  ): void;
}

const SECTIONS = 8;
const LOWEST_HZ = 20;

/**
 * The all-pass coefficients of an elliptic half-band filter (Valenzuela and Constantinides, 1983). Moved up by a quarter
 * of the sample rate, its two branches are 90° apart from `LOWEST_HZ` to as far below half the sample rate.
 */
function design(sampleRate: number): number[] {
  const order = 4 * SECTIONS + 1;
  const k = Math.tan(Math.PI * (0.25 - LOWEST_HZ / sampleRate)) ** 2;
  const root = (1 - k * k) ** 0.25;
  const e = (0.5 * (1 - root)) / (1 + root);
  const nome = e + 2 * e ** 5 + 15 * e ** 9 + 150 * e ** 13 + 1707 * e ** 17;
  return Array.from({ length: 2 * SECTIONS }, (_, index) => {
    const angle = (Math.PI * (index + 1)) / order;
    let above = 0;
    let below = -0.5;
    for (let i = 0; i < 8; i++) {
      above += (-1) ** i * nome ** (i * (i + 1)) * Math.sin((2 * i + 1) * angle);
      below += (-1) ** i * nome ** (i * i) * Math.cos(2 * i * angle);
    }
    const square = Math.sqrt(nome) * (above / below) ** 2;
    const x = Math.sqrt((1 - square * k) * (1 - square / k)) / (1 + square);
    return (1 - x) / (1 + x);
  });
}

/** Makes two copies of each channel that are 90° apart, with no latency. Both have a flat response and a turned phase. */
export class Quadrature {
  private readonly kernels = loadKernels<QuadratureKernels>();
  private readonly coefficients: Float64Array;
  private readonly states: readonly Float64Array[];

  constructor(arena: Arena, channelCount: number, sampleRate: number) {
    this.coefficients = arena.float64(2 * SECTIONS);
    this.coefficients.set(design(sampleRate));
    this.states = Array.from({ length: channelCount }, () => arena.float64(4 * SECTIONS + 6));
  }

  /** Leaves the leading copy in `samples`. */
  split(channel: number, samples: Float32Array, lagging: Float32Array, frames: number): void {
    const coefficients = this.coefficients.byteOffset;
    const state = this.states[channel].byteOffset;
    this.kernels.splitQuadrature(samples.byteOffset, lagging.byteOffset, coefficients, state, SECTIONS, frames);
  }
}
