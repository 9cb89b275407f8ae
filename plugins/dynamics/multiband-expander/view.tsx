import type { JSX } from 'preact';
import { useValues } from '@/ui/kit';
import { MultibandCurveView } from '../multiband-curve-view';
import { params } from './plugin';

export default function MultibandExpanderView(): JSX.Element {
  return <MultibandCurveView side="below" refs={params.refs} bands={useValues(params).bands} />;
}
