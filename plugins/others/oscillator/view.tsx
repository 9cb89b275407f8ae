import type { JSX } from 'preact';
import { NOISE_COLOURS } from '@/dsp/noise';
import type { ToneShape } from '@/dsp/tone-generator';
import type { Values } from '@/params';
import { NoiseGraph } from '@/ui/graphs/noise-graph';
import type { LineStyle } from '@/ui/graphs/pen';
import {
  type Axis,
  Controls,
  formatHz,
  frequencyAxis,
  Graph,
  Layer,
  linearAxis,
  roundStep,
  Split,
  Stack,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { params } from './plugin';
import { isNoise, isTone, timingOf } from './waves';

const SHAPES: Readonly<Record<ToneShape, (turns: number) => number>> = {
  sine: (turns) => Math.sin(2 * Math.PI * turns),
  triangle: (turns) => 1 - 4 * Math.abs(((turns + 0.25) % 1) - 0.5),
  square: (turns) => (turns % 1 < 0.5 ? 1 : -1),
  sawtooth: (turns) => 2 * ((turns + 0.5) % 1) - 1,
};

const SWING: Axis = { ...linearAxis(-1.5, 1.5, 1), ticks: [{ value: 0, isBaseline: true }] };
const ENVELOPE: Axis = { ...linearAxis(-0.25, 1.3, 1), ticks: SWING.ticks };
const SWEPT = frequencyAxis(5, 100_000);
const DECADES: Axis = { ...SWEPT, ticks: SWEPT.ticks.filter(({ isOptional }) => !isOptional) };

function timeAxis(length: number, unit: string): Axis {
  return linearAxis(0, length, roundStep(length, 5), unit, (time) => `${Number(time.toPrecision(3))} ${unit}`);
}

interface PlotProps extends LineStyle {
  readonly label: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly at: (time: number) => number;
  readonly through?: readonly number[];
}

function Plot({ label, x, y, at, through, ...style }: PlotProps): JSX.Element {
  const readout = (time: number): string => x.format(time) + (y === DECADES ? ` · ${formatHz(at(time))}` : '');
  return (
    <Graph height={150} {...{ label, x, y, readout }}>
      <Layer draw={(pen) => pen.curve(at, style, through)} />
    </Graph>
  );
}

/** Shows what sets this signal apart: its timing if it has one, or else its shape or spectrum. */
function Picture({ wave, mode, frequency, interval, pulse, ...sweep }: Values<typeof params>): JSX.Element {
  const timing = timingOf(wave, mode);
  if (timing === 'sweep') {
    const at = (time: number): number =>
      sweep.sweepFrom * (sweep.sweepTo / sweep.sweepFrom) ** (time / sweep.sweepTime);
    return <Plot label="The sweep's frequency" x={timeAxis(sweep.sweepTime, 's')} y={DECADES} at={at} />;
  }
  if (timing === 'steady' && isNoise(wave))
    return <NoiseGraph colour={NOISE_COLOURS[wave]} level={params.refs.level} />;
  if (timing === 'steady' && isTone(wave)) {
    const at = (ms: number): number => SHAPES[wave]((ms * frequency) / 1000);
    return <Plot label="The waveform" x={timeAxis(3000 / frequency, 'ms')} y={SWING} at={at} fillTo={0} />;
  }
  const length = timing === 'impulses' ? interval / 1000 : Math.min(pulse, interval);
  const at = (ms: number): number => Math.sin(Math.PI * Math.min(1, (ms % interval) / length)) ** 2;
  const crests = [0, 1, 2].map((count) => count * interval + length / 2);
  return <Plot label="The pulses" x={timeAxis(3 * interval, 'ms')} y={ENVELOPE} at={at} through={crests} fillTo={0} />;
}

export default function OscillatorView(): JSX.Element {
  const values = useValues(params);
  const topHz = useSampleRate() / 2;
  const { refs } = params;
  const timing = timingOf(values.wave, values.mode);
  const hasPitch = isTone(values.wave) && timing !== 'sweep';
  const timingControls = {
    steady: [],
    pulsed: [refs.interval, refs.pulse],
    sweep: [refs.sweepFrom, refs.sweepTo, refs.sweepTime],
    impulses: [refs.interval],
  };
  const controls = [
    refs.wave,
    ...(timing === 'impulses' ? [] : [refs.mode]),
    ...(hasPitch ? [refs.frequency] : []),
    ...timingControls[timing],
    refs.level,
    refs.balance,
    refs.mutesMusic,
  ];
  return (
    <Stack>
      <Split share={0.4}>
        <Picture {...values} />
        <Controls of={controls} />
      </Split>
      {hasPitch && values.frequency >= topHz && (
        <p class="warning" role="status">
          The tone is silent: at this sample rate the sound ends at {formatHz(topHz)}.
        </p>
      )}
    </Stack>
  );
}
