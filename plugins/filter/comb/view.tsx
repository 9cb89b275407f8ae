import type { JSX } from 'preact';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import { AUDIBLE, Controls, Handle, Split, useSampleRate, useValues } from '@/ui/kit';
import { params } from './plugin';
import { combResponse } from './response';

export default function CombView(): JSX.Element {
  const values = useValues(params);
  const { frequency } = values;
  const db = combResponse(values, useSampleRate());
  const teeth = Array.from({ length: Math.floor((2 * AUDIBLE.max) / frequency) }, (_, i) => ((i + 1) * frequency) / 2);
  return (
    <Split>
      <ResponseGraph
        curves={[{ db, width: 1.25, fillTo: 0 }]}
        through={teeth}
        scale={Math.max(db(frequency), db(frequency / 2))}
        height={140}
      >
        <Handle label="Frequency point" x={params.refs.frequency} y={db(frequency)} wheel={params.refs.depth} />
      </ResponseGraph>
      <Controls of={params.refs} />
    </Split>
  );
}
