import type { Space } from '@/dsp/reverb-design';
import type { ProcessorHost, Ramps } from '@/plugin';
import type { SpaceParams } from '../space-params';
import { SpaceProcessor } from '../space-processor';

/** Short paths and light diffusion, so that the first reflections are heard as walls. */
export const ROOM: Space = {
  shortestMs: 17,
  longestMs: 47,
  firstReflectionMs: 3,
  diffusersMs: [1.63, 2.41, 3.59, 5.27],
  diffusion: 0.55,
};

export class RoomProcessor extends SpaceProcessor {
  constructor(ramps: Ramps<SpaceParams>, host: ProcessorHost) {
    super(ramps, host, ROOM);
  }
}
