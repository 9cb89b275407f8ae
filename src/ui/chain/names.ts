import { outputNames } from '@/audio/test-tone';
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

/** By its speaker, where the output has one for it. */
export const channelName = (channel: number, channelCount = 2): string =>
  outputNames(Math.max(2, channelCount))[channel] ?? `Channel ${channel + 1}`;

function describeChannels(channels: readonly number[], channelCount: number): string {
  const others = [...Array(channelCount).keys()].filter((channel) => !channels.includes(channel));
  const names = (some: readonly number[]): string => some.map((one) => channelName(one, channelCount)).join(' + ');
  return others.length < channelCount / 3 ? `All but ${names(others)}` : names(channels) || 'No channel';
}

/** Empty for an effect that works fully on all of Main. */
export function describeRouting(effect: Effect, channelCount: number): string {
  const { input, output, channels, dry } = effect;
  const takesAll = channels === 'all' || presentChannels(effect, channelCount).length === channelCount;
  return [
    input === output ? input !== MAIN && busName(input) : `${busName(input)} → ${busName(output)}`,
    !takesAll && describeChannels(channels, channelCount),
    dry > 0 && `${100 - dry} % wet`,
  ]
    .filter(Boolean)
    .join(' · ');
}
