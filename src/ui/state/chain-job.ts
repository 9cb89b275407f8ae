import type { ChainJob } from '@/audio/offline-chain';
import type { Chain } from '@/chain';
import { isSafeStart } from './safe-start';
import { installedScripts } from './scripts';

/** What a worker needs to run a chain as this page does. */
export const jobFor = (chain: Chain): ChainJob => ({ chain, scripts: isSafeStart ? [] : installedScripts.value });
