import type { Space } from '@/dsp/reverb-design';
import type { ProcessorHost, Ramps } from '@/plugin';
import type { SpaceParams } from '../space-params';
import { SpaceProcessor } from '../space-processor';

/** No gap and heavy diffusion, so that no single reflection is heard. */
export const PLATE: Space = {
  shortestMs: 29,
  longestMs: 89,
  firstReflectionMs: 3,
  diffusersMs: [1.63, 2.17, 2.89, 4.13, 6.07],
  diffusion: 0.66,
};

export class PlateProcessor extends SpaceProcessor {
  constructor(ramps: Ramps<SpaceParams>, host: ProcessorHost) {
    super(ramps, host, PLATE);
  }
}
