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
  Row,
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

const FREQUENCY = frequencyAxis(10, 40_000);
const GAIN = decibelAxis(-42, 14, 12);
const NAMES = [[], [], ['Low', 'High'], ['Low', 'Mid', 'High'], ['Low', 'Low mid', 'High mid', 'High']];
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

  const draw = (pen: Pen): void => {
    const { palette } = pen.surface;
    for (const band of names.keys()) {
      const { gain } = values.bands[band];
      const isSelected = band === selected;
      const color = isSelected ? palette.accent : palette.second;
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
      ? 'Added up again: separate outputs need 4 channels'
      : `${names[selected]} goes to channels ${first} and ${first + 1}`;

  return (
    <Stack>
      <Graph label="Bands" x={FREQUENCY} y={GAIN} height={180} caption={caption}>
        <SpectrumLayer />
        <Layer draw={draw} />
        {corners.map(({ hz }, point) => (
          <Handle
            key={point}
            label={`Point ${point + 1}`}
            x={{ at: hz, moveTo: (to) => move(point, to) }}
            y={CROSSING_DB + (values.bands[point].gain + values.bands[point + 1].gain) / 2}
          >
            {point + 1}
          </Handle>
        ))}
      </Graph>
      <Controls of={[refs.bandCount, refs.linearPhase]} />
      {refs.points.items.slice(0, corners.length).map(({ frequency, slope }, point) => (
        <Controls key={point}>
          <Slider param={frequency} label={`Frequency ${point + 1}`} />
          <Choice param={slope} label={`Slope ${point + 1}`} />
        </Controls>
      ))}
      <Row>
        <Tabs label="Band" labels={names} selected={selected} select={select} />
      </Row>
      <Controls>
        <Slider param={refs.bands.items[selected].gain} />
        <Switch param={refs.bands.items[selected].invert} />
      </Controls>
    </Stack>
  );
}
