import { Headphones } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { weighBands } from '@/dsp/band-splitter';
import { curveOf } from '@/dsp/waveshaper';
import { BandMarks } from '@/ui/graphs/band-marks';
import {
  AUDIBLE,
  Control,
  Controls,
  decibelAxis,
  Graph,
  Handle,
  IconButton,
  Layer,
  type Pen,
  positionCodec,
  Row,
  Slider,
  SpectrumLayer,
  Split,
  Stack,
  Tabs,
  useAudition,
  useSampleRate,
  useUiState,
  useValues,
} from '@/ui/kit';
import { MIN_DRIVE_DB, MUTED_DB } from '../fields';
import { blended } from '../harmonics-of';
import { DriveHandle, GRAPH_HEIGHT, ShapeGraph, usePeak } from '../shape-graphs';
import { params } from './plugin';

const DRIVES = decibelAxis(-34, 40, 20);
const CROSSOVER_HANDLES_AT = -20;

const names = params.refs.bands.info.itemLabels ?? [];
const bandRefs = params.refs.bands.items;
const crossovers = params.refs.crossovers.items.map(({ frequency }) => frequency);

/** Every band's drive over the live spectrum, and the curve and controls of one band. */
export default function MultibandSaturationView(): JSX.Element {
  const values = useValues(params);
  const { bands } = values;
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, bands.length - 1);
  const [isSolo, setSolo] = useState(false);
  const alone = bands.map((band, i) => (i === selected ? band : { ...band, output: MUTED_DB }));
  useAudition(params, isSolo ? { ...values, bands: alone } : undefined);

  const sampleRate = useSampleRate();
  const cornersHz = values.crossovers.map(({ frequency }) => frequency);
  const edges = [AUDIBLE.min, ...cornersHz, AUDIBLE.max];
  const drivesDb = bands.map(({ drive, mix }) => (mix > 0 ? drive : MIN_DRIVE_DB));
  const drawDrives = (pen: Pen): void =>
    pen.curve((hz) => weighBands(cornersHz, drivesDb, hz, sampleRate), { fillTo: MIN_DRIVE_DB, fillOpacity: 0.1 });
  const { curve, drive, bias, mix } = bands[selected];
  const shape = blended(curveOf(curve, drive, bias / 100), mix);

  return (
    <Stack>
      <Split share={0.72}>
        <Graph label="Drive by frequency" caption="Drive" x={AUDIBLE} y={DRIVES} height={GRAPH_HEIGHT}>
          <SpectrumLayer offset={bands.length} />
          <BandMarks crossovers={crossovers} selected={selected} handlesAt={CROSSOVER_HANDLES_AT} />
          <Layer draw={drawDrives} />
          {bandRefs.map((refs, band) => (
            <Handle
              key={band}
              label={`${names[band]} point`}
              x={Math.sqrt(edges[band] * edges[band + 1])}
              y={refs.drive}
              wheel={refs.mix}
              selected={band === selected}
              dimmed={bands[band].mix === 0}
              onSelect={() => select(band)}
            />
          ))}
        </Graph>
        <ShapeGraph shape={shape} peak={usePeak(selected)}>
          <DriveHandle drive={bandRefs[selected].drive} shape={shape} />
        </ShapeGraph>
      </Split>
      <Row>
        <Tabs label="Band" labels={names} selected={selected} select={select} />
        <IconButton icon={Headphones} label="Solo band" pressed={isSolo} onClick={() => setSolo(!isSolo)} />
      </Row>
      <Controls of={bandRefs[selected]}>
        {selected > 0 && <Slider param={crossovers[selected - 1]} label="From" />}
        {selected < crossovers.length && <Slider param={crossovers[selected]} label="Up to" />}
        <Control param={params.refs.quality} />
      </Controls>
    </Stack>
  );
}
