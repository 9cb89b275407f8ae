import { DrumBase, defineParams, frequency, milliseconds, percent } from '@/plugin';
import { TomProcessor } from './processor';

export const params = defineParams({
  tune: frequency({ key: 't', label: 'Tune', hint: 'The pitch on note 45', min: 60, max: 240, default: 110 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 150, max: 2000, default: 650 }),
  punch: percent({ key: 'p', label: 'Punch', hint: 'The drop in pitch and the sound of the stick', default: 50 }),
});

export class Tom extends DrumBase<typeof params> {
  readonly key = 'tom';
  readonly name = 'Tom';
  readonly description = 'A set of toms, higher with each note.';
  readonly params = params;
  readonly Processor = TomProcessor;
  readonly notes = [45, 41, 43, 47, 48, 50];
  override readonly polyphony = 3;
  override readonly controllers = { tune: 106, decay: 107, punch: 108 };
}
