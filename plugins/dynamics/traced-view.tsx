import type { ComponentChildren, JSX } from 'preact';
import { GainTrace } from '@/ui/graphs/gain-trace';
import { type Axis, decibelAxis, Split } from '@/ui/kit';
import type { Reading } from './readings';

export const GRAPH_HEIGHT = 160;
export const BOTH_WAYS = decibelAxis(-18, 18, 6);

interface TracedViewProps {
  /** Shows the settings, at `GRAPH_HEIGHT`. */
  readonly graph?: ComponentChildren;
  readonly reading: Reading;
  readonly axis?: Axis;
  /** The controls. */
  readonly children: ComponentChildren;
}

/** The layout of a single-band effect: its graph, the gain over time, and its controls. */
export function TracedView({ graph, reading, axis, children }: TracedViewProps): JSX.Element {
  return (
    <Split share={0.42}>
      <div class="side-by-side">
        {graph}
        <GainTrace gainDb={() => reading.gainDb} axis={axis} height={GRAPH_HEIGHT} />
      </div>
      {children}
    </Split>
  );
}
