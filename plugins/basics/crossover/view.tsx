import type { JSX } from 'preact';
import { snap } from '@/params';
import {
  Choice,
  Controls,
  decibelAxis,
  frequencyAxis,
  Graph,
  Handle,
  Layer,
  type Pen,
  positionCodec,
  Select,
  Slider,
  SpectrumLayer,
  Stack,
  Switch,
  Tabs,
  useChannelCount,
  useEditor,
  useUiState,
  useValues,
} from '@/ui/kit';
import { bandDb, cornersOf, pairOf } from './bands';
import { params } from './plugin';
import './view.css';

const FREQUENCY = frequencyAxis(10, 40_000);
const GAIN = decibelAxis(-42, 12, 12);
const NAMES = [[], [], ['Low', 'High'], ['Low', 'Mid', 'High'], ['Low', 'Low mid', 'High mid', 'High']];
const COUNTS = [2, 3, 4].map((value) => ({ value, label: `${value} bands` }));
/** Where the bands on either side of a point are equally loud. */
const CROSSING_DB = -6;
const SMALLEST_RATIO = 1.05;

export default function CrossoverView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const channelCount = useChannelCount();
  const [wanted, select] = useUiState('band', positionCodec);
  const { refs } = params;
  const corners = cornersOf(values);
  const names = NAMES[values.bandCount];
  const selected = Math.min(wanted, names.length - 1);
  // The point at the top of the band; the highest band has only the one below it.
  const selectedPoint = Math.min(selected, corners.length - 1);

  const draw = (pen: Pen): void => {
    const { palette } = pen.surface;
    for (const band of names.keys()) {
      const { gain } = values.bands[band];
      const isSelected = band === selected;
      const color = isSelected ? palette.accent : palette.muted;
      const style = { color, width: isSelected ? 2 : 1.5, fillTo: -Infinity, fillOpacity: isSelected ? 0.14 : 0.04 };
      pen.curve((hz) => gain + bandDb(corners, band, hz), style);
    }
  };
  const move = (point: number, hz: number): void => {
    const { frequency } = refs.points.items[point];
    const lowest = (corners[point - 1]?.hz ?? 0) * SMALLEST_RATIO;
    const highest = (corners[point + 1]?.hz ?? Infinity) / SMALLEST_RATIO;
    editor.set(frequency, snap(frequency.info, Math.min(highest, Math.max(lowest, hz))));
  };
  const first = 2 * pairOf(selected, channelCount) + 1;
  const caption =
    channelCount < 4
      ? 'Mixed together; separate outputs need 4 channels'
      : `${names[selected]} goes to channels ${first} and ${first + 1}`;

  return (
    <Stack>
      <Graph label="Bands" x={FREQUENCY} y={GAIN} height={170} caption={caption}>
        <SpectrumLayer />
        <Layer draw={draw} />
        {corners.map(({ hz }, point) => (
          <Handle
            key={point}
            label={`Point ${point + 1}`}
            selected={point === selectedPoint}
            onSelect={() => point !== selectedPoint && select(point)}
            x={{ at: hz, moveTo: (to) => move(point, to) }}
            y={CROSSING_DB + (values.bands[point].gain + values.bands[point + 1].gain) / 2}
          >
            {point + 1}
          </Handle>
        ))}
      </Graph>
      <div class="crossover-bands">
        <Tabs label="Band" labels={names} selected={selected} select={select} />
        <Select
          label="Bands"
          options={COUNTS}
          value={values.bandCount}
          set={(count) => editor.set(refs.bandCount, count)}
        />
      </div>
      <Controls>
        <Slider param={refs.points.items[selectedPoint].frequency} />
        <Choice param={refs.points.items[selectedPoint].slope} />
        <Slider param={refs.bands.items[selected].gain} />
        <Switch param={refs.bands.items[selected].invert} />
        <Switch param={refs.linearPhase} />
      </Controls>
    </Stack>
  );
}
