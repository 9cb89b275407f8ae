import { allEffects, type Chain, type Effect, type Item, newGroup } from '@/chain';
import type { OpenedChain } from '../open-chain';
import { checkChainSize } from '../stored-chain';
import type { Converter } from './converter';
import { keptName } from './kept';
import { CONVERTERS } from './registry';
import { withShortNumbers } from './rounding';
import { Saved } from './saved';
import { wireSeries } from './series';

/**
 * Replaces each kept EffeTune effect that has a converter with our own effects, and names the others in warnings.
 * If nothing can be converted, the chain comes back as it is.
 */
export function convertKeptEffects(chain: Chain, converters: ReadonlyMap<string, Converter> = CONVERTERS): OpenedChain {
  const warnings = new Set<string>();
  const before: Effect[] = [];
  const after = allEffects(chain);

  function convertEffect(kept: Effect, name: string): Item {
    const converter = converters.get(name);
    // A script plugin may play it. If none does, `unsupportedParts` names it.
    if (!converter) return kept;
    const warn = (sentence: string): void => void warnings.add(`${name}: ${sentence}`);
    const channelCount = kept.channels === 'all' || kept.channels.length > 2 ? 'all' : kept.channels.length > 1 ? 2 : 1;
    const saved = new Saved(kept.params, (path) => warn(`Its value "${path}" cannot be read, so the default is used.`));
    const effects = [converter(saved, { channelCount, warn })]
      .flat()
      .map((effect) => ({ ...effect, params: withShortNumbers(effect.params) }));
    const wired = wireSeries(effects, kept, { before, after });
    if (!wired) {
      warn('It needs a spare bus, and all are in use. It stays in the chain, but is skipped.');
      return kept;
    }
    return wired.length > 1 ? newGroup(name, wired, { on: kept.on }) : { ...wired[0], on: wired[0].on && kept.on };
  }

  function convertItem(item: Item): Item {
    if (item.kind === 'group') return convertItems(item);
    after.shift();
    const name = keptName(item);
    const converted = name === undefined ? item : convertEffect(item, name);
    before.push(...(converted.kind === 'group' ? allEffects(converted) : [converted]));
    return converted;
  }

  function convertItems<Parent extends Pick<Chain, 'items'>>(parent: Parent): Parent {
    const items = parent.items.map(convertItem);
    return items.every((item, index) => item === parent.items[index]) ? parent : { ...parent, items };
  }

  checkChainSize(chain);
  const converted = convertItems(chain);
  checkChainSize(converted);
  return { chain: converted, warnings: [...warnings] };
}
