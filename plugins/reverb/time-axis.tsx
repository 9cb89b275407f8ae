import type { Axis } from '@/ui/kit';

const formatTime = (seconds: number): string =>
  seconds < 0.9995 ? `${Number((1000 * seconds).toPrecision(3))} ms` : `${Number(seconds.toPrecision(3))} s`;

/** Even in ratios, so that a booth and a cathedral both fit. Its values are seconds. */
export function timeAxis(min: number, max: number, marks: readonly number[]): Axis {
  const ticks = marks.map((value) => ({ value, label: formatTime(value) }));
  return { min, max, shape: 'exponential', ticks, format: formatTime };
}
