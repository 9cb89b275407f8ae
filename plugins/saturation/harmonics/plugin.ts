import { defineParams, gain, PluginBase, type Presets, percent } from '@/plugin';
import { output } from '../fields';
import { HarmonicsProcessor } from './processor';

const weight = (key: string, label: string, hint: string, amount: number) =>
  percent({ key, label, hint, signed: true, min: -50, max: 50, step: 0.1, default: amount });

export const params = defineParams({
  second: weight('s', 'Second', 'An octave up: warm', 8),
  third: weight('t', 'Third', 'An octave and a fifth up; below zero it rounds the peaks', -4),
  fourth: weight('f', 'Fourth', 'Two octaves up, with some second', 0),
  fifth: weight('v', 'Fifth', 'Two octaves and a third up, with some third', 0),
  drive: gain({
    key: 'd',
    label: 'Drive',
    hint: 'Makes quieter sound distort as much',
    minDb: -20,
    maxDb: 12,
    defaultDb: 0,
  }),
  output,
});

export class Harmonics extends PluginBase<typeof params> {
  readonly key = 'harm';
  readonly name = 'Harmonics';
  readonly description = 'Adds the second to fifth harmonics, each by its own amount.';
  readonly explanation =
    'Each slider bends the wave in the way that makes one harmonic, and louder sound gets more of it. Use the even ones for the warmth of a single valve and the odd ones for the edge of tape or transistors.';
  readonly params = params;
  readonly Processor = HarmonicsProcessor;
  override readonly presets: Presets<typeof params> = {
    Triode: { second: 15, third: -2, fourth: 2 },
    'Push-pull': { second: 1, third: -14, fifth: 2 },
    Rich: { second: 20, third: -12, fourth: -5, fifth: 3, drive: 2 },
  };
}
