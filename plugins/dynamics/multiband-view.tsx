import { Headphones } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { dbToGain, gainToDb } from '@/dsp';
import { weighBands } from '@/dsp/band-splitter';
import type { ContinuousParam, ParamRef } from '@/plugin';
import { BandMarks } from '@/ui/graphs/band-marks';
import { LiveText } from '@/ui/graphs/gain-trace';
import {
  AUDIBLE,
  decibelAxis,
  formatDb,
  Graph,
  Handle,
  IconButton,
  Layer,
  type Pen,
  placeOn,
  positionCodec,
  Slider,
  SpectrumLayer,
  Split,
  Stack,
  Tabs,
  useAudition,
  useFlatValues,
  useHost,
  useSampleRate,
  useUiState,
} from '@/ui/kit';
import { audibleDb, MUTED_DB } from './fields';
import { type Reading, useReadings } from './readings';
import { GRAPH_HEIGHT } from './traced-view';
import './multiband-view.css';

const GAINS = decibelAxis(-32, 24, 12);
const CROSSOVER_HANDLES_AT = -22;

type Knob = ParamRef<ContinuousParam>;

export interface MultibandViewProps {
  readonly refs: {
    readonly crossovers: { readonly items: readonly { readonly frequency: Knob }[] };
    readonly bands: { readonly info: { readonly itemLabels?: readonly string[] } };
    readonly link: Knob;
  };
  /** The makeup or the output of each band. */
  readonly levels: readonly Knob[];
  /** The graph of the selected band, at `GRAPH_HEIGHT`. */
  readonly graph: (band: number, reading: Reading) => ComponentChildren;
  /** Its controls, which must include `common`: the band's edges and the stereo link. */
  readonly controls: (band: number, common: ComponentChildren) => ComponentChildren;
}

/** Every band's gain over the live spectrum, and the detail of one band. */
export function MultibandView({ refs, levels, graph, controls }: MultibandViewProps): JSX.Element {
  const names = refs.bands.info.itemLabels ?? [];
  const crossovers = refs.crossovers.items.map(({ frequency }) => frequency);
  const readings = useReadings(levels.length);
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, levels.length - 1);
  const [isSolo, setSolo] = useState(false);
  const muted = levels.filter((_, band) => isSolo && band !== selected);
  useMuting(muted);

  const values = useFlatValues() as readonly number[];
  const sampleRate = useSampleRate();
  const cornersHz = crossovers.map(({ index }) => values[index]);
  const edges = [AUDIBLE.min, ...cornersHz, AUDIBLE.max];
  const centreHz = (band: number): number => Math.sqrt(edges[band] * edges[band + 1]);
  const levelsDb = levels.map((level) => (muted.includes(level) ? -Infinity : audibleDb(values[level.index])));
  const responseOf = (gainsDb: readonly number[]): ((hz: number) => number) => {
    const gains = gainsDb.map(dbToGain);
    return (hz) => gainToDb(weighBands(cornersHz, gains, hz, sampleRate));
  };
  const drawLevels = (pen: Pen): void => pen.curve(responseOf(levelsDb), { width: 1, opacity: 0.6 });
  const drawGains = (pen: Pen): void =>
    pen.curve(responseOf(levelsDb.map((db, band) => db + readings[band].gainDb)), { fillTo: isSolo ? -Infinity : 0 });

  const common = (
    <>
      {selected > 0 && <Slider param={crossovers[selected - 1]} label="From" />}
      {selected < crossovers.length && <Slider param={crossovers[selected]} label="Up to" />}
      <Slider param={refs.link} />
    </>
  );
  return (
    <Stack>
      <Split share={0.72}>
        <Graph label="Gain by frequency" x={AUDIBLE} y={GAINS} height={GRAPH_HEIGHT}>
          <SpectrumLayer offset={2 * levels.length} />
          <BandMarks crossovers={crossovers} selected={selected} handlesAt={CROSSOVER_HANDLES_AT} />
          <Layer draw={drawLevels} />
          <Layer live draw={drawGains} />
          {levels.map((level, band) => (
            <Handle
              key={band}
              label={`${names[band]} point`}
              x={centreHz(band)}
              y={level}
              selected={band === selected}
              onSelect={() => select(band)}
            />
          ))}
          {readings.map((reading, band) => (
            <span key={band} class="band-gain" style={{ left: `${100 * placeOn(AUDIBLE, centreHz(band))}%` }}>
              <LiveText text={() => formatDb(reading.gainDb)} />
            </span>
          ))}
        </Graph>
        {graph(selected, readings[selected])}
      </Split>
      <div class="band-choice">
        <Tabs label="Band" labels={names} selected={selected} select={select} />
        <IconButton icon={Headphones} label="Solo band" pressed={isSolo} onClick={() => setSolo(!isSolo)} />
      </div>
      {controls(selected, common)}
    </Stack>
  );
}

/** Silences these levels for the listener alone: nothing is stored. */
function useMuting(levels: readonly Knob[]): void {
  const { plugin, stored } = useHost();
  const { params } = plugin;
  const heard = levels.reduce((settings, level) => params.set(settings, level, MUTED_DB), stored.value);
  useAudition(params, levels.length > 0 ? params.read(heard) : undefined);
}
