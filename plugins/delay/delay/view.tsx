import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { snap } from '@/plugin';
import {
  type Axis,
  Controls,
  Graph,
  Handle,
  Layer,
  linearAxis,
  type Pen,
  Slider,
  Split,
  Stack,
  useEditor,
  useValues,
} from '@/ui/kit';
import { dampingAt, type Echo, echoesOf } from './echoes';
import { params } from './plugin';

const SHOWN_HZ = 1000;
/** At least this many repeats fit. */
const REPEATS = 4;
const TIME_AXES = [2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000].map((step) =>
  linearAxis(0, 6 * step, step, 'ms', (ms) => (step < 500 ? `${ms} ms` : `${ms / 1000} s`)),
);
/** The left side's echoes stand up, and the right side's hang down. The first is 1 high. */
const SIDES: Axis = {
  min: -1.4,
  max: 1.25,
  shape: 'linear',
  ticks: [
    { value: -0.5, label: 'Right' },
    { value: 0, isBaseline: true },
    { value: 0.5, label: 'Left' },
  ],
  format: (height) => `${Math.round(100 * Math.abs(height))} %`,
};

export default function DelayView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const { refs } = params;
  const { mode, time, rightTime, feedback, preDelay } = values;
  // The scale holds still during a drag, or the point would leave the pointer.
  const [heldAxis, holdAxis] = useState<Axis>();
  const x =
    heldAxis ?? TIME_AXES.find(({ max }) => max >= preDelay + REPEATS * time) ?? TIME_AXES[TIME_AXES.length - 1];
  const release = (): void => holdAxis(undefined);

  const echoes = echoesOf(values, SHOWN_HZ);
  const heightOf = ({ side, gain }: Echo): number => ((side === 0 ? 1 : -1) * gain) / echoes[0].gain;
  const draw = (pen: Pen): void => {
    const { accent, second } = pen.surface.palette;
    for (const echo of echoes) {
      const color = echo.side === 0 ? accent : second;
      pen.line([echo.ms, echo.ms], [0, heightOf(echo)], { color, width: 3 });
      pen.dot(echo.ms, heightOf(echo), color, 3);
    }
  };

  // The second point sits on the first repeat, which ping-pong sends to the right.
  const isPingPong = mode === 'pingPong';
  const repeatMs = preDelay + time * (1 + (isPingPong ? rightTime / 100 : 1));
  const fullHeight = (isPingPong ? -1 : 1) * dampingAt(values, SHOWN_HZ);
  const moveTime = (ms: number): void => editor.set(refs.time, snap(refs.time.info, ms - preDelay));
  const moveFeedback = (height: number): void =>
    editor.set(refs.feedback, snap(refs.feedback.info, (100 * height) / fullHeight));

  return (
    <Stack>
      <Split share={0.79}>
        <div onPointerDownCapture={() => holdAxis(x)} onPointerUpCapture={release} onPointerLeave={release}>
          <Graph label="Echoes over time" x={x} y={SIDES} height={140}>
            <Layer draw={draw} />
            <Handle label="Time point" x={{ at: preDelay + time, moveTo: moveTime }} y={1} />
            <Handle
              label="Feedback point"
              x={repeatMs}
              y={{ at: (fullHeight * feedback) / 100, moveTo: moveFeedback }}
            />
          </Graph>
        </div>
        <Controls of={[refs.mode, refs.mix]} />
      </Split>
      <Controls of={[refs.time, refs.feedback, refs.rightTime]}>
        <Slider param={refs.cross} disabled={isPingPong} />
        {[refs.preDelay, refs.damping, refs.lowCut, refs.highCut, refs.output].map((ref) => (
          <Slider key={ref.index} param={ref} />
        ))}
      </Controls>
    </Stack>
  );
}
