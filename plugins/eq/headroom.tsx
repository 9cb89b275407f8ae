import type { JSX } from 'preact';
import { formatDb } from '@/ui/kit';

/** Says whether the highest point of a curve, with its preamp, can clip music that peaks at full scale. */
export function Headroom({ peakDb }: { readonly peakDb: number }): JSX.Element {
  if (peakDb >= 0.05) return <span class="warning">Can clip by {peakDb.toFixed(1)} dB</span>;
  return (
    <span>
      Headroom <strong>{formatDb(-peakDb).replace('+', '')}</strong>
    </span>
  );
}
