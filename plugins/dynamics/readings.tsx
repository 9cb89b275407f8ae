import { useMemo } from 'preact/hooks';
import { gainToDb } from '@/dsp';
import { useMeasurements } from '@/ui/kit';

export interface Reading {
  levelDb: number;
  gainDb: number;
}

/** The latest level and gain of each stage. They change in place, without a render. */
export function useReadings(count: number): readonly Reading[] {
  const readings = useMemo(() => Array.from({ length: count }, () => ({ levelDb: -Infinity, gainDb: 0 })), [count]);
  useMeasurements((numbers) => {
    if (numbers.length < 2 * count) return;
    for (const [i, reading] of readings.entries()) {
      reading.levelDb = gainToDb(numbers[2 * i]);
      reading.gainDb = gainToDb(numbers[2 * i + 1]);
    }
  });
  return readings;
}
