import type { JSX } from 'preact';
import { useValues } from '@/ui/kit';
import { MultibandView } from '../multiband-view';
import { NoteGraph } from '../note-graph';
import { GRAPH_HEIGHT } from '../traced-view';
import { TransientControls } from '../transient-controls';
import { params } from './plugin';

export default function MultibandTransientView(): JSX.Element {
  const { bands } = useValues(params);
  const { items } = params.refs.bands;
  return (
    <MultibandView
      refs={params.refs}
      levels={items.map(({ output }) => output)}
      graph={(band) => <NoteGraph refs={items[band]} values={bands[band]} height={GRAPH_HEIGHT} />}
      controls={(band, common) => <TransientControls refs={items[band]}>{common}</TransientControls>}
    />
  );
}
