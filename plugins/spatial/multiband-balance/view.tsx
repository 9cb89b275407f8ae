import type { JSX } from 'preact';
import { weighBands } from '@/dsp/band-splitter';
import { clamp } from '@/plugin';
import { BandMarks } from '@/ui/graphs/band-marks';
import {
  AUDIBLE,
  type Axis,
  Controls,
  Graph,
  Handle,
  Layer,
  linearAxis,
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

const sideName = (balance: number): string => (balance === 0 ? 'C' : `${balance < 0 ? 'L' : 'R'} ${Math.abs(balance)}`);

/** There is room for the labels below, and for handles above. */
const SIDES: Axis = {
  ...linearAxis(-145, 130, 100, '%', sideName),
  format: (balance) => sideName(clamp(Math.round(balance), -100, 100)),
};
const CROSSOVER_HANDLES_AT = 115;

export default function MultibandBalanceView(): JSX.Element {
  const values = useValues(params);
  const sampleRate = useSampleRate();
  const editor = useEditor();
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, BAND_NAMES.length - 1);
  const bands = params.refs.bands.items;
  const crossovers = params.refs.crossovers.items.map(({ frequency }) => frequency);
  const cornersHz = values.crossovers.map(({ frequency }) => frequency);
  const balances = values.bands.map(({ balance }) => balance);
  const edges = [AUDIBLE.min, ...cornersHz, AUDIBLE.max];

  return (
    <Split share={0.52}>
      <Graph label="Balance by frequency" x={AUDIBLE} y={SIDES} height={170}>
        <BandMarks crossovers={crossovers} selected={selected} handlesAt={CROSSOVER_HANDLES_AT} />
        <Layer draw={(pen) => pen.curve((hz) => weighBands(cornersHz, balances, hz, sampleRate), { fillTo: 0 })} />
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
