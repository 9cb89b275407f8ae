import type { JSX } from 'preact';
import { NOISE_COLOURS } from '@/dsp/noise';
import { NoiseGraph } from '@/ui/graphs/noise-graph';
import { Controls, Split, useValues } from '@/ui/kit';
import { params } from './plugin';

export default function NoiseView(): JSX.Element {
  const { colour } = useValues(params);
  return (
    <Split>
      <NoiseGraph colour={NOISE_COLOURS[colour]} level={params.refs.level} />
      <Controls of={params.refs} />
    </Split>
  );
}
