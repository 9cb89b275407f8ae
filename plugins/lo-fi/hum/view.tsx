import type { JSX } from 'preact';
import {
  Controls,
  decibelAxis,
  formatDb,
  formatHz,
  frequencyAxis,
  Graph,
  Handle,
  Layer,
  type Pen,
  Split,
  translucent,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { harmonicsDb } from './harmonics';
import { params } from './plugin';

const FREQUENCIES = frequencyAxis(8, 20_000);
const LEVELS = decibelAxis(-120, 0, 30);

export default function HumView(): JSX.Element {
  const values = useValues(params);
  const { frequency } = values;
  const levelsDb = harmonicsDb(values, useSampleRate(), FREQUENCIES.max);
  const draw = (pen: Pen): void => {
    const { context, palette, height } = pen.surface;
    context.fillStyle = translucent(palette.accent, 0.8);
    context.beginPath();
    for (const [index, db] of levelsDb.entries()) {
      context.rect(pen.x((index + 1) * frequency) - 0.75, pen.y(db), 1.5, height);
    }
    context.fill();
  };
  const readout = (hz: number): string => {
    const n = Math.min(Math.max(1, Math.round(hz / frequency)), levelsDb.length);
    const db = levelsDb[n - 1];
    return `Harmonic ${n} · ${formatHz(n * frequency)} · ${formatDb(db > LEVELS.min ? db : -Infinity)}`;
  };
  return (
    <Split share={0.45}>
      <Graph label="The hum's harmonics" x={FREQUENCIES} y={LEVELS} height={180} readout={readout}>
        <Layer draw={draw} />
        <Handle label="Hum point" x={params.refs.frequency} y={params.refs.level} wheel={params.refs.buzz} />
      </Graph>
      <Controls of={params.refs} />
    </Split>
  );
}
