import type { JSX } from 'preact';
import { MovingCurves } from '@/ui/graphs/moving-curves';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import { useNumbers } from '@/ui/graphs/use-numbers';
import { Controls, decibelAxis, Handle, Split, useSampleRate, useValues } from '@/ui/kit';
import { params } from './plugin';
import { phaserResponse } from './response';

const SCALE = decibelAxis(-32, 20, 12);

export default function PhaserView(): JSX.Element {
  const values = useValues(params);
  const sampleRate = useSampleRate();
  const position = useNumbers([0]);
  const lead = (values.sweep === 'falling' ? -values.stereoPhase : values.stereoPhase) / 360;
  const leads = lead === 0 ? [0] : [0, lead];
  return (
    <Split share={0.42}>
      <ResponseGraph curves={[]} scale={SCALE} samplesAt={1}>
        <MovingCurves curves={() => leads.map((ahead) => phaserResponse(values, sampleRate, position[0] + ahead))} />
        <Handle label="Centre point" x={params.refs.centre} y={0} wheel={params.refs.range} />
      </ResponseGraph>
      <Controls of={params.refs} />
    </Split>
  );
}
