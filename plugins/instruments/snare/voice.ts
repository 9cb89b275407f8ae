import { DrumBase, defineParams, frequency, milliseconds, percent } from '@/plugin';
import { SnareProcessor } from './processor';

export const params = defineParams({
  tune: frequency({ key: 't', label: 'Tune', min: 120, max: 400, default: 185 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 80, max: 1200, default: 320 }),
  snap: percent({ key: 's', label: 'Snap', hint: 'The wires against the skin', default: 60 }),
  tone: frequency({ key: 'o', label: 'Tone', min: 1500, max: 10_000, default: 4200 }),
});

export class Snare extends DrumBase<typeof params> {
  readonly key = 'snare';
  readonly name = 'Snare';
  readonly description = 'A drum with rattling wires.';
  readonly params = params;
  readonly Processor = SnareProcessor;
  readonly notes = [38, 40, 37];
  override readonly polyphony = 2;
  override readonly controllers = { tune: 24, decay: 25, snap: 26, tone: 27 };
}
