import type { ComponentChildren, JSX } from 'preact';
import { responseOf } from '@/dsp/filter-response';
import type { Section } from '@/dsp/filter-sections';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import { useSampleRate } from '@/ui/kit';
import { Headroom } from './headroom';
import { peakDbOf } from './peak-finder';

interface SectionsGraphProps {
  readonly sections: readonly Section[];
  readonly preampDb: number;
  /** The largest boost or cut in dB that has to fit. */
  readonly scale: number;
  readonly height?: number;
  readonly children: ComponentChildren;
}

/** The curve of an equalizer that treats all channels alike, with its headroom. */
export function SectionsGraph({ sections, preampDb, ...rest }: SectionsGraphProps): JSX.Element {
  const sampleRate = useSampleRate();
  const caption = <Headroom peakDb={peakDbOf(sections, sampleRate) + preampDb} />;
  return <ResponseGraph curves={[{ db: responseOf(sections, sampleRate), fillTo: 0 }]} caption={caption} {...rest} />;
}
