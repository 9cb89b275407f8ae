import { useEffect, useMemo } from 'preact/hooks';
import { type Gesture, useLatest } from '../kit/hooks';

/** Longer than the pause before a held key starts to repeat. */
const BURST_GAP_MS = 600;

export interface Burst {
  /** Starts the gesture, or keeps it going. */
  extend(): void;
  end(): void;
}

/** Makes one gesture of a held key or a turn of the wheel, which have no clear end of their own. */
export function useBurst(gesture: Partial<Gesture>): Burst {
  const latest = useLatest(gesture);
  const burst = useMemo(() => {
    let timer: number | undefined;
    const end = (): void => {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      latest.current.release?.();
    };
    const extend = (): void => {
      if (timer === undefined) latest.current.grab?.();
      clearTimeout(timer);
      timer = window.setTimeout(end, BURST_GAP_MS);
    };
    return { extend, end };
  }, [latest]);
  useEffect(() => burst.end, [burst]);
  return burst;
}
