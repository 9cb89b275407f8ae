import { LevelMeter } from '@plugins/analyzer/level-meter/plugin';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { type Chain, effectWith, type Item, newChain } from '@/chain';
import type { FactoryChainName } from '.';

const eq = new ParametricEq();
const compressor = new Compressor();

const ITEMS: Record<FactoryChainName, () => Item[]> = {
  'EQ and meter': () => [effectWith(eq), effectWith(new LevelMeter())],
  'Late night': () => [effectWith(compressor, compressor.presets['Late night'])],
  'Clear speech': () => [effectWith(eq, eq.presets['Clear voices']), effectWith(compressor, compressor.presets.Speech)],
};

export const factoryChain = (name: FactoryChainName): Chain => newChain(ITEMS[name](), name);
