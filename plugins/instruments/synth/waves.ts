import { Wavetable } from '@/dsp/wavetable';

const PULSE_WIDTH = 0.15;

let table: Wavetable | undefined;

/** Sine, triangle, saw, square and pulse. All have their fundamental in one phase, so no blend of two is thin. */
export function classicWaves(): Wavetable {
  table ??= new Wavetable([
    (n) => Number(n === 1),
    (n) => Math.sin((n * Math.PI) / 2) / n ** 2,
    (n) => 1 / n,
    (n) => (n % 2) / n,
    (n) => Math.sin(n * Math.PI * PULSE_WIDTH) / n,
  ]);
  return table;
}
