import { insertItem, newEffect } from '@/chain';
import { edit } from './chain';
import { newestItemId, panel } from './layout';
import { whenReady } from './start';

export async function addEffect(type: string, _options = { takesFocus: false }): Promise<void> {
  await whenReady;
  const effect = newEffect(type);
  newestItemId.value = effect.id;
  edit((chain) => insertItem(chain, effect));
  panel.value = 'chain';
}
