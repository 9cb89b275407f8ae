import { type Bends, CornerShaper } from '@/dsp/waveshaper';
import type { ProcessorHost, Ramps } from '@/plugin';
import { BlendProcessor, factorFor, WetPath } from '../wet-path';
import type { params } from './plugin';

export const BENDS = {
  both: { above: 0, below: 0 },
  top: { above: 0, below: 1 },
  bottom: { above: 1, below: 0 },
} as const satisfies Record<string, Bends>;

export class ClipperProcessor extends BlendProcessor {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    const { side, drive, level, quality } = ramps;
    const shaper = new CornerShaper(
      host.arena,
      factorFor(host, quality, true),
      host.channelCount,
      BENDS[side],
      drive,
      level,
    );
    // Clipping both sides leaves no offset, and blocking one would tilt the flat tops past the level.
    super(ramps, new WetPath(host, shaper, side !== 'both'));
  }
}
