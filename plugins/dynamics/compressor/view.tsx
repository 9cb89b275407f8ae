import type { JSX } from 'preact';
import { useValues } from '@/ui/kit';
import { CurveView } from '../curve-view';
import { params } from './plugin';

export default function CompressorView(): JSX.Element {
  return <CurveView side="above" refs={params.refs} values={useValues(params)} />;
}
