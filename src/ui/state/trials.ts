// Gives the effects that await it their trial, and holds or releases them by its verdict.

import { effect, signal, untracked } from '@preact/signals';
import { tryChain } from '@/audio/try-chain';
import type { Chain } from '@/chain';
import { sound } from './audio';
import { chains } from './chain';
import { jobFor } from './chain-job';
import { effectIds, holdOf, setHold } from './holds';
import { settings } from './settings';
import { until } from './until';

/** A signal, since an effect can await a trial again before its last one has ended, as when a chain is brought back. */
const onTrial = signal<readonly number[]>([]);

async function judge(chain: Chain, ids: readonly number[]): Promise<void> {
  onTrial.value = [...onTrial.peek(), ...ids];
  const format = { sampleRate: sound.sampleRate.peek(), channelCount: settings.peek().channelCount };
  const cause = await tryChain(jobFor(chain), format, () => setHold(ids, undefined)).catch(() => 'untried' as const);
  if (cause) setHold(ids, cause);
  onTrial.value = onTrial.peek().filter((id) => !ids.includes(id));
}

export function runTrials(): void {
  effect(() => {
    for (const chain of chains.value) {
      const ids = effectIds(chain).filter((id) => holdOf(id) === 'pending' && !onTrial.value.includes(id));
      if (ids.length > 0) untracked(() => void judge(chain, ids));
    }
  });
}

/** Resolves once a distrusted chain has passed its whole trial, or the listener has released it. */
export const whenTrusted = (chain: Chain): Promise<void> =>
  until(() => effectIds(chain).every((id) => !holdOf(id) && !onTrial.value.includes(id)));
