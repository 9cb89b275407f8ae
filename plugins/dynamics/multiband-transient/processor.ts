import type { ProcessorHost, Ramps } from '@/plugin';
import { MultibandProcessor } from '../multiband';
import { TransientStage } from '../transient-stage';
import type { params } from './plugin';

export class MultibandTransientProcessor extends MultibandProcessor {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    const stages = ramps.bands.map((band) => new TransientStage(band, ramps.link, host));
    super(ramps, host, stages);
  }
}
