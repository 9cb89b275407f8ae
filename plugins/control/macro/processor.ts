import { copy } from '@/dsp';
import type { ProcessorHost, Ramps } from '@/plugin';
import { SourceProcessor } from '../source';
import type { params } from './plugin';

export class MacroProcessor extends SourceProcessor {
  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    super(host);
  }

  protected fill(frames: number): void {
    copy(this.control, this.ramps.amount.samples, frames);
  }
}
