import type { JSX } from 'preact';
import { dbToGain } from '@/dsp';
import { Controls, Split, Stack, useValues } from '@/ui/kit';
import { StereoField } from '../stereo-field';
import { params } from './plugin';

const NOTES = {
  encode: 'From here on, the left channel carries mid and the right carries side. Follow it with one set to Decode.',
  decode: 'Takes mid from the left channel and side from the right, and makes stereo of them.',
};

export default function MidSideView(): JSX.Element {
  const { mode, mid, side, swap } = useValues(params);
  const { refs } = params;
  return (
    <Split share={0.42}>
      <StereoField mid={dbToGain(mid)} side={(swap ? -1 : 1) * dbToGain(side)} />
      <Stack>
        <Controls of={[refs.mid, refs.side, refs.mode, refs.swap]} />
        {mode !== 'stereo' && <p class="muted">{NOTES[mode]}</p>}
      </Stack>
    </Split>
  );
}
