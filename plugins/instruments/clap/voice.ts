import { DrumBase, defineParams, frequency, milliseconds } from '@/plugin';
import { ClapProcessor } from './processor';

export const params = defineParams({
  tone: frequency({ key: 'o', label: 'Tone', min: 600, max: 3000, default: 1250 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 80, max: 1500, default: 350 }),
  spread: milliseconds({
    key: 's',
    label: 'Spread',
    hint: 'The time from one pair of hands to the next',
    min: 3,
    max: 25,
    default: 10,
  }),
});

export class Clap extends DrumBase<typeof params> {
  readonly key = 'clap';
  readonly name = 'Clap';
  readonly description = 'Several pairs of hands, not quite together.';
  readonly params = params;
  readonly Processor = ClapProcessor;
  readonly notes = [39];
  override readonly polyphony = 2;
  override readonly controllers = { tone: 28, decay: 29, spread: 30 };
}
