import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { TraceLayer } from '@/ui/graphs/gain-trace';
import { GeneratedControls, Graph, linearAxis, pastAxis, Split, Stack, useMeasurements } from '@/ui/kit';

const TIME = pastAxis(6, 3);
const OUTPUT = { ...linearAxis(-30, 115, 50, '%'), ticks: [0, 50, 100].map((value) => ({ value, label: `${value}` })) };

/** A source's output over the last seconds, beside its controls. */
export default function SourceView({ children }: { readonly children?: ComponentChildren }): JSX.Element {
  const latest = useRef(0);
  useMeasurements(([value]) => {
    latest.current = 100 * value;
  });
  return (
    <Split share={0.4}>
      <Graph label="Its output over time" x={TIME} y={OUTPUT} height={110} readout={false}>
        <TraceLayer value={() => latest.current} style={{ fillTo: 0 }} />
      </Graph>
      <Stack>{children ?? <GeneratedControls />}</Stack>
    </Split>
  );
}
