import { Headphones } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { responseOf } from '@/dsp/filter-response';
import type { Placement } from '@/dsp/filter-sections';
import { type ResponseCurve, ResponseGraph, SkippedNote } from '@/ui/graphs/response-graph';
import {
  Choice,
  Controls,
  formatDb,
  IconButton,
  Slider,
  Stack,
  Switch,
  useAudition,
  useBandList,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { BandBar } from '../band-list';
import { Headroom } from '../headroom';
import { peakDbOf } from '../peak-finder';
import { BandPoint, TINTS } from './band-point';
import { type Band, sectionsOf, soloOf, usesGain, usesQ, usesSlope } from './bands';
import { planDelay } from './linear-phase';
import { params } from './plugin';
import './view.css';

const ONE_SIDED = ['left', 'right', 'mid', 'side'] as const;

export default function ParametricEqView(): JSX.Element {
  const { bands, preamp, autoPreamp, linearPhase } = useValues(params);
  const sampleRate = useSampleRate();
  const list = useBandList(params.refs.bands, bands);
  const band: Band | undefined = bands[list.selected];
  const sections = sectionsOf(bands);
  const peakDb = peakDbOf(sections, sampleRate);
  const preampDb = autoPreamp ? -Math.max(0, peakDb) : preamp;
  const delay = linearPhase ? planDelay(sections, sampleRate) : undefined;

  const [wantsSolo, setSolo] = useState(false);
  const solo = wantsSolo && band ? { bands: [soloOf(band)], preamp: Math.min(0, preampDb), linearPhase } : undefined;
  useAudition(params, solo);

  const placements = ONE_SIDED.filter((side) => bands.some(({ on, placement }) => on && placement === side));
  const curveOf = (shown: readonly Band[]): ResponseCurve['db'] => responseOf(sectionsOf(shown), sampleRate);
  const pathCurve = (path: Placement): ResponseCurve => ({
    db: curveOf(bands.filter(({ placement }) => placement === 'both' || placement === path)),
    tint: TINTS[path],
    width: path === 'both' ? 2 : 1.5,
    opacity: solo ? 0.35 : 1,
  });
  const shaded = solo ? params.read(params.write(solo)).bands : band ? [band] : [];
  const curves: ResponseCurve[] = [
    { db: curveOf(shaded), tint: TINTS[band?.placement ?? 'both'], width: solo ? 2 : 0, fillTo: solo ? -Infinity : 0 },
    ...placements.map(pathCurve),
    pathCurve('both'),
  ];
  const gainsDb = bands.map(({ type, gain }) => (usesGain(type) ? Math.abs(gain) : 0));

  const caption = (
    <span class="eq-caption">
      {solo ? <strong>Hearing only band {list.selected + 1}</strong> : <Headroom peakDb={peakDb + preampDb} />}
      {placements.map((placement) => (
        <span key={placement} class="placement" style={{ color: `var(--${TINTS[placement]})` }}>
          {placement}
        </span>
      ))}
    </span>
  );

  return (
    <Stack>
      <ResponseGraph
        curves={curves}
        through={bands.map(({ frequency }) => frequency)}
        scale={Math.max(peakDb, ...gainsDb)}
        height={200}
        caption={caption}
        onDoubleClick={(hz, db) => list.add(hz, { gain: Number(db.toFixed(1)), q: 1 })}
      >
        {bands.map((each, position) => (
          <BandPoint key={position} band={each} position={position} list={list} />
        ))}
      </ResponseGraph>
      <div class="eq-controls">
        <BandBar list={list}>
          <IconButton icon={Headphones} label="Solo band" pressed={wantsSolo} onClick={() => setSolo(!wantsSolo)} />
        </BandBar>
        {band && <BandControls band={band} position={list.selected} />}
        <div class="eq-output">
          <Controls>
            <Slider param={params.refs.preamp} disabled={autoPreamp} />
            <Switch param={params.refs.autoPreamp} />
            <Switch param={params.refs.linearPhase} />
          </Controls>
        </div>
      </div>
      {bands.map(
        ({ on, frequency }, position) =>
          on && <SkippedNote key={position} name={`Band ${position + 1}`} hz={frequency} />,
      )}
      {(autoPreamp || delay) && (
        <p class="muted">
          {autoPreamp && `The preamp is at ${formatDb(preampDb)}. `}
          {delay && `Linear phase delays the sound by ${Math.round((1000 * delay.frames) / sampleRate)} ms. `}
          {delay?.isExact === false && 'The narrowest bass bands come out wider than they are drawn.'}
        </p>
      )}
    </Stack>
  );
}

function BandControls({ band, position }: { readonly band: Band; readonly position: number }): JSX.Element {
  const refs = params.refs.bands.items[position];
  return (
    <Controls>
      <Choice param={refs.type} />
      <Slider param={refs.frequency} />
      {usesSlope(band.type) ? (
        <Choice param={refs.slope} />
      ) : (
        <Slider param={refs.gain} disabled={!usesGain(band.type)} />
      )}
      <Slider param={refs.q} disabled={!usesQ(band)} />
      <Choice param={refs.placement} />
    </Controls>
  );
}
