import type { JSX } from 'preact';
import { dbToGain, gainToDb } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import { curveOf } from '@/dsp/waveshaper';
import { clamp, snap } from '@/plugin';
import { Handle, useParam, useSampleRate, useValues } from '@/ui/kit';
import { outputFactor } from '../fields';
import { FilteredView } from '../filtered-view';
import { params } from './plugin';

export default function DynamicSaturationView(): JSX.Element {
  const { resonance, q, drive, bias, cone } = useValues(params);
  const { info, set } = useParam(params.refs.q);
  const curve = curveOf('smooth', drive, bias / 100);
  const db = responseOf([{ type: 'lowPass', frequency: resonance, q }], useSampleRate());
  const moveTo = (peakDb: number): void => set(snap(info, clamp(dbToGain(peakDb), info.min, info.max)));
  return (
    <FilteredView
      caption="Motion of the cone"
      db={db}
      shape={(x) => outputFactor(cone) * curve(x)}
      drive={params.refs.drive}
    >
      <Handle label="Resonance point" x={params.refs.resonance} y={{ at: gainToDb(q), moveTo }} />
    </FilteredView>
  );
}
