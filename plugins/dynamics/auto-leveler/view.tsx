import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { gainToDb } from '@/dsp';
import { LiveCaption, TraceLayer } from '@/ui/graphs/gain-trace';
import {
  Controls,
  formatDb,
  Graph,
  Handle,
  Layer,
  linearAxis,
  pastAxis,
  Split,
  useMeasurements,
  useValues,
} from '@/ui/kit';
import { GRAPH_HEIGHT } from '../traced-view';
import { params } from './plugin';

const TIME = pastAxis(30, 3);
const LOUDNESS = linearAxis(-46, 6, 10, 'LUFS');
const TARGET_POINT_SECONDS = -25;

export default function AutoLevelerView(): JSX.Element {
  const { target, gate } = useValues(params);
  const now = useMemo(() => ({ lufs: -Infinity, gainDb: 0 }), []);
  useMeasurements(([lufs, gain]) => Object.assign(now, { lufs, gainDb: gainToDb(gain) }));

  const caption = (
    <>
      <LiveCaption label="Input" text={() => (now.lufs < gate ? 'silent' : LOUDNESS.format(now.lufs))} />
      <LiveCaption label=" · Gain" text={() => formatDb(now.gainDb)} />
    </>
  );
  return (
    <Split share={0.42}>
      <Graph
        label="Loudness of input and output over time"
        x={TIME}
        y={LOUDNESS}
        height={GRAPH_HEIGHT}
        caption={caption}
        readout={(_, lufs) => LOUDNESS.format(lufs)}
      >
        <Layer draw={(pen) => pen.curve(() => target, { width: 1, opacity: 0.7, dash: [3, 4] })} />
        <TraceLayer value={() => now.lufs} muted />
        <TraceLayer value={() => now.lufs + now.gainDb} style={{ width: 2 }} />
        <Handle label="Target point" x={TARGET_POINT_SECONDS} y={params.refs.target} />
      </Graph>
      <Controls of={params.refs} />
    </Split>
  );
}
