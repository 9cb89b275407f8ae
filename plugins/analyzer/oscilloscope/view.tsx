import { useSignal } from '@preact/signals';
import { Snowflake } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { dbToGain } from '@/dsp/decibels';
import { clamp } from '@/params';
import {
  type Axis,
  Button,
  Controls,
  Graph,
  Layer,
  linearAxis,
  type Pen,
  roundStep,
  Stack,
  useMeasurements,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { Cursor } from '../cursor';
import { params } from './plugin';
import { LEAD_SHARE, Sweeper } from './sweeper';

const { refs } = params;
const POINTS = 1000;
/** Shows a little more than the zoom asks for, so that a full-scale wave has its crests inside. */
const MARGIN = 1.2;

function sweepAxis(ms: number): Axis {
  const label = (value: number): string => (value < 0 ? '' : `${Number(value.toPrecision(3))} ms`);
  return linearAxis(-LEAD_SHARE * ms, (1 - LEAD_SHARE) * ms, roundStep(ms, 7), 'ms', label);
}

function valueAxis(zoomDb: number, offset: number): Axis {
  const reach = dbToGain(-zoomDb);
  return linearAxis(reach * (-MARGIN - offset), reach * (MARGIN - offset), roundStep(2 * reach, 5));
}

export default function OscilloscopeView(): JSX.Element {
  const values = useValues(params);
  const { time, zoom, offset, level, traces } = values;
  const sampleRate = useSampleRate();
  const [isFrozen, setFrozen] = useState(false);
  const state = useSignal('Waiting');
  const x = useMemo(() => sweepAxis(time), [time]);
  const y = useMemo(() => valueAxis(zoom, offset), [zoom, offset]);
  const sweeper = useMemo(() => new Sweeper(sampleRate, POINTS), [sampleRate]);

  useMeasurements((numbers) => {
    if (isFrozen) return;
    sweeper.push(numbers, values);
    if (sweeper.sweep) state.value = sweeper.sweep.isTriggered ? 'Triggered' : 'No trigger';
  });

  const drawWave = (pen: Pen): void => {
    const { sweep } = sweeper;
    const { accent, second } = pen.surface.palette;
    if (sweep?.traces[1]) pen.line(sweep.times, sweep.traces[1], { color: second, width: 1.25 });
    if (sweep) pen.line(sweep.times, sweep.traces[0], { color: accent, width: 1.25 });
  };
  const drawTrigger = (pen: Pen): void => {
    const color = pen.surface.palette.warning;
    pen.line([x.min, x.max], [level, level], { color, width: 1, opacity: 0.5, dash: [4, 4] });
    pen.dot(0, level, color, 3);
  };
  const read = (ms: number, _value: number, pen: Pen): string => {
    const { times, traces = [] } = sweeper.sweep ?? {};
    const place = times ? (ms - times[0]) / (times[POINTS - 1] - times[0]) : 0;
    const heights = traces.map((trace) => trace[clamp(Math.round(place * (POINTS - 1)), 0, POINTS - 1)]);
    for (const height of heights) pen.dot(ms, height, pen.surface.palette.text, 3);
    const named = heights.map((height, c) => `${heights.length > 1 ? `${'LR'[c]} ` : ''}${y.format(height)}`);
    return [x.format(ms), ...named].join(' · ');
  };
  const caption = (
    <>
      {traces === 'stereo' && (
        <>
          <b class="first">L</b> <b class="second">R</b>{' '}
        </>
      )}
      {isFrozen ? 'Frozen' : state}
    </>
  );

  return (
    <div class="oscilloscope">
      <Stack>
        <Graph label="The wave over time" x={x} y={y} height={176} readout={false} caption={caption}>
          <Layer live draw={drawWave} />
          <Layer draw={drawTrigger} />
          <Cursor line="vertical" read={read} />
        </Graph>
        <div class="analyzer-controls">
          <Controls of={[refs.time, refs.zoom, refs.offset, refs.traces]}>
            <Button icon={Snowflake} pressed={isFrozen} onClick={() => setFrozen(!isFrozen)}>
              Freeze
            </Button>
          </Controls>
          <Controls of={[refs.mode, refs.edge, refs.level, refs.holdOff]} />
        </div>
      </Stack>
    </div>
  );
}
