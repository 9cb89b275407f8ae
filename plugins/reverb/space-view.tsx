import type { JSX } from 'preact';
import { Controls, Split, Stack } from '@/ui/kit';
import { ArrivalGraph } from './arrival-graph';
import { DecayGraph } from './decay-graph';
import type { SpaceProps } from './space-params';

export function SpaceView(props: SpaceProps): JSX.Element {
  return (
    <Stack>
      <Split share={0.58}>
        <DecayGraph {...props} />
        <ArrivalGraph {...props} />
      </Split>
      <Controls of={props.params.refs} />
    </Stack>
  );
}
