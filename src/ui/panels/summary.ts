import { allEffects, type Chain } from '@/chain';
import type { Preset } from '@/formats/preset';
import { nameOf } from '../chain/names';

export const summarize = (chain: Chain): string => allEffects(chain).map(nameOf).join(', ');

export const describePreset = ({ chain, device }: Preset): string =>
  [device?.label, summarize(chain)].filter(Boolean).join(' · ');
