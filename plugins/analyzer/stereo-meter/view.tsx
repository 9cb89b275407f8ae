import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { clamp } from '@/params';
import {
  type Axis,
  Controls,
  Graph,
  Layer,
  linearAxis,
  type Pen,
  Split,
  Stack,
  translucent,
  UNMARKED,
  useMeasurements,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { Figure, formatLevel, NO_READING, useSlowRendering } from '../figures';
import { Goniometer } from './goniometer';
import { StereoImage } from './image';
import { params } from './plugin';

/** Beyond this, a difference in level means that one side, or the mid or the side signal, is absent. */
const ABSENT_DB = 60;

const formatCorrelation = (value: number, decimals = 2): string =>
  `${Math.abs(value) < 0.005 ? '' : value < 0 ? '−' : '+'}${Math.abs(value).toFixed(decimals)}`;

const sideOf = (db: number): string => (db < 0 ? 'L' : 'R');

const CORRELATION = linearAxis(-1.1, 1.1, 0.5, '', (value) => formatCorrelation(value, value % 1 ? 1 : 0));
const BALANCE = linearAxis(-13.2, 13.2, 6, 'dB', (db) => (db === 0 ? '0' : `${Math.abs(db)} ${sideOf(db)}`));

interface NeedleProps {
  readonly label: string;
  readonly axis: Axis;
  readonly value: () => number | undefined;
  readonly warnsBelowZero?: boolean;
}

/** A bar from the middle of a scale. */
function Needle({ label, axis, value, warnsBelowZero }: NeedleProps): JSX.Element {
  const draw = (pen: Pen): void => {
    const { context, palette } = pen.surface;
    const now = value();
    if (now === undefined) return;
    const color = warnsBelowZero && now < 0 ? palette.danger : palette.accent;
    const x = pen.x(clamp(now, 0.98 * axis.min, 0.98 * axis.max));
    context.fillStyle = translucent(color, 0.35);
    context.fillRect(pen.x(0), 6, x - pen.x(0), 14);
    context.fillStyle = color;
    context.fillRect(x - 1.5, 4, 3, 18);
  };
  return (
    <div class="needle">
      <span aria-hidden="true">{label}</span>
      <Graph label={label} x={axis} y={UNMARKED} height={40} readout={false}>
        <Layer live draw={draw} />
      </Graph>
    </div>
  );
}

function balanceFigure(db: number | undefined): [value: string, unit: string] {
  if (db === undefined) return [NO_READING, ''];
  if (Math.abs(db) > ABSENT_DB) return [db < 0 ? 'Left' : 'Right', 'only'];
  return [Math.abs(db).toFixed(1), Math.abs(db) < 0.05 ? 'dB' : `dB ${sideOf(db)}`];
}

function widthFigure(db: number | undefined): [value: string, unit: string] {
  if (db === undefined) return [NO_READING, ''];
  return Math.abs(db) > ABSENT_DB ? [db < 0 ? 'Mono' : 'All side', ''] : [formatLevel(db), 'dB'];
}

export default function StereoMeterView(): JSX.Element {
  const sampleRate = useSampleRate();
  const windowFrames = Math.round((useValues(params).window / 1000) * sampleRate);
  const image = useMemo(() => new StereoImage(sampleRate), [sampleRate]);
  useMeasurements((numbers) => image.push(numbers, windowFrames));
  useSlowRendering();

  const { reading } = image;
  const [balance, balanceUnit] = balanceFigure(reading?.balanceDb);
  const [width, widthUnit] = widthFigure(reading?.widthDb);
  return (
    <Split share={0.42}>
      <Goniometer image={image} windowFrames={windowFrames} />
      <Stack>
        <dl class="figures">
          <Figure label="Correlation" hint="+1 is mono, 0 is unrelated channels, and −1 cancels in mono">
            {reading ? formatCorrelation(reading.correlation) : NO_READING}
          </Figure>
          <Figure label="Balance" unit={balanceUnit} hint="How much louder the louder side is">
            {balance}
          </Figure>
          <Figure label="Width" unit={widthUnit} hint="The level of the side signal, compared with the mid">
            {width}
          </Figure>
        </dl>
        <Needle label="Correlation" axis={CORRELATION} value={() => image.reading?.correlation} warnsBelowZero />
        <Needle label="Balance" axis={BALANCE} value={() => image.reading?.balanceDb} />
        <Controls of={params.refs} />
      </Stack>
    </Split>
  );
}
