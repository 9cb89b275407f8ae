import { Equalizer } from '@/dsp/equalizer';
import type { ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { sectionsOf } from './sections';

export class PassFilterProcessor extends Equalizer {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    super(host, sectionsOf(ramps));
  }
}
