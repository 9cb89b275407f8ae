import type { JSX } from 'preact';
import { dbToGain, gainToDb } from '@/dsp';
import { cornersOf } from '@/dsp/waveshaper';
import { clamp, snap } from '@/plugin';
import { Handle, useParam, useValues } from '@/ui/kit';
import { blended } from '../harmonics-of';
import { ShapeView } from '../shape-graphs';
import { params } from './plugin';
import { BENDS } from './processor';

export default function ClipperView(): JSX.Element {
  const { side, drive, level, mix } = useValues(params);
  const { info, set } = useParam(params.refs.level);
  const shape = blended(cornersOf(BENDS[side], dbToGain(drive), dbToGain(level)), mix);
  const corner = (side === 'bottom' ? -1 : 1) * dbToGain(level - drive);
  // The corner's height is in proportion to the level, at any drive and mix.
  const moveTo = (y: number): void => {
    const db = level + gainToDb(Math.max(y / shape(corner), 1e-6));
    set(snap(info, clamp(db, info.min, info.max)));
  };
  return (
    <ShapeView shape={shape}>
      <Handle label="Clip level point" x={corner} y={{ at: shape(corner), moveTo }} wheel={params.refs.drive} />
    </ShapeView>
  );
}
