import type { JSX } from 'preact';
import { useValues } from '@/ui/kit';
import { CurveView } from '../curve-view';
import { params } from './plugin';

export default function ExpanderView(): JSX.Element {
  return <CurveView side="below" refs={params.refs} values={useValues(params)} />;
}
