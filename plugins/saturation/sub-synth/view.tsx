import type { JSX } from 'preact';
import { gainToDb } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import { Controls, Handle, Stack, useSampleRate, useValues } from '@/ui/kit';
import { FILTER_GAINS } from '../filtered-view';
import { GRAPH_HEIGHT } from '../shape-graphs';
import { drySections, synthSections } from './filters';
import { params } from './plugin';

export default function SubSynthView(): JSX.Element {
  const values = useValues(params);
  const sampleRate = useSampleRate();
  const [synthCut, dryCut] = [synthSections(values), drySections(values)].map((cuts) => responseOf(cuts, sampleRate));
  const synthDb = (hz: number): number => synthCut(hz) + gainToDb(values.level / 100);
  const dryDb = (hz: number): number => dryCut(hz) + gainToDb(values.dry / 100);
  const point = (name: 'lowCut' | 'highCut' | 'dryCut', db: (hz: number) => number) => {
    const ref = params.refs[name];
    return values[`${name}Slope`] !== '0' && <Handle label={`${ref.info.label} point`} x={ref} y={db(values[name])} />;
  };
  const curves = [
    { db: dryDb, tint: 'second', width: 1.5 },
    { db: synthDb, fillTo: -Infinity },
  ] as const;
  return (
    <Stack>
      <ResponseGraph
        curves={curves}
        scale={FILTER_GAINS}
        height={GRAPH_HEIGHT}
        caption="New bass (shaded) and the music"
      >
        {point('dryCut', dryDb)}
        {point('lowCut', synthDb)}
        {point('highCut', synthDb)}
      </ResponseGraph>
      <Controls of={params.refs} />
    </Stack>
  );
}
