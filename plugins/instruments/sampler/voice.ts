import { audioFile, defineParams, milliseconds, percent, pitch, SynthBase, toggle } from '@/plugin';
import { preparation } from './preparation';
import { SamplerProcessor } from './processor';

export const params = defineParams({
  file: audioFile({ key: 'f', label: 'Sample' }),
  root: pitch({ key: 'k', label: 'Root', hint: 'The key that plays the file as it is', default: 60 }),
  start: percent({ key: 's', label: 'Start', hint: 'Skips the beginning of the file', max: 99, step: 0.1, default: 0 }),
  attack: milliseconds({ key: 'a', label: 'Attack', min: 0, max: 5000, default: 0 }),
  release: milliseconds({ key: 'r', label: 'Release', min: 10, max: 10_000, default: 200 }),
  oneShot: toggle({ key: 'o', label: 'One shot', hint: 'Goes on to the end after the key is let go', default: false }),
});

export class Sampler extends SynthBase<typeof params> {
  readonly key = 'sampler';
  readonly name = 'Sampler';
  readonly description = 'Plays an audio file of yours at the pitch of each key.';
  readonly params = params;
  readonly Processor = SamplerProcessor;
  override readonly preparation = preparation;
  override readonly polyphony = 16;
  override readonly controllers = { start: 20, attack: 25, release: 28 };
}
