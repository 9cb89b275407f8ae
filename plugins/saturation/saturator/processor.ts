import type { ProcessorHost, Ramps } from '@/plugin';
import { BlendProcessor, curveShaper, WetPath } from '../wet-path';
import type { params } from './plugin';

export class SaturatorProcessor extends BlendProcessor {
  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    super(ramps, new WetPath(host, curveShaper(host, ramps, ramps.quality)));
  }
}
