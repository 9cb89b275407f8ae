import type { JSX } from 'preact';
import { dbToGain, Random } from '@/dsp';
import { clamp, type Values } from '@/params';
import { Controls, Graph, Layer, linearAxis, type Pen, Split, useSampleRate, useValues } from '@/ui/kit';
import { ladderErrors } from './ladder';
import { params } from './plugin';

const TONE_HZ = 250;
const TONE_DB = -18;
const TIME = linearAxis(0, 1000 / TONE_HZ, 1, 'ms', (ms) => `${ms} ms`);
const SAMPLES = linearAxis(-0.19, 0.19, 0.1);

const toneAt = (ms: number): number => dbToGain(TONE_DB) * Math.sin((2 * Math.PI * TONE_HZ * ms) / 1000);

/** The corners of the steps that the left channel makes of the tone. */
function staircase({ bits, rate, dither, ladderError, unit }: Values<typeof params>): [ms: number[], level: number[]] {
  const half = 2 ** (bits - 1);
  const errors = ladderErrors(bits, unit, 0);
  const random = new Random(1);
  const [times, levels]: number[][] = [[], []];
  for (let ms = 0; ms < TIME.max; ms += 1000 / rate) {
    const noise = dither ? (random.next() + random.next()) / 2 : 0;
    const code = clamp(Math.round(toneAt(ms) * half + noise), -half, half - 1);
    const error = errors.reduce((sum, value, bit) => sum + value * ((code >> bit) & 1), 0);
    const level = code / half + (error * ladderError) / 100;
    times.push(ms, ms + 1000 / rate);
    levels.push(level, level);
  }
  return [times, levels];
}

export default function BitCrusherView(): JSX.Element {
  const values = useValues(params);
  const rate = Math.min(values.rate, useSampleRate());
  const draw = (pen: Pen): void => {
    pen.curve(toneAt, { color: pen.surface.palette.muted, width: 1, dash: [4, 4] });
    pen.line(...staircase({ ...values, rate }), { width: 1.5, fillTo: 0 });
  };
  return (
    <Split share={0.45}>
      <Graph label="A tone after the converter" x={TIME} y={SAMPLES} height={160} caption="250 Hz at −18 dBFS">
        <Layer draw={draw} />
      </Graph>
      <Controls of={params.refs} />
    </Split>
  );
}
