import type { JSX } from 'preact';
import { dbToGain, gainToDb } from '@/dsp';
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
  useParam,
  useValues,
} from '@/ui/kit';
import { params } from './plugin';

const LEVELS = decibelAxis(-150, 0, 40);
/** The noise of 16 bits, under a tone at full scale. */
const CD_NOISE_DB = -98;
const HANDLE_HZ = 2000;

/** The error in a tone's phase for each nanosecond, in radians. While small, it is the error's share of the tone. */
const radiansPerNs = (hz: number): number => (2 * Math.PI * hz) / 1e9;

export default function JitterView(): JSX.Element {
  const { type, amount } = useValues(params);
  const { refs } = params;
  const { set } = useParam(refs.amount);
  const db = (hz: number): number => Math.min(0, gainToDb(amount * radiansPerNs(hz)));
  const moveTo = (place: number): void => set(Number((dbToGain(place) / radiansPerNs(HANDLE_HZ)).toPrecision(3)));
  const draw = (pen: Pen): void => {
    const { context, palette, width } = pen.surface;
    pen.curve(() => CD_NOISE_DB, { color: palette.muted, width: 1, dash: [4, 4] });
    pen.curve(db, { fillTo: -Infinity });
    Object.assign(context, { font: palette.font, fillStyle: palette.muted, textAlign: 'right' });
    context.fillText('Noise of a CD', width - 6, pen.y(CD_NOISE_DB) + 13);
  };
  return (
    <Split>
      <Graph
        label="What jitter adds to a tone of each frequency"
        x={AUDIBLE}
        y={LEVELS}
        height={140}
        caption={`${type === 'random' ? 'Noise' : 'Side tones'} against a tone`}
        readout={(hz) => `${formatHz(hz)} · ${formatDb(db(hz))}`}
      >
        <Layer draw={draw} />
        <Handle label="Amount point" x={HANDLE_HZ} y={{ at: db(HANDLE_HZ), moveTo }} />
      </Graph>
      <Controls of={type === 'random' ? [refs.type, refs.amount] : refs} />
    </Split>
  );
}
