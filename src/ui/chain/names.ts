import type { Effect, Item } from '@/chain';
import { MAIN, presentChannels } from '@/chain/buses';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import { scriptNameOf } from '@/plugin/script/source';
import { findEntry } from '../state/plugins';

export function nameOf(item: Item): string {
  if (item.kind === 'group') return item.name || 'Group';
  return findEntry(item.type)?.name ?? scriptNameOf(pluginKeyOf(item.type)) ?? item.type;
}

export const busName = (bus: number): string => (bus === MAIN ? 'Main' : `Bus ${bus}`);

export const channelName = (channel: number): string => ['Left', 'Right'][channel] ?? `Channel ${channel + 1}`;

/** Empty for an effect that works fully on all of Main. */
export function describeRouting(effect: Effect, channelCount: number): string {
  const { input, output, channels, dry } = effect;
  const takesAll = channels === 'all' || presentChannels(effect, channelCount).length === channelCount;
  return [
    input === output ? input !== MAIN && busName(input) : `${busName(input)} → ${busName(output)}`,
    !takesAll && (channels.map(channelName).join(' + ') || 'No channel'),
    dry > 0 && `${100 - dry} % wet`,
  ]
    .filter(Boolean)
    .join(' · ');
}
