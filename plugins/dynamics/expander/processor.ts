import type { ProcessorHost, Ramps } from '@/plugin';
import { CurveStage } from '../curve-stage';
import type { params } from './plugin';

export class ExpanderProcessor extends CurveStage {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    super(ramps, ramps.link, host, 'below');
  }
}
