import type { AudioFormat } from '@/media/audio-file';
import type { Hazard } from './chain-trial';
import type { TrialCalls } from './chain-trial.worker';
import trialUrl from './chain-trial.worker.ts?thread';
import type { ChainJob } from './offline-chain';
import { startThread } from './threads';

/** The listener waits for this much. */
const FIRST_SECONDS = 1;
/** Long delays and slow modulation show later. This part runs while the chain plays, and keeps ahead of it. */
const ALL_SECONDS = 30;
const MOST_RUNNING_MS = 2000;
const PATIENCE_MS = 15_000;

/**
 * Tries a chain in a worker of its own. `onClear` is called once its first second has passed; a hazard may still follow.
 * Gives `untried` if not even that much could be judged.
 */
export async function tryChain(
  job: ChainJob,
  format: AudioFormat,
  onClear: () => void,
): Promise<Hazard | 'untried' | undefined> {
  const { calls, stop } = startThread<TrialCalls>(trialUrl, 'trial');
  const timer = setTimeout(stop, PATIENCE_MS);
  try {
    await calls.start(job, format);
    const hazard = await calls.runTo(FIRST_SECONDS);
    if (hazard) return hazard;
    onClear();
    return await calls.runTo(ALL_SECONDS, MOST_RUNNING_MS).catch(() => undefined);
  } catch {
    return 'untried';
  } finally {
    clearTimeout(timer);
    stop();
  }
}
