import type { JSX } from 'preact';
import type { CurveSide } from '@/dsp';
import type { RefsOf } from '@/plugin';
import { Controls } from '@/ui/kit';
import { CurveGraph, type CurveGraphProps } from './curve-graph';
import type { compressorFields } from './fields';
import { MultibandView, type MultibandViewProps } from './multiband-view';
import { GRAPH_HEIGHT } from './traced-view';

type BandRefs = RefsOf<ReturnType<typeof compressorFields>>;

interface MultibandCurveViewProps {
  readonly side: CurveSide;
  readonly refs: MultibandViewProps['refs'] & { readonly bands: { readonly items: readonly BandRefs[] } };
  readonly bands: readonly CurveGraphProps['values'][];
}

/** The whole view of a multiband compressor or expander. */
export function MultibandCurveView({ side, refs, bands }: MultibandCurveViewProps): JSX.Element {
  const { items } = refs.bands;
  return (
    <MultibandView
      refs={refs}
      levels={items.map(({ makeup }) => makeup)}
      graph={(band, reading) => (
        <CurveGraph side={side} refs={items[band]} values={bands[band]} reading={reading} height={GRAPH_HEIGHT} />
      )}
      controls={(band, common) => <Controls of={items[band]}>{common}</Controls>}
    />
  );
}
