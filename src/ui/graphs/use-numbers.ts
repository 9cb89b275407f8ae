import { useMemo } from 'preact/hooks';
import { useMeasurements } from '../kit/hooks';

/** The first few of the effect's measurements, for a live layer to read. Until any arrive, they are `resting`. */
export function useNumbers(resting: readonly number[]): readonly number[] {
  const numbers = useMemo(() => [...resting], [resting.join()]);
  useMeasurements((measured) => {
    for (let i = 0; i < Math.min(numbers.length, measured.length); i++) numbers[i] = measured[i];
  });
  return numbers;
}
