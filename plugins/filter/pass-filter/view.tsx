import type { JSX } from 'preact';
import { isPlayable } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import { ResponseGraph, SkippedNote } from '@/ui/graphs/response-graph';
import {
  Choice,
  Controls,
  decibelAxis,
  Handle,
  Slider,
  Stack,
  Switch,
  useEditor,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { params } from './plugin';
import { SIDES, sectionsOf } from './sections';
import './view.css';

const GAIN = decibelAxis(-46, 10, 12);

export default function PassFilterView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const sampleRate = useSampleRate();
  const db = responseOf(sectionsOf(values), sampleRate);
  return (
    <Stack>
      <ResponseGraph curves={[{ db, fillTo: -Infinity, fillOpacity: 0.08 }]} scale={GAIN} height={150}>
        {SIDES.map((side) => {
          const { info, refs } = params.refs[side];
          const { on, frequency } = values[side];
          return (
            <Handle
              key={side}
              label={`${info.label} point`}
              x={refs.frequency}
              y={db(frequency)}
              dimmed={!on || !isPlayable(frequency, sampleRate)}
              onDoubleClick={() => editor.set(refs.on, !on)}
            >
              {info.label[0]}
            </Handle>
          );
        })}
      </ResponseGraph>
      {SIDES.map((side) => {
        const { info, refs } = params.refs[side];
        const { on, frequency } = values[side];
        return (
          <fieldset key={side} class="pass-side" aria-label={info.label}>
            <Controls>
              <Switch param={refs.on} />
              <Slider param={refs.frequency} disabled={!on} />
              <Choice param={refs.slope} disabled={!on} />
              <Choice param={refs.alignment} disabled={!on} />
            </Controls>
            {on && <SkippedNote name={`The ${info.label.toLowerCase()}`} hz={frequency} />}
          </fieldset>
        );
      })}
    </Stack>
  );
}
