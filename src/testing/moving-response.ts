import type { AnyPlugin } from '@/plugin';
import { renderFully, type SettingsFor } from './render';
import { sine } from './signals';

/** What happens to a tone in one channel, at every frame. */
export interface MovingResponse {
  readonly gainDb: Float32Array;
  /** From the phase, so within half a period of the tone either way. The latency is taken off. */
  readonly delayMs: Float32Array;
}

interface Probe {
  readonly sampleRate?: number;
  readonly hz?: number;
  readonly seconds?: number;
}

/** Follows a linear effect that changes over time, by running a sine and a cosine through it. Left, then right. */
export function movingResponse<Plugin extends AnyPlugin>(
  plugin: Plugin,
  settings: SettingsFor<Plugin>,
  { sampleRate = 48_000, hz = 1000, seconds = 1 }: Probe = {},
): MovingResponse[] {
  const [sines, cosines] = [0, Math.PI / 2].map((phase) => {
    const tone = sine(sampleRate, hz, 0, seconds, phase);
    return renderFully(plugin, sampleRate, [tone, tone], settings);
  });
  return sines.output.map((imaginary, c) => {
    const real = cosines.output[c];
    const delayMs = real.map((x, i) => {
      const turns = (hz * (i - sines.latencyFrames)) / sampleRate - Math.atan2(imaginary[i], x) / (2 * Math.PI);
      return (1000 * (turns - Math.round(turns))) / hz;
    });
    return { gainDb: real.map((x, i) => 10 * Math.log10(x * x + imaginary[i] ** 2)), delayMs };
  });
}

/** The largest gap between a measured curve and a function of seconds, once the tone's own start has passed. */
export function worstGap(
  curve: Float32Array,
  sampleRate: number,
  expected: (seconds: number) => number,
  fromSeconds = 0.1,
): number {
  let worst = 0;
  for (let i = Math.round(fromSeconds * sampleRate); i < curve.length; i++) {
    worst = Math.max(worst, Math.abs(curve[i] - expected(i / sampleRate)));
  }
  return worst;
}

/** The standard deviation. */
export function spreadOf(values: Float32Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
}

export const sineOfTurns = (turns: number): number => Math.sin(2 * Math.PI * turns);
