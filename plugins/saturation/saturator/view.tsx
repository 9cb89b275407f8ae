import type { JSX } from 'preact';
import { curveOf } from '@/dsp/waveshaper';
import { useValues } from '@/ui/kit';
import { blended } from '../harmonics-of';
import { DriveHandle, ShapeView } from '../shape-graphs';
import { params } from './plugin';

export default function SaturatorView(): JSX.Element {
  const { curve, drive, bias, mix } = useValues(params);
  const shape = blended(curveOf(curve, drive, bias / 100), mix);
  return (
    <ShapeView shape={shape}>
      <DriveHandle drive={params.refs.drive} shape={shape} />
    </ShapeView>
  );
}
