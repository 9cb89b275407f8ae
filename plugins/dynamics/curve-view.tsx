import type { JSX } from 'preact';
import { type Axis, Controls, decibelAxis, useHost } from '@/ui/kit';
import { CurveGraph, type CurveGraphProps } from './curve-graph';
import { useReadings } from './readings';
import { BOTH_WAYS, GRAPH_HEIGHT, TracedView } from './traced-view';

const DEEP = decibelAxis(-72, 18, 20);
/** The usual axis of a gain trace shows this much reduction. */
const USUAL_DEPTH_DB = 24;

function traceAxis({ ratio, range = 0 }: CurveGraphProps['values']): Axis | undefined {
  if (ratio < 1) return BOTH_WAYS;
  return range > USUAL_DEPTH_DB ? DEEP : undefined;
}

/** The whole view of a compressor, an expander or a gate. */
export function CurveView(props: Pick<CurveGraphProps, 'side' | 'refs' | 'values'>): JSX.Element {
  const [reading] = useReadings(1);
  const graph = <CurveGraph {...props} reading={reading} height={GRAPH_HEIGHT} />;
  return (
    <TracedView graph={graph} reading={reading} axis={traceAxis(props.values)}>
      <Controls of={useHost().plugin.params.refs} />
    </TracedView>
  );
}
