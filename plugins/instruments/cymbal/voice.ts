import { DrumBase, defineParams, frequency, percent, seconds } from '@/plugin';
import { CymbalProcessor } from './processor';

export const params = defineParams({
  tone: frequency({ key: 'o', label: 'Tone', min: 2000, max: 9000, default: 4800 }),
  decay: seconds({ key: 'd', label: 'Decay', min: 0.5, max: 8, default: 2.4 }),
  noise: percent({ key: 'n', label: 'Noise', hint: 'From ringing metal to a hiss', default: 60 }),
});

export class Cymbal extends DrumBase<typeof params> {
  readonly key = 'cymbal';
  readonly name = 'Cymbal';
  readonly description = 'A crash, or a ride on notes 51, 53 and 59.';
  readonly params = params;
  readonly Processor = CymbalProcessor;
  readonly notes = [49, 51, 52, 53, 55, 57, 59];
  override readonly polyphony = 3;
  override readonly controllers = { tone: 109, decay: 110, noise: 111 };
}
