import type { JSX } from 'preact';
import { MovingCurves } from '@/ui/graphs/moving-curves';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import { useNumbers } from '@/ui/graphs/use-numbers';
import { Controls, decibelAxis, Handle, Split, useSampleRate, useValues } from '@/ui/kit';
import { params } from './plugin';
import { autoFilterResponse } from './response';

const SCALE = decibelAxis(-32, 30, 12);

export default function AutoFilterView(): JSX.Element {
  const values = useValues(params);
  const { from, to } = values;
  const sampleRate = useSampleRate();
  const resting = values.source === 'level' ? from : Math.sqrt(from * to);
  const corners = useNumbers([resting, resting]);
  const responseAt = (hz: number): ((hz: number) => number) => autoFilterResponse(values, sampleRate, hz);
  const ends = [from, to].map((hz) => ({ db: responseAt(hz), tint: 'muted' as const, width: 1, dash: [3, 4] }));

  const { refs } = params;
  const { rate, shape, stereoPhase, sensitivity, attack, release } = refs;
  const isRandom = values.shape === 'random' || values.shape === 'steps';
  const wave = isRandom ? [rate, shape] : [rate, shape, stereoPhase];
  const extra = values.source === 'level' ? [sensitivity, attack, release] : wave;
  return (
    <Split share={0.42}>
      <ResponseGraph curves={ends} scale={SCALE} samplesAt={2} height={190}>
        {/* Before the first block, the processor reports no frequency. */}
        <MovingCurves curves={() => [...new Set(corners)].map((hz) => responseAt(hz || resting))} />
        <Handle label="From point" x={refs.from} y={responseAt(from)(from)} wheel={refs.resonance} />
        <Handle label="To point" x={refs.to} y={responseAt(to)(to)} wheel={refs.resonance} />
      </ResponseGraph>
      <Controls of={[refs.source, refs.type, refs.resonance, refs.from, refs.to, refs.mix, ...extra]} />
    </Split>
  );
}
