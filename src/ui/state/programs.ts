// What the engine may run: the chains as they are heard, compiled, less the effects that are held back.

import { computed, effect, signal, untracked } from '@preact/signals';
import { latestWins } from '@/audio/latest-wins';
import { activeEffects, type Chain, compile } from '@/chain';
import type { Program } from '@/plugin';
import { holdOf } from './holds';
import { runningChains } from './listening';
import { catalog, findPlugin, loadPluginsOf } from './plugins';
import { until } from './until';

const compiled = signal<{ readonly chains: readonly Chain[]; readonly programs: readonly Program[] } | undefined>(
  undefined,
);

/** As text, so that a change in the rest of a card's state goes no further. */
const holds = computed(() =>
  runningChains.value
    .flatMap(activeEffects)
    .map(({ id }) => holdOf(id))
    .join(),
);

/** Undefined while plugins load or an effect awaits its trial. What played before should then go on. */
export const programs = computed(() => {
  if (compiled.value?.chains !== runningChains.value || holds.value.includes('pending')) return undefined;
  return compiled.value.programs.map((program) => program.filter(({ id }) => !untracked(() => holdOf(id))));
});

export const whenProgramsReady = (): Promise<void> => until(() => programs.value !== undefined);

export function compileChains(): void {
  const update = latestWins(async (chains: readonly Chain[]) => {
    await Promise.all(chains.map(loadPluginsOf));
    compiled.value = { chains, programs: chains.map((chain) => compile(chain, findPlugin)) };
  });
  effect(() => void (catalog.value && update(runningChains.value)));
}
