import type { JSX } from 'preact';
import { dbToGain, gainToDb } from '@/dsp';
import { snap } from '@/plugin';
import {
  AUDIBLE,
  Controls,
  decibelAxis,
  formatDb,
  formatHz,
  Graph,
  Handle,
  Layer,
  type Pen,
  Split,
  useEditor,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { params } from './plugin';
import { earResponseDb } from './response';

const LEVELS = decibelAxis(-36, 9, 12);

/** The far ear's level at the cutoff, which is where the handle sits, and the level setting that leads to it. */
const cornerDb = (levelDb: number): number => gainToDb(Math.SQRT1_2 / (1 + dbToGain(-levelDb)));
const levelDbFor = (corner: number): number => -gainToDb(Math.max(1, Math.SQRT1_2 / dbToGain(corner) - 1));

export default function CrossfeedView(): JSX.Element {
  const values = useValues(params);
  const sampleRate = useSampleRate();
  const editor = useEditor();
  const { level, cutoff } = params.refs;
  const moveTo = (db: number): void => editor.set(level, snap(level.info, levelDbFor(db)));
  const responseTo = (own: number, other: number) => (hz: number) => earResponseDb(values, own, other, hz, sampleRate);
  const [nearDb, farDb, centreDb] = [responseTo(1, 0), responseTo(0, 1), responseTo(1, 1)];
  const draw = (pen: Pen): void => {
    const { muted, second } = pen.surface.palette;
    pen.curve(centreDb, { color: muted, width: 1.5, dash: [4, 4] });
    pen.curve(nearDb, { color: second });
    pen.curve(farDb, { fillTo: -Infinity });
  };
  const readout = (hz: number): string => `${formatHz(hz)} · far ear ${formatDb(farDb(hz) - nearDb(hz))}`;
  const legend = (
    <>
      <span style={{ color: 'var(--second)' }}>Near ear</span> · <span style={{ color: 'var(--accent)' }}>Far ear</span>{' '}
      · Centre
    </>
  );

  return (
    <Split share={0.52}>
      <Graph
        label="What each ear hears of a sound on one side, and of one in the centre"
        x={AUDIBLE}
        y={LEVELS}
        height={160}
        readout={readout}
        caption={legend}
      >
        <Layer draw={draw} />
        <Handle label="Crossfeed point" x={cutoff} y={{ at: cornerDb(values.level), moveTo }} />
      </Graph>
      <Controls of={params.refs} />
    </Split>
  );
}
