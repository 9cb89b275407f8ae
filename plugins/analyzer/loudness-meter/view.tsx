import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LOUDNESS_STEPS_PER_SECOND } from '@/dsp/loudness';
import { clamp } from '@/params';
import {
  Button,
  Graph,
  Layer,
  linearAxis,
  type Pen,
  pastAxis,
  Row,
  Slider,
  Split,
  Stack,
  translucent,
  useHost,
  useMeasurements,
  useValues,
} from '@/ui/kit';
import { Cursor } from '../cursor';
import { Figure, formatLevel, NO_READING } from '../figures';
import { params } from './plugin';
import {
  clearReading,
  HISTORY_SECONDS,
  HISTORY_STEPS,
  type LoudnessReading,
  READING_LENGTH,
  readLoudness,
} from './reading';

const TIME = pastAxis(HISTORY_SECONDS);
const LOUDNESS = linearAxis(-42, 0, 6);
const TIMES = Float32Array.from({ length: HISTORY_STEPS }, (_, i) => i / LOUDNESS_STEPS_PER_SECOND - HISTORY_SECONDS);
const NOTHING_YET = readLoudness(clearReading(new Float32Array(READING_LENGTH)));

const formatDuration = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

function drawHistory(pen: Pen, reading: LoudnessReading, target: number): void {
  const { context, palette, width } = pen.surface;
  context.fillStyle = translucent(palette.second, 0.1);
  context.fillRect(0, pen.y(reading.rangeHigh), width, pen.y(reading.rangeLow) - pen.y(reading.rangeHigh));
  pen.line(TIMES, reading.momentaries, {
    color: palette.muted,
    width: 1,
    opacity: 0.55,
    fillTo: -Infinity,
    fillOpacity: 0.1,
  });
  pen.line([TIME.min, 0], [target, target], { color: palette.warning, width: 1, dash: [4, 4] });
  pen.line([TIME.min, 0], [reading.integrated, reading.integrated], { color: palette.second, width: 1.5 });
  pen.line(TIMES, reading.shortTerms);
}

function Figures({ reading, target }: { readonly reading: LoudnessReading; readonly target: number }): JSX.Element {
  const { momentary, shortTerm, integrated, rangeLow, rangeHigh, truePeakDb } = reading;
  return (
    <dl class="figures">
      <Figure label="Integrated" unit="LUFS" class="second" hint="Everything since the reset, leaving out pauses">
        {formatLevel(integrated)}
      </Figure>
      <Figure label="Short-term" unit="LUFS" class="first" hint="The last 3 seconds">
        {formatLevel(shortTerm)}
      </Figure>
      <Figure label="Momentary" unit="LUFS" hint="The last 0.4 seconds">
        {formatLevel(momentary)}
      </Figure>
      <Figure label="From target" unit="LU" hint="How far the integrated loudness lies above or below the target">
        {formatLevel(integrated - target)}
      </Figure>
      <Figure label="Range" unit="LU" hint="From the quiet passages to the loud ones: the shaded band">
        {rangeHigh > -Infinity ? (rangeHigh - rangeLow).toFixed(1) : NO_READING}
      </Figure>
      <Figure label="True peak" unit="dBTP" class={truePeakDb >= 0.05 ? 'over' : ''} hint="The highest since the reset">
        {formatLevel(truePeakDb)}
      </Figure>
    </dl>
  );
}

export default function LoudnessMeterView(): JSX.Element {
  const { target } = useValues(params);
  const [reading, setReading] = useState(NOTHING_YET);
  const host = useHost();
  useMeasurements((numbers) => {
    if (numbers.length === READING_LENGTH) setReading(readLoudness(numbers));
  });

  const reset = (): void => {
    host.resetMeasurements();
    setReading(NOTHING_YET);
  };
  const read = (seconds: number, _lufs: number, pen: Pen): string => {
    const step = clamp(Math.round((seconds + HISTORY_SECONDS) * LOUDNESS_STEPS_PER_SECOND), 0, HISTORY_STEPS - 1);
    const shortTerm = reading.shortTerms[step];
    pen.dot(seconds, shortTerm, pen.surface.palette.text, 3);
    return `${TIME.format(seconds)} · short ${formatLevel(shortTerm)} · momentary ${formatLevel(reading.momentaries[step])}`;
  };

  return (
    <Split share={0.56}>
      <Graph label="Loudness in LUFS over the last minute" x={TIME} y={LOUDNESS} height={168} readout={false}>
        <Layer draw={(pen) => drawHistory(pen, reading, target)} />
        <Cursor line="vertical" read={read} />
      </Graph>
      <Stack>
        <Figures reading={reading} target={target} />
        <div class="loudness-controls">
          <Slider param={params.refs.target} />
          <Row>
            <span class="muted" title="Time since the reset">
              {formatDuration(reading.seconds)}
            </span>
            <Button icon={RotateCcw} onClick={reset}>
              Reset
            </Button>
          </Row>
        </div>
      </Stack>
    </Split>
  );
}
