import { DrumBase, defineParams, frequency, milliseconds, percent } from '@/plugin';
import { KickProcessor } from './processor';

export const params = defineParams({
  tune: frequency({ key: 't', label: 'Tune', min: 30, max: 120, default: 52 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 100, max: 3000, default: 450 }),
  punch: percent({ key: 'p', label: 'Punch', hint: 'The drop in pitch and the click of the beater', default: 50 }),
  drive: percent({ key: 'r', label: 'Drive', hint: 'Adds overtones that small speakers can play', default: 30 }),
});

export class Kick extends DrumBase<typeof params> {
  readonly key = 'kick';
  readonly name = 'Kick';
  readonly description = 'A bass drum, from a soft thump to a long boom.';
  readonly params = params;
  readonly Processor = KickProcessor;
  readonly notes = [36, 35];
  override readonly controllers = { tune: 20, decay: 21, punch: 22, drive: 23 };
}
