import type { JSX } from 'preact';
import { waveAt } from '@/dsp/lfo-shapes';
import { type Axis, Controls, Split, useChannelCount, useValues } from '@/ui/kit';
import { WaveGraph } from '../wave-graph';
import { params } from './plugin';
import { withinSides } from './processor';

const SIDES: Axis = {
  min: -1.4,
  max: 1.25,
  shape: 'linear',
  ticks: [
    { value: 1, label: 'Left' },
    { value: 0, label: 'Centre', isBaseline: true },
    { value: -1, label: 'Right' },
  ],
  format: (height) => `${Math.round(100 * Math.abs(height))} % ${height > 0 ? 'left' : 'right'}`,
};

export default function AutoPanView(): JSX.Element {
  const { rate, swing, centre, depth, shape, phase } = useValues(params);
  const leftwardAt = (turns: number): number => {
    const angle = (Math.PI / 4) * (1 + withinSides((centre + swing * waveAt(shape, turns + phase / 360)) / 100));
    const [left, right] = [Math.cos(angle), Math.sin(angle)].map((gain) => 1 + (depth / 100) * (gain - 1));
    return 1 - Math.atan2(right, left) / (Math.PI / 4);
  };
  const caption = useChannelCount() === 1 ? 'A single channel is left alone' : undefined;
  return (
    <Split share={0.42}>
      <WaveGraph label="Position over one cycle" rate={rate} y={SIDES} heightAt={leftwardAt} caption={caption} />
      <Controls of={params.refs} />
    </Split>
  );
}
