import { expose } from 'comlink';
import type { AudioFormat } from '@/media/audio-file';
import { type ChainResponse, measureResponse, type ResponseInput } from './chain-response';
import { type ChainJob, loadChain, type PreparedCache } from './offline-chain';

export interface MeasuredChain extends ChainResponse {
  readonly warnings: readonly string[];
}

const caches: PreparedCache[] = [new Map(), new Map()];

const calls = {
  /** `side` says whose preparations may be used again. */
  async measure(job: ChainJob, format: AudioFormat, input: ResponseInput, side: number): Promise<MeasuredChain> {
    const warnings = new Set<string>();
    const startEngine = await loadChain(job, format, (text) => warnings.add(text), caches[side]);
    return { ...measureResponse(startEngine, format.sampleRate, input), warnings: [...warnings] };
  },
};

export type ResponseCalls = typeof calls;
expose(calls);
