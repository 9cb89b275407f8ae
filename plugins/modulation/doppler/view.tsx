import type { JSX } from 'preact';
import { Controls, frequencyAxis, Graph, Handle, Layer, linearAxis, roundStep, Split, useValues } from '@/ui/kit';
import { params } from './plugin';

const BASS = frequencyAxis(4, 2500);

export default function DopplerView(): JSX.Element {
  const { excursion, resonance, q } = useValues(params);
  const travelAt = (hz: number): number => excursion / Math.hypot(1 - (hz / resonance) ** 2, hz / resonance / q);
  const top = Math.max(10, 1.45 * excursion * Math.max(1, q));
  const y = linearAxis(-0.2 * top, top, roundStep(top, 5), 'mm', (mm) => (mm < 0 || mm > 0.85 * top ? '' : `${mm}`));
  const readout = (hz: number): string => `${BASS.format(hz)} · ${travelAt(hz).toPrecision(2)} mm`;
  return (
    <Split>
      <Graph
        label="The cone’s travel"
        x={BASS}
        y={y}
        height={140}
        readout={readout}
        caption="Travel at full scale, in mm"
      >
        <Layer draw={(pen) => pen.curve(travelAt, { fillTo: 0 }, [resonance])} />
        <Handle label="Resonance point" x={params.refs.resonance} y={travelAt(resonance)} wheel={params.refs.q} />
      </Graph>
      <Controls of={params.refs} />
    </Split>
  );
}
