import { SincTable } from '@/dsp/sinc-table';
import type { ProcessorHost } from '@/plugin';

/** Weights for a moving delay that carries the whole sound, and so must not dull its treble. */
export const fullBandTable = ({ arena, sampleRate }: ProcessorHost): SincTable =>
  new SincTable(arena, sampleRate < 64_000 ? 32 : 16);
