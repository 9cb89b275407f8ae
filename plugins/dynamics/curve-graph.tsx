import type { JSX } from 'preact';
import { type CurveSettings, type CurveSide, curveGainDb } from '@/dsp';
import { type ContinuousParam, type ParamRef, snap } from '@/plugin';
import { TransferCurve } from '@/ui/graphs/transfer-curve';
import { decibelAxis, Handle, useEditor } from '@/ui/kit';
import { audibleDb } from './fields';
import type { Reading } from './readings';

const AXES = { above: decibelAxis(-66, 6, 12), below: decibelAxis(-102, 6, 24) };
/** A compressor's ratio is dragged up and down at this input level. */
const RATIO_INPUT_DB = 0;
/** An expander's is dragged sideways, this far under the threshold at the output. */
const RATIO_DEPTH_DB = 20;
/** Any closer, and the ratio's point would cover the threshold's. */
const CLEARANCE_DB = 6;

export interface CurveGraphProps {
  readonly side: CurveSide;
  readonly refs: CurveSettings<ParamRef<ContinuousParam>>;
  readonly values: CurveSettings<number> & { readonly makeup: number };
  readonly reading: Reading;
  readonly height: number;
}

/** The curve of a compressor or an expander, with points for its threshold and its ratio. */
export function CurveGraph({ side, refs, values, reading, height }: CurveGraphProps): JSX.Element {
  const editor = useEditor();
  const { threshold, ratio, makeup } = values;
  const axis = AXES[side];
  const outputDb = (db: number): number => db + curveGainDb(values, side, db) + audibleDb(makeup);
  const setRatio = (long: number, short: number): void =>
    editor.set(refs.ratio, snap(refs.ratio.info, long / Math.max(short, 0.01)));

  const excess = RATIO_INPUT_DB - threshold;
  const ratioPoint =
    side === 'above'
      ? {
          x: RATIO_INPUT_DB,
          y: {
            at: threshold + excess / ratio + makeup,
            moveTo: (db: number) => setRatio(excess, db - makeup - threshold),
          },
        }
      : {
          x: {
            at: threshold - RATIO_DEPTH_DB / ratio,
            moveTo: (db: number) => setRatio(RATIO_DEPTH_DB, threshold - db),
          },
          y: threshold - RATIO_DEPTH_DB + makeup,
        };
  const hasRoom = side === 'above' ? excess >= CLEARANCE_DB : threshold - RATIO_DEPTH_DB + makeup > axis.min;

  return (
    <TransferCurve outputDb={outputDb} inputDb={() => reading.levelDb} axis={axis} height={height}>
      <Handle label="Threshold point" x={refs.threshold} y={outputDb(threshold)} wheel={refs.knee} />
      {hasRoom && <Handle label="Ratio point" {...ratioPoint} />}
    </TransferCurve>
  );
}
