import { defineParams, PluginBase, type Presets } from '@/plugin';
import { biasAt, curve, driveAt, mix, output, quality } from '../fields';
import { SaturatorProcessor } from './processor';

export const params = defineParams({ curve, drive: driveAt(3), bias: biasAt(0), mix, output, quality });

export class Saturator extends PluginBase<typeof params> {
  readonly key = 'sat';
  readonly name = 'Saturator';
  readonly description = 'Rounds off peaks and adds harmonics, from warmth to fuzz.';
  readonly explanation =
    'Loud parts of the wave are bent by a curve, as in tape or a valve amplifier, which adds harmonics and makes the sound denser at about the same loudness. Use a little drive for warmth, bias for a rounder tone, and a lot of drive at a low mix for grit under a clean sound.';
  readonly params = params;
  readonly Processor = SaturatorProcessor;
  override readonly presets: Presets<typeof params> = {
    'Warm valve': { curve: 'tube', drive: 0, bias: 10 },
    Tape: { curve: 'gentle', drive: 4 },
    'Parallel grit': { drive: 20, bias: 30, mix: 25, quality: 'high' },
    Fuzz: { curve: 'firm', drive: 30, bias: 60, output: -4, quality: 'highest' },
  };
}
