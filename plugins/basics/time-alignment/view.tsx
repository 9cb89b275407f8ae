import type { JSX } from 'preact';
import { Controls, Stack, useSampleRate, useValues } from '@/ui/kit';
import { params } from './plugin';

/** In air at 20 °C. */
const METRES_PER_SECOND = 343;

export default function TimeAlignmentView(): JSX.Element {
  const seconds = useValues(params).delay / 1000;
  const sampleRate = useSampleRate();
  const metres = seconds * METRES_PER_SECOND;
  const distance = metres < 1 ? `${(100 * metres).toFixed(1)} cm` : `${metres.toFixed(2)} m`;
  return (
    <Stack>
      <Controls of={params.refs} />
      <p class="muted">
        Like standing {distance} further away. {Number((seconds * sampleRate).toFixed(2))} samples at{' '}
        {sampleRate / 1000} kHz.
      </p>
    </Stack>
  );
}
