import type { FactoryChainName } from '@/formats/factory';
import { reportAs } from './notices';
import { showChain } from './open-text';

export const STARTER_CHAIN: FactoryChainName = 'EQ and meter';

export async function openFactoryChain(name: FactoryChainName): Promise<void> {
  const factory = await import('@/formats/factory/chains').catch(reportAs('The preset could not be loaded.'));
  if (factory) await showChain({ chain: factory.factoryChain(name), warnings: [] }, 'preset');
}
