import { Plus, Power, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { snap } from '@/plugin';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import {
  AUDIBLE,
  Controls,
  Handle,
  IconButton,
  Row,
  Split,
  Stack,
  Tabs,
  useBandList,
  useEditor,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { around, params } from './plugin';
import { resonatorResponse } from './response';

/** Higher overtones lie closer together than pixels. */
const OVERTONES_DRAWN = 40;
const NEW_DECAY_MS = 60;

export default function ModalResonatorView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const sampleRate = useSampleRate();
  const { modes } = values;
  const list = params.refs.modes;
  const { selected, select, isFull, toggle, remove, add: addMode } = useBandList(list, modes);
  const refs = list.items[selected];

  const db = resonatorResponse(values, sampleRate);
  const aloneDb = modes.map((mode) => resonatorResponse({ ...values, modes: [{ ...mode, on: true }] }, sampleRate));
  const peaksDb = modes.map(({ frequency }, position) => aloneDb[position](frequency));
  const overtones = modes.flatMap(({ frequency }) =>
    Array.from({ length: OVERTONES_DRAWN }, (_, n) => (n + 1) * frequency),
  );

  const add = (hz: number): void => addMode(hz, around(Number(hz.toPrecision(3)), NEW_DECAY_MS));
  const addAbove = (): void =>
    add(Math.min(AUDIBLE.max / 2, 1.6 * Math.max(140, ...modes.map((mode) => mode.frequency))));
  const peakOf = (position: number) => ({
    at: peaksDb[position],
    moveTo(peakDb: number): void {
      const { level } = list.items[position];
      editor.set(level, snap(level.info, modes[position].level + peakDb - peaksDb[position]));
    },
  });

  return (
    <Stack>
      <Split share={0.79}>
        <ResponseGraph
          curves={[
            ...(refs ? [{ db: aloneDb[selected], width: 0, fillTo: 0, fillOpacity: 0.25 }] : []),
            { db, width: 1.25 },
          ]}
          through={overtones.filter((hz) => hz < AUDIBLE.max)}
          scale={Math.max(0, ...peaksDb)}
          onDoubleClick={add}
        >
          {modes.map(({ on }, position) => (
            <Handle
              key={position}
              label={`Mode ${position + 1} point`}
              x={list.items[position].frequency}
              y={peakOf(position)}
              wheel={list.items[position].decay}
              selected={position === selected}
              dimmed={!on}
              onSelect={() => select(position)}
              onRemove={() => remove(position)}
              onDoubleClick={() => toggle(position)}
            >
              {position + 1}
            </Handle>
          ))}
        </ResponseGraph>
        <Controls of={[params.refs.mix, params.refs.output]} />
      </Split>
      <Row>
        <Tabs label="Mode" labels={modes.map((_, position) => `${position + 1}`)} {...{ selected, select }} />
        {refs && (
          <IconButton icon={Power} label="Mode on" pressed={modes[selected].on} onClick={() => toggle(selected)} />
        )}
        {refs && <IconButton icon={Trash2} label="Remove mode" onClick={() => remove(selected)} />}
        <IconButton icon={Plus} label="Add mode" disabled={isFull} onClick={addAbove} />
      </Row>
      {refs && <Controls of={[refs.frequency, refs.decay, refs.level, refs.lowCut, refs.highCut]} />}
    </Stack>
  );
}
