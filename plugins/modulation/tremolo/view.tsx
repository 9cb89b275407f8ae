import type { JSX } from 'preact';
import { waveAt } from '@/dsp/lfo-shapes';
import { Controls, decibelAxis, roundStep, Split, useValues } from '@/ui/kit';
import { WaveGraph } from '../wave-graph';
import { params } from './plugin';

export default function TremoloView(): JSX.Element {
  const { rate, depth, shape, stereoPhase, random } = useValues(params);
  const { randomRate, regularity, link, ...always } = params.refs;
  const span = 12 * Math.max(1, Math.ceil((depth + 2 * random) / 12));
  return (
    <Split share={0.42}>
      <WaveGraph
        label="Level over one cycle"
        rate={rate}
        y={decibelAxis(-1.25 * span + random, random + 0.45 * span, roundStep(1.4 * span, 5))}
        heightAt={(turns) => (depth * (waveAt(shape, turns) - 1)) / 2}
        lead={stereoPhase}
        stray={random}
        caption="Level in dB"
      />
      <Controls of={random > 0 ? params.refs : always} />
    </Split>
  );
}
