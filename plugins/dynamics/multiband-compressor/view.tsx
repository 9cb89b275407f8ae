import type { JSX } from 'preact';
import { useValues } from '@/ui/kit';
import { MultibandCurveView } from '../multiband-curve-view';
import { params } from './plugin';

export default function MultibandCompressorView(): JSX.Element {
  return <MultibandCurveView side="above" refs={params.refs} bands={useValues(params).bands} />;
}
