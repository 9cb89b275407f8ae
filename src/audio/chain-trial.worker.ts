import { expose } from 'comlink';
import type { AudioFormat } from '@/media/audio-file';
import { ChainTrial, type Hazard } from './chain-trial';
import { type ChainJob, loadChain } from './offline-chain';

let trial: ChainTrial | undefined;

const calls = {
  async start(job: ChainJob, format: AudioFormat): Promise<void> {
    // What cannot run is reported by the engine that plays.
    const startEngine = await loadChain(job, format, () => {});
    trial = new ChainTrial(startEngine(), format.sampleRate);
  },
  runTo: (seconds: number, mostMs?: number): Hazard | undefined => trial?.runTo(seconds, mostMs),
};

export type TrialCalls = typeof calls;
expose(calls);
