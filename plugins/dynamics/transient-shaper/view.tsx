import type { JSX } from 'preact';
import { Slider, useValues } from '@/ui/kit';
import { NoteGraph } from '../note-graph';
import { useReadings } from '../readings';
import { BOTH_WAYS, GRAPH_HEIGHT, TracedView } from '../traced-view';
import { TransientControls } from '../transient-controls';
import { params } from './plugin';

export default function TransientShaperView(): JSX.Element {
  const [reading] = useReadings(1);
  const graph = <NoteGraph refs={params.refs} values={useValues(params)} height={GRAPH_HEIGHT} />;
  return (
    <TracedView graph={graph} reading={reading} axis={BOTH_WAYS}>
      <TransientControls refs={params.refs}>
        <Slider param={params.refs.link} />
      </TransientControls>
    </TracedView>
  );
}
