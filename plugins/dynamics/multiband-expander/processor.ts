import type { ProcessorHost, Ramps } from '@/plugin';
import { CurveStage } from '../curve-stage';
import { MultibandProcessor } from '../multiband';
import type { params } from './plugin';

export class MultibandExpanderProcessor extends MultibandProcessor {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    const stages = ramps.bands.map((band) => new CurveStage(band, ramps.link, host, 'below'));
    super(ramps, host, stages);
  }
}
