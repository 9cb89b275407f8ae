import type { JSX } from 'preact';
import { Controls, decibelAxis } from '@/ui/kit';
import { useReadings } from '../readings';
import { TracedView } from '../traced-view';
import { params } from './plugin';

const SAG = decibelAxis(-11, 3, 3);

export default function AmpSagView(): JSX.Element {
  const [reading] = useReadings(1);
  return (
    <TracedView reading={reading} axis={SAG}>
      <Controls of={params.refs} />
    </TracedView>
  );
}
