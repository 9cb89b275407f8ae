import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { curveGainDb, gainToDb } from '@/dsp';
import { GainTrace } from '@/ui/graphs/gain-trace';
import { TransferCurve } from '@/ui/graphs/transfer-curve';
import { Controls, Handle, Split, useMeasurements, useValues } from '@/ui/kit';
import { params } from './plugin';

const HEIGHT = 150;

export default function CompressorView(): JSX.Element {
  const values = useValues(params);
  const now = useMemo(() => ({ levelDb: -Infinity, gainDb: 0 }), []);
  useMeasurements(([level, gain]) => Object.assign(now, { levelDb: gainToDb(level), gainDb: gainToDb(gain) }));
  const outputDb = (db: number): number => db + curveGainDb(values, 'above', db) + values.makeup;

  return (
    <Split share={0.52}>
      <div class="side-by-side">
        <TransferCurve outputDb={outputDb} inputDb={() => now.levelDb} height={HEIGHT}>
          <Handle label="Threshold point" x={params.refs.threshold} y={outputDb(values.threshold)} />
        </TransferCurve>
        <GainTrace gainDb={() => now.gainDb} height={HEIGHT} />
      </div>
      <Controls of={params.refs} />
    </Split>
  );
}
