import type { JSX } from 'preact';
import { Controls, Split, useValues } from '@/ui/kit';
import { StereoField } from '../stereo-field';
import { params } from './plugin';

export default function WidthView(): JSX.Element {
  const { width, swap } = useValues(params);
  return (
    <Split share={0.42}>
      <StereoField mid={1} side={(swap ? -width : width) / 100} />
      <Controls of={params.refs} />
    </Split>
  );
}
