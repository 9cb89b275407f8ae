import type { ProcessorHost, Ramps } from '@/plugin';
import { TransientStage } from '../transient-stage';
import type { params } from './plugin';

export class TransientShaperProcessor extends TransientStage {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    super(ramps, ramps.link, host);
  }
}
