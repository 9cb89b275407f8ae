import { ArrowDownToLine, Eraser, Spline } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  AUDIBLE,
  Button,
  Controls,
  decibelAxis,
  formatDb,
  Graph,
  Layer,
  type Pen,
  Row,
  SpectrumLayer,
  Stack,
  useEditor,
  useMeasurements,
  useValues,
} from '@/ui/kit';
import { type Curve, curveDb } from './curve';
import { smoothed } from './drawing';
import { DrawingPad } from './drawing-pad';
import { params } from './plugin';
import { scaledCurve } from './preparation';

const SCALES = [decibelAxis(-15, 15, 6), decibelAxis(-30, 30, 12), decibelAxis(-60, 30, 20)];
const PROMISED_ERROR_DB = 0.1;

function scaleFor(curve: Curve): number {
  const fitting = SCALES.findIndex(({ min, max }) => curve.every(([, db]) => db >= min && db <= max));
  return fitting < 0 ? SCALES.length - 1 : fitting;
}

export default function CurveEqView(): JSX.Element {
  const values = useValues(params);
  const { curve, amount, preamp } = values;
  const editor = useEditor();
  const [errorDb, setErrorDb] = useState(0);
  useMeasurements((numbers) => setErrorDb(numbers[0] ?? 0));

  const isFlat = curve.every(([, db]) => db === 0);
  // The scale does not shrink while there is a curve, or it would move under the pen.
  const scale = useRef(0);
  scale.current = isFlat ? 0 : Math.max(scale.current, scaleFor(curve));
  const heard = scaledCurve(values);
  const peakDb = Math.max(0, ...heard.map(([, db]) => db));
  const isOverFullScale = peakDb + preamp > 0.05;

  const draw = (pen: Pen): void => {
    const corners = curve.map(([hz]) => hz).filter((hz) => hz > AUDIBLE.min && hz < AUDIBLE.max);
    if (amount !== 100) pen.curve((hz) => curveDb(curve, hz), { width: 1, dash: [4, 4] }, corners);
    pen.curve((hz) => curveDb(heard, hz), { fillTo: 0 }, corners);
  };
  const remarks = [
    isFlat && 'Draw a curve here',
    isOverFullScale && `Peak ${formatDb(peakDb + preamp)}`,
    errorDb > PROMISED_ERROR_DB && `Sharpest corner rounded by ${errorDb.toFixed(1)} dB`,
  ];

  return (
    <Stack>
      <Graph
        label="Frequency response"
        x={AUDIBLE}
        y={SCALES[scale.current]}
        height={184}
        caption={remarks.filter(Boolean).join(' · ')}
      >
        <SpectrumLayer offset={1} />
        <Layer draw={draw} />
        <DrawingPad />
      </Graph>
      <Row>
        <Button icon={Spline} disabled={isFlat} onClick={() => editor.set(params.refs.curve, smoothed(curve))}>
          Smooth
        </Button>
        <Button icon={Eraser} disabled={isFlat} onClick={() => editor.set(params.refs.curve, [])}>
          Flatten
        </Button>
        <Button
          icon={ArrowDownToLine}
          title="Lowers the preamp by as much as the curve boosts"
          disabled={!isOverFullScale}
          onClick={() => editor.set(params.refs.preamp, -Math.ceil(10 * peakDb - 1e-6) / 10)}
        >
          Fit preamp
        </Button>
      </Row>
      <Controls of={params.refs} />
    </Stack>
  );
}
