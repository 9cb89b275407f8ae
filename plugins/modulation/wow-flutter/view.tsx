import type { JSX } from 'preact';
import { Controls, linearAxis, roundStep, Split, useValues } from '@/ui/kit';
import { centsOf, formatCents } from '../cents';
import { WaveGraph } from '../wave-graph';
import { params } from './plugin';

const REACHES = [20, 50, 100, 200, 500, 1200, 2400, 4800];

export default function WowFlutterView(): JSX.Element {
  const { rate, depth, stereoPhase, random, randomRate } = useValues(params);
  const wow = centsOf(Math.PI * rate * depth);
  const flutter = centsOf(2 * Math.PI * randomRate * random);
  const reach = REACHES.find((cents) => cents >= 1.4 * (wow + flutter)) ?? REACHES[REACHES.length - 1];
  return (
    <Split share={0.42}>
      <WaveGraph
        label="Pitch over one cycle, in cents"
        rate={rate}
        y={linearAxis(-reach, reach, roundStep(2 * reach, 5), 'cents')}
        heightAt={(turns) => wow * Math.cos(2 * Math.PI * turns)}
        lead={stereoPhase}
        stray={flutter}
        caption={`Wow ±${formatCents(wow)} · flutter ${formatCents(flutter)}`}
      />
      <Controls of={params.refs} />
    </Split>
  );
}
