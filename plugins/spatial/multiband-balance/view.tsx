import type { JSX } from 'preact';
import { clamp, snap } from '@/plugin';
import {
  AUDIBLE,
  type Axis,
  Controls,
  Graph,
  Handle,
  Layer,
  linearAxis,
  type Pen,
  positionCodec,
  Slider,
  Split,
  Stack,
  Tabs,
  useEditor,
  useSampleRate,
  useUiState,
  useValues,
} from '@/ui/kit';
import { BAND_NAMES, params } from './plugin';
import { balanceAt } from './response';

const sideName = (balance: number): string => (balance === 0 ? 'C' : `${balance < 0 ? 'L' : 'R'} ${Math.abs(balance)}`);

/** Left is up, as the left channel is in a waveform display. There is room for a handle at either end. */
const SIDES: Axis = {
  ...linearAxis(-130, 130, 100, '%', sideName),
  min: 145,
  max: -130,
  format: (balance) => sideName(clamp(Math.round(balance), -100, 100)),
};
const CROSSOVER_HANDLES_AT = -115;

export default function MultibandBalanceView(): JSX.Element {
  const values = useValues(params);
  const sampleRate = useSampleRate();
  const editor = useEditor();
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, BAND_NAMES.length - 1);
  const bands = params.refs.bands.items;
  const crossovers = params.refs.crossovers.items.map(({ frequency }) => frequency);
  const edges = [AUDIBLE.min, ...values.crossovers.map(({ frequency }) => frequency), AUDIBLE.max];

  const draw = (pen: Pen): void => {
    const { muted } = pen.surface.palette;
    pen.line(edges.slice(selected, selected + 2), [SIDES.max, SIDES.max], {
      color: muted,
      width: 0,
      fillTo: SIDES.min,
      fillOpacity: 0.08,
    });
    for (const hz of edges.slice(1, -1))
      pen.line([hz, hz], [SIDES.min, SIDES.max], { color: muted, width: 1, dash: [3, 4] });
    pen.curve((hz) => balanceAt(values, hz, sampleRate), { fillTo: 0 });
  };
  const moveCrossover = (i: number, hz: number): void =>
    editor.set(crossovers[i], snap(crossovers[i].info, clamp(hz, edges[i], edges[i + 2])));

  return (
    <Split share={0.52}>
      <Graph label="Balance by frequency" x={AUDIBLE} y={SIDES} height={170}>
        <Layer draw={draw} />
        {crossovers.map((_, i) => (
          <Handle
            key={i}
            label={`Crossover ${i + 1} point`}
            x={{ at: edges[i + 1], moveTo: (hz) => moveCrossover(i, hz) }}
            y={CROSSOVER_HANDLES_AT}
            dimmed
          />
        ))}
        {bands.map(({ balance }, i) => (
          <Handle
            key={i}
            label={`${BAND_NAMES[i]} point`}
            x={Math.sqrt(edges[i] * edges[i + 1])}
            y={balance}
            selected={i === selected}
            onSelect={() => select(i)}
            onDoubleClick={() => editor.set(balance, 0)}
          />
        ))}
      </Graph>
      <Stack>
        <Tabs label="Band" labels={BAND_NAMES} selected={selected} select={select} />
        <Controls of={bands[selected]} />
        <Controls>
          {selected > 0 && <Slider param={crossovers[selected - 1]} label="From" />}
          {selected < crossovers.length && <Slider param={crossovers[selected]} label="Up to" />}
        </Controls>
      </Stack>
    </Split>
  );
}
