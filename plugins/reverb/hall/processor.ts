import type { Space } from '@/dsp/reverb-design';
import type { ProcessorHost, Ramps } from '@/plugin';
import type { SpaceParams } from '../space-params';
import { SpaceProcessor } from '../space-processor';

/** Long paths and long diffusers, so that the sound arrives late and swells. */
export const HALL: Space = {
  shortestMs: 53,
  longestMs: 149,
  firstReflectionMs: 12,
  diffusersMs: [3.11, 5.03, 8.17, 12.7, 17.9],
  diffusion: 0.6,
};

export class HallProcessor extends SpaceProcessor {
  constructor(ramps: Ramps<SpaceParams>, host: ProcessorHost) {
    super(ramps, host, HALL);
  }
}
