import type { JSX } from 'preact';
import { waveAt } from '@/dsp/lfo-shapes';
import { Controls, linearAxis, roundStep, Split, useValues } from '@/ui/kit';
import { centsOf, formatCents } from '../cents';
import { WaveGraph } from '../wave-graph';
import { params } from './plugin';
import { SHORTEST_MS, voicesOf } from './voices';

export default function ChorusView(): JSX.Element {
  const values = useValues(params);
  const { mode, rate, delay, depth, stereoPhase } = values;
  const { voices, feedback, mix, output, ...always } = params.refs;
  const extra = { chorus: [voices, mix], ensemble: [voices, mix], flanger: [feedback, mix], vibrato: [] }[mode];
  const swing = (depth / 100) * (delay - SHORTEST_MS);
  const reach = Math.max(1.8 * swing, 0.4 * delay);
  return (
    <Split share={0.42}>
      <WaveGraph
        label="Delay over one cycle, in milliseconds"
        rate={rate}
        y={linearAxis(delay - reach, delay + reach, roundStep(2 * reach, 5), 'ms')}
        heightAt={(turns) => delay + swing * waveAt('sine', turns)}
        lead={stereoPhase}
        voices={voicesOf(values).map(({ start }) => start)}
        caption={`Delay in ms · pitch ±${formatCents(centsOf(2 * Math.PI * rate * swing))}`}
      />
      <Controls of={[...Object.values(always), ...extra, output]} />
    </Split>
  );
}
