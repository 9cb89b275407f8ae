import type { JSX } from 'preact';
import { gainToDb } from '@/dsp';
import { equalPowerGains } from '@/dsp/equal-power';
import { layLines } from '@/dsp/reverb-design';
import { snap } from '@/plugin';
import { decibelAxis, Graph, Handle, Layer, type Pen, useEditor, useValues } from '@/ui/kit';
import type { SpaceProps } from './space-params';
import { timeAxis } from './time-axis';

const TIME = timeAxis(0.0008, 50, [0.01, 0.1, 1, 10]);
const LEVEL = decibelAxis(-75, 19, 20);

/** The reverb in time: the gap, the first reflections and the tail, at the level that the mix gives them. */
export function ArrivalGraph({ params, space }: SpaceProps): JSX.Element {
  const { decay, size, preDelay, mix } = useValues(params);
  const editor = useEditor();
  const { refs } = params;
  const reflections = layLines(space, size / 100).map(({ tapSeconds }) => tapSeconds);
  const first = Math.min(...reflections);
  const start = preDelay / 1000 + first;
  const startDb = Math.max(LEVEL.min, gainToDb(equalPowerGains(mix / 100)[1]));
  const dbAt = (seconds: number): number => startDb - (60 * (seconds - start)) / decay;

  const draw = (pen: Pen): void => {
    const times = Array.from({ length: 120 }, (_, n) => start * (1 + (1.4 * decay) / start) ** (n / 119));
    for (const seconds of reflections.map((tap) => tap + preDelay / 1000)) {
      pen.line([seconds, seconds], [LEVEL.min, dbAt(seconds)], { width: 1, opacity: 0.4 });
    }
    pen.line([start, ...times], [LEVEL.min, ...times.map(dbAt)], { fillTo: LEVEL.min });
  };
  const moveStart = (seconds: number): void =>
    editor.set(refs.preDelay, snap(refs.preDelay.info, 1000 * (seconds - first)));
  const moveLevel = (db: number): void =>
    editor.set(refs.mix, snap(refs.mix.info, (200 / Math.PI) * Math.asin(Math.min(1, 10 ** (db / 20)))));

  return (
    <Graph label="Reverb level over time" x={TIME} y={LEVEL} height={128} caption="Level in dB">
      <Layer draw={draw} />
      <Handle label="Start point" x={{ at: start, moveTo: moveStart }} y={{ at: startDb, moveTo: moveLevel }} />
    </Graph>
  );
}
