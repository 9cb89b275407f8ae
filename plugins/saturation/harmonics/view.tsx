import type { JSX } from 'preact';
import { dbToGain } from '@/dsp';
import { powersOf } from '@/dsp/waveshaper';
import { useValues } from '@/ui/kit';
import { ShapeView } from '../shape-graphs';
import { params } from './plugin';

export default function HarmonicsView(): JSX.Element {
  const { second, third, fourth, fifth, drive } = useValues(params);
  const added = powersOf(dbToGain(drive), [second / 100, third / 100, fourth / 100, fifth / 100]);
  return <ShapeView shape={(x) => x + added(x)} />;
}
