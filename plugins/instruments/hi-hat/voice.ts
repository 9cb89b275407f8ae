import { DrumBase, defineParams, frequency, milliseconds, percent } from '@/plugin';
import { HiHatProcessor } from './processor';

export const params = defineParams({
  tone: frequency({ key: 'o', label: 'Tone', min: 3000, max: 12_000, default: 7500 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 30, max: 1500, default: 130 }),
  openDecay: milliseconds({ key: 'p', label: 'Open decay', hint: 'For note 46', min: 200, max: 3000, default: 900 }),
  noise: percent({ key: 'n', label: 'Noise', hint: 'From ringing metal to a hiss', default: 45 }),
});

export class HiHat extends DrumBase<typeof params> {
  readonly key = 'hat';
  readonly name = 'Hi-hat';
  readonly description = 'Closed, or open on note 46. Each hit chokes the last.';
  readonly params = params;
  readonly Processor = HiHatProcessor;
  readonly notes = [42, 44, 46];
  override readonly controllers = { tone: 102, decay: 103, openDecay: 104, noise: 105 };
}
