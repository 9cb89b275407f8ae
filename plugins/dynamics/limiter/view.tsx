import type { JSX } from 'preact';
import { snap } from '@/plugin';
import { TransferCurve } from '@/ui/graphs/transfer-curve';
import { Controls, decibelAxis, Handle, useEditor, useValues } from '@/ui/kit';
import { useReadings } from '../readings';
import { GRAPH_HEIGHT, TracedView } from '../traced-view';
import { params } from './plugin';

const LEVELS = decibelAxis(-50, 6, 12);
const { refs } = params;

export default function LimiterView(): JSX.Element {
  const { input, ceiling } = useValues(params);
  const editor = useEditor();
  const [reading] = useReadings(1);
  const outputDb = (db: number): number => Math.min(db + input, ceiling);
  /** The input's point is on the slope, well clear of the corner. */
  const slopeDb = Math.max(LEVELS.min + 3, ceiling - 18);
  const moveTo = (db: number): void => editor.set(refs.input, snap(refs.input.info, slopeDb - db));

  const graph = (
    <TransferCurve outputDb={outputDb} inputDb={() => reading.levelDb} axis={LEVELS} height={GRAPH_HEIGHT}>
      <Handle label="Input point" x={{ at: slopeDb - input, moveTo }} y={slopeDb} />
      <Handle label="Ceiling point" x={ceiling - input} y={refs.ceiling} />
    </TransferCurve>
  );
  return (
    <TracedView graph={graph} reading={reading}>
      <Controls of={refs} />
    </TracedView>
  );
}
