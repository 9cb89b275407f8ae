import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { powerToDb } from '@/dsp/decibels';
import { useMeasurements, useSampleRate } from '../kit/hooks';
import { valueAt } from './axis';
import { Layer } from './graph';
import { LiveSpectrum, meanPower } from './live-spectrum';
import type { Pen } from './pen';

const POINTS = 320;
/** Each point averages this share of its frequency to either side: a twelfth of an octave in all. */
const SMOOTHING = 0.03;
/** With this tilt around 1 kHz, most music looks level. */
const TILT_DB_PER_OCTAVE = 4.5;
const FLOOR_DB = -90;
const TOP_DB = -12;
const RISE_SECONDS = 0.03;
const FALL_SECONDS = 0.2;

/**
 * The music's spectrum, as a backdrop for a graph over frequency. It takes the samples of a `SignalTap` from the
 * effect's measurements, from `offset` on.
 */
export function SpectrumLayer({ offset = 0 }: { readonly offset?: number }): JSX.Element {
  const sampleRate = useSampleRate();
  // About 170 ms at any rate.
  const spectrum = useMemo(() => new LiveSpectrum(2 ** Math.round(Math.log2(sampleRate / 6))), [sampleRate]);
  const levelsDb = useMemo(() => new Float32Array(POINTS).fill(FLOOR_DB - 6), []);
  useMeasurements((numbers) => spectrum.push(numbers.subarray(offset)));

  const draw = (pen: Pen): void => {
    const { elapsedSeconds, palette } = pen.surface;
    const powers = spectrum.analyse();
    const frequencies = levelsDb.map((_, point) => valueAt(pen.xAxis, point / (POINTS - 1)));
    frequencies.forEach((hz, point) => {
      const bin = (hz * spectrum.size) / sampleRate;
      const reach = Math.max(1, bin * SMOOTHING);
      const power = meanPower(powers, Math.max(0, bin - reach), bin + reach);
      const db = Math.max(FLOOR_DB - 6, powerToDb(power) + TILT_DB_PER_OCTAVE * Math.log2(hz / 1000));
      const seconds = db > levelsDb[point] ? RISE_SECONDS : FALL_SECONDS;
      levelsDb[point] += (db - levelsDb[point]) * -Math.expm1(-elapsedSeconds / seconds);
    });
    const heights = levelsDb.map((db) => valueAt(pen.yAxis, (db - FLOOR_DB) / (TOP_DB - FLOOR_DB)));
    pen.line(frequencies, heights, { color: palette.muted, width: 1, opacity: 0.45, fillTo: -Infinity });
  };
  return <Layer live draw={draw} />;
}
