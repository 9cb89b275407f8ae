import { BLOCK_FRAMES } from './limits';

/** Edges are rounded by a windowed sinc of this reach in frames: flat to 0.45 of the rate, and gone from 0.5. */
const REACH = 64;
const CUTOFF = 0.476;
const WINDOW_BETA = 10;
const POINTS_PER_FRAME = 128;
/** In turns per frame. A tone fades out on its way up to half the sample rate. */
const [FADE_FROM, SILENT_FROM] = [0.49, 0.5];

/** By how much the band-limited shapes exceed the sharp ones, from the moment of a unit step or a unit bend on. */
interface Residues {
  readonly step: Float64Array;
  readonly bend: Float64Array;
}

let residues: Residues | undefined;

function designResidues(): Residues {
  const points = REACH * POINTS_PER_FRAME;
  const step = new Float64Array(points + 2);
  const bend = new Float64Array(points + 2);
  for (let n = points - 1; n >= 0; n--) {
    const t = (n + 0.5) / POINTS_PER_FRAME;
    const window = Math.exp(WINDOW_BETA * (Math.sqrt(1 - (t / REACH) ** 2) - 1));
    step[n] = step[n + 1] - (window * Math.sin(2 * Math.PI * CUTOFF * t)) / t;
  }
  const scale = -0.5 / step[0];
  for (let n = points - 1; n >= 0; n--) {
    step[n] *= scale;
    bend[n] = bend[n + 1] - (step[n] + step[n + 1]) / (2 * POINTS_PER_FRAME);
  }
  return { step, bend };
}

export type ToneShape = 'sine' | 'triangle' | 'square' | 'sawtooth';

/**
 * Periodic waves with no aliases. Each is the ideal shape from -1 to 1 less its harmonics above half the sample rate,
 * so those with edges overshoot. They start at a rising zero crossing.
 */
export class ToneGenerator {
  private readonly phases = new Float64Array(BLOCK_FRAMES);
  /** In turns per frame. */
  private readonly speeds = new Float64Array(BLOCK_FRAMES);
  private readonly next = new Float64Array(1);
  private readonly first = new Float64Array(BLOCK_FRAMES);
  private readonly second = new Float64Array(BLOCK_FRAMES);
  private readonly residues: Residues;

  constructor(private readonly sampleRate: number) {
    residues ??= designResidues();
    this.residues = residues;
  }

  /** Moves on by a block, with a frequency for every frame. Any number of shapes can then be drawn for it. */
  advance(hz: Float32Array, frames: number): void {
    const { phases, speeds, sampleRate } = this;
    let phase = this.next[0];
    for (let i = 0; i < frames; i++) {
      phases[i] = phase;
      speeds[i] = Math.min(hz[i] / sampleRate, SILENT_FROM);
      phase += speeds[i];
      if (phase >= 1) phase -= 1;
    }
    this.next[0] = phase;
  }

  draw(target: Float32Array, shape: ToneShape, frames: number): void {
    const { phases, speeds, first, second } = this;
    if (shape === 'sine') {
      for (let i = 0; i < frames; i++) target[i] = Math.sin(2 * Math.PI * phases[i]);
    } else if (shape === 'sawtooth') {
      this.cycle(first, 2, false, frames);
      for (let i = 0; i < frames; i++) target[i] = first[i];
    } else {
      // A wave less itself half a turn later has only odd harmonics.
      const isTriangle = shape === 'triangle';
      this.cycle(first, isTriangle ? 1 : 2, isTriangle, frames);
      this.cycle(second, isTriangle ? 3 : 0, isTriangle, frames);
      for (let i = 0; i < frames; i++) target[i] = first[i] - second[i];
    }
    for (let i = 0; i < frames; i++) {
      if (speeds[i] > FADE_FROM) target[i] *= (SILENT_FROM - speeds[i]) / (SILENT_FROM - FADE_FROM);
    }
  }

  /** A rising ramp or an arch that starts anew once a turn, `quarters` of a turn ahead of the phase. */
  private cycle(target: Float64Array, quarters: number, isArch: boolean, frames: number): void {
    const { phases, speeds } = this;
    const table = isArch ? this.residues.bend : this.residues.step;
    const end = REACH * POINTS_PER_FRAME;
    for (let i = 0; i < frames; i++) {
      const shifted = phases[i] + quarters / 4;
      const phase = shifted < 1 ? shifted : shifted - 1;
      const period = POINTS_PER_FRAME / speeds[i];
      let past = 0;
      let coming = 0;
      for (let at = phase * period; at < end; at += period) {
        const n = at | 0;
        past += table[n] + (at - n) * (table[n + 1] - table[n]);
      }
      for (let at = (1 - phase) * period; at < end; at += period) {
        const n = at | 0;
        coming += table[n] + (at - n) * (table[n + 1] - table[n]);
      }
      if (isArch) target[i] = 4 * phase * (1 - phase) + 8 * speeds[i] * (past + coming);
      else target[i] = 2 * phase - 1 - 2 * (past - coming);
    }
  }
}
