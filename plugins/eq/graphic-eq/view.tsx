import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isPlayable } from '@/dsp';
import { SkippedNote } from '@/ui/graphs/response-graph';
import {
  Button,
  Controls,
  Handle,
  positionCodec,
  Row,
  Slider,
  Split,
  Stack,
  useEditor,
  useSampleRate,
  useUiState,
  useValues,
} from '@/ui/kit';
import { BandStepper } from '../band-list';
import { SectionsGraph } from '../sections-graph';
import { CENTRES_HZ, OverlapSolver, sectionsOf } from './bands';
import { params } from './plugin';
import './view.css';

export default function GraphicEqView(): JSX.Element {
  const { bands, preamp } = useValues(params);
  const editor = useEditor();
  const sampleRate = useSampleRate();
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, bands.length - 1);
  const sliders = params.refs.bands.items.map(({ gain }) => gain);
  const slidersDb = bands.map(({ gain }) => gain);
  const solver = useMemo(() => new OverlapSolver(sampleRate), [sampleRate]);
  const gainsDb = new Float64Array(bands.length);
  solver.solve(slidersDb, gainsDb);
  const flatten = (): void =>
    editor.together(() => {
      for (const slider of [...sliders, params.refs.preamp]) editor.set(slider, 0);
    });

  return (
    <Stack>
      <SectionsGraph
        sections={sectionsOf([...gainsDb])}
        preampDb={preamp}
        scale={Math.max(...slidersDb.map(Math.abs))}
        height={190}
      >
        <span class="graphic-points">
          {sliders.map((slider, band) => (
            <Handle
              key={band}
              label={`${slider.info.label} point`}
              x={CENTRES_HZ[band]}
              y={slider}
              selected={band === selected}
              dimmed={!isPlayable(CENTRES_HZ[band], sampleRate)}
              onSelect={() => select(band)}
              onDoubleClick={() => editor.set(slider, 0)}
            />
          ))}
        </span>
      </SectionsGraph>
      <Split share={0.4}>
        <Row>
          <BandStepper count={bands.length} selected={selected} select={select} />
          <Button icon={RotateCcw} onClick={flatten}>
            Flatten
          </Button>
        </Row>
        <Controls>
          <Slider param={sliders[selected]} />
          <Slider param={params.refs.preamp} />
        </Controls>
      </Split>
      <SkippedNote name="This band" hz={CENTRES_HZ[selected]} />
    </Stack>
  );
}
