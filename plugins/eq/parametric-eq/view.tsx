import { Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { dbToGain, FilterDesign, isPlayable } from '@/dsp';
import {
  AUDIBLE,
  Choice,
  Controls,
  decibelAxis,
  Graph,
  Handle,
  IconButton,
  Layer,
  positionCodec,
  Row,
  Slider,
  SpectrumLayer,
  Stack,
  Tabs,
  useEditor,
  useSampleRate,
  useUiState,
  useValues,
} from '@/ui/kit';
import { usesGain } from './bands';
import { params } from './plugin';

const GAIN = decibelAxis(-20, 20, 6);

export default function ParametricEqView(): JSX.Element {
  const { bands } = useValues(params);
  const editor = useEditor();
  const sampleRate = useSampleRate();
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, bands.length - 1);
  const list = params.refs.bands;

  const designs = bands
    .filter(({ on, frequency }) => on && isPlayable(frequency, sampleRate))
    .map(({ type, frequency, q, gain }) => new FilterDesign(sampleRate).set(type, frequency, q, dbToGain(gain)));
  const responseDb = (hz: number): number => designs.reduce((db, design) => db + design.responseDb(hz), 0);
  const add = (frequency = 1000, gain = 0): void => {
    editor.add(list, { frequency: Number(frequency.toPrecision(3)), gain: Number(gain.toFixed(1)) });
    select(bands.length);
  };

  return (
    <Stack>
      <Graph label="Frequency response" x={AUDIBLE} y={GAIN} height={200} onDoubleClick={add}>
        <SpectrumLayer />
        <Layer
          draw={(pen) =>
            pen.curve(
              responseDb,
              { fillTo: 0 },
              bands.map(({ frequency }) => frequency),
            )
          }
        />
        {bands.map((band, position) => (
          <Handle
            key={position}
            label={`Band ${position + 1} point`}
            x={list.items[position].frequency}
            y={usesGain(band.type) ? list.items[position].gain : 0}
            wheel={list.items[position].q}
            selected={position === selected}
            dimmed={!band.on}
            onSelect={() => select(position)}
            onRemove={() => editor.remove(list, position)}
          >
            {position + 1}
          </Handle>
        ))}
      </Graph>
      <Row>
        <Tabs label="Band" labels={bands.map((_, position) => `${position + 1}`)} selected={selected} select={select} />
        <IconButton icon={Plus} label="Add band" onClick={() => add()} />
        <IconButton icon={Trash2} label="Remove band" onClick={() => editor.remove(list, selected)} />
      </Row>
      {selected >= 0 && (
        <Controls>
          <Choice param={list.items[selected].type} />
          <Slider param={list.items[selected].frequency} />
          <Slider param={list.items[selected].gain} disabled={!usesGain(bands[selected].type)} />
          <Slider param={list.items[selected].q} />
          <Slider param={params.refs.preamp} />
        </Controls>
      )}
    </Stack>
  );
}
