import type { Space } from '@/dsp/reverb-design';
import type { ProcessorHost, Ramps } from '@/plugin';
import type { SpaceParams } from '../space-params';
import { SpaceProcessor } from '../space-processor';

/** No gap and heavy diffusion, so that no single reflection is heard. */
export const PLATE: Space = {
  shortestMs: 29,
  longestMs: 89,
  firstReflectionMs: 1.6,
  diffusersMs: [1.69, 2.63, 3.97, 5.81, 8.39],
  diffusion: 0.68,
};

export class PlateProcessor extends SpaceProcessor {
  constructor(ramps: Ramps<SpaceParams>, host: ProcessorHost) {
    super(ramps, host, PLATE);
  }
}
