import type { JSX } from 'preact';
import type { Values } from '@/plugin';
import { useNumbers } from '@/ui/graphs/use-numbers';
import {
  type Axis,
  Controls,
  formatHz,
  Graph,
  Layer,
  linearAxis,
  type Pen,
  roundStep,
  Split,
  useValues,
} from '@/ui/kit';
import { POLE_VOICES, poleWeight } from '../barber-pole';
import { params } from './plugin';

const NOTE_HZ = 220;
const HARMONICS = [1, 2, 3, 4];
const HEIGHTS: Axis = {
  min: -0.22,
  max: 1.3,
  shape: 'linear',
  ticks: [{ value: 0, isBaseline: true }],
  format: String,
};

/** The shift and the size of each copy that the effect makes. */
function copiesOf({ mode, direction, shift, sweepFrom }: Values<typeof params>, position: number): number[][] {
  const sign = direction === 'up' ? 1 : -1;
  if (mode === 'shift') return [[sign * shift, 1]];
  if (mode === 'ring') return [shift, -shift].map((hz) => [hz, 0.5]);
  return Array.from({ length: POLE_VOICES }, (_, voice) => {
    const turns = (position + voice / POLE_VOICES) % 1;
    return [sign * (sweepFrom + (shift - sweepFrom) * turns), poleWeight(Math.cos(2 * Math.PI * turns))];
  });
}

export default function FrequencyShifterView(): JSX.Element {
  const values = useValues(params);
  const position = useNumbers([0]);
  const { mode, direction, shift, sweepFrom, rate, stereoPhase, mix, output } = params.refs;
  const own = { shift: [direction, shift], ring: [shift], sweep: [direction, sweepFrom, shift, rate] }[values.mode];
  const farthest = Math.max(values.shift, values.mode === 'sweep' ? values.sweepFrom : 0);
  const topHz = 1150 * 2 ** Math.ceil(Math.log2((950 + farthest) / 1150));

  const draw = (pen: Pen): void => {
    const wet = values.mix / 100;
    const stem = (hz: number, height: number): void => {
      if (height === 0) return;
      pen.line([hz, hz], [0, height]);
      pen.dot(hz, height, undefined, 3);
    };
    for (const order of HARMONICS) {
      const [hz, height] = [order * NOTE_HZ, order ** -0.7];
      pen.line([hz, hz], [0, height], { color: pen.surface.palette.muted, width: 1.5, dash: [3, 3] });
      stem(hz, height * (1 - wet));
      for (const [by, size] of copiesOf(values, position[0])) stem(Math.abs(hz + by), height * size * wet);
    }
  };
  return (
    <Split share={0.42}>
      <Graph
        label="The harmonics of a note, before and after"
        x={linearAxis(0, topHz, roundStep(topHz, 5), 'Hz')}
        y={HEIGHTS}
        height={140}
        readout={formatHz}
        caption={`A note of ${NOTE_HZ} Hz, before and after`}
      >
        <Layer live={values.mode === 'sweep'} draw={draw} />
      </Graph>
      <Controls of={[mode, ...own, stereoPhase, mix, output]} />
    </Split>
  );
}
