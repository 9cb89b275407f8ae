import type { JSX } from 'preact';
import { dbToGain, gainToDb } from '@/dsp';
import { type ContinuousParam, type ParamRef, snap } from '@/plugin';
import { decibelAxis, formatDb, Graph, Handle, Layer, linearAxis, type Pen, useEditor } from '@/ui/kit';
import type { TransientRamps } from './transient-stage';

type Transient<Value> = Readonly<Record<keyof TransientRamps, Value>>;

const TIME = linearAxis(-100, 380, 150, 'ms', (ms) => (ms > 0 ? `${ms} ms` : '0'));
const LEVELS = decibelAxis(-48, 12, 12);
const STEPS_PER_MS = 2;
const TIMES_MS = Array.from({ length: TIME.max * STEPS_PER_MS + 1 }, (_, step) => step / STEPS_PER_MS);
/** A drum-like note that starts at -12 dBFS. */
const NOTE_DB = TIMES_MS.map((ms) => (ms === 0 ? -Infinity : -12 - 0.075 * ms));
const SUSTAIN_POINT_MS = 250;

/** What `TransientStage` makes of the note, before the output gain. */
function shapedNoteDb(values: Transient<number>): number[] {
  const towards = (from: number, to: number, ms: number): number =>
    to + (from - to) * Math.exp(-1 / (ms * STEPS_PER_MS));
  let [fast, slow, gain] = [0, 0, 1];
  return NOTE_DB.map((db) => {
    const level = dbToGain(db);
    fast = towards(fast, level, level > fast ? values.fastRise : values.fastFall);
    slow = towards(slow, level, level > slow ? values.slowRise : values.slowFall);
    const share = Math.abs(fast - slow) / Math.max(fast, slow, dbToGain(values.threshold));
    gain = towards(gain, 1 + share * (dbToGain(fast > slow ? values.attack : values.sustain) - 1), values.smoothing);
    return db + gainToDb(gain);
  });
}

interface NoteGraphProps {
  readonly refs: Transient<ParamRef<ContinuousParam>>;
  readonly values: Transient<number>;
  readonly height: number;
}

/** An example note before and after shaping, with points for its attack and its sustain. */
export function NoteGraph({ refs, values, height }: NoteGraphProps): JSX.Element {
  const editor = useEditor();
  const shapedDb = shapedNoteDb(values);
  const draw = (pen: Pen): void => {
    pen.line(TIMES_MS, NOTE_DB, { color: pen.surface.palette.muted, width: 1, opacity: 0.7, dash: [3, 4] });
    pen.line(TIMES_MS, shapedDb, { fillTo: -Infinity, fillOpacity: 0.08 });
  };
  const point = (name: 'attack' | 'sustain', ms: number): JSX.Element => {
    const param = refs[name];
    const at = Math.max(LEVELS.min, Math.min(LEVELS.max, shapedDb[Math.round(ms * STEPS_PER_MS)]));
    const moveTo = (db: number): void => editor.set(param, snap(param.info, values[name] + db - at));
    return (
      <Handle
        label={`${param.info.label} point`}
        x={ms}
        y={{ at, moveTo }}
        onDoubleClick={() => editor.set(param, 0)}
      />
    );
  };
  return (
    <Graph
      label="An example note, before and after"
      x={TIME}
      y={LEVELS}
      height={height}
      readout={(_, db) => formatDb(db)}
    >
      <Layer draw={draw} />
      {point('attack', Math.max(1, Math.min(2 * values.smoothing, values.slowRise)))}
      {point('sustain', SUSTAIN_POINT_MS)}
    </Graph>
  );
}
