import type { JSX } from 'preact';
import { Controls } from '@/ui/kit';
import { useReadings } from '../readings';
import { TracedView } from '../traced-view';
import { params } from './plugin';

export default function AmpSagView(): JSX.Element {
  const [reading] = useReadings(1);
  return (
    <TracedView reading={reading}>
      <Controls of={params.refs} />
    </TracedView>
  );
}
