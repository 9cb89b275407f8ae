import { allEffects, type Chain } from '@/chain';

/** 60 bits of a hash: short in a link, and no two recordings of one user will ever share it. */
export const ASSET_ID_CHARACTERS = 15;
const QUOTED_ID = new RegExp(`(?<=[^\\\\]")[0-9a-f]{${ASSET_ID_CHARACTERS}}(?="[^:])`, 'g');

/** The recordings that chains refer to. They are told by their form, so those of unknown effects are found too. */
export function assetIdsOf(chains: readonly Chain[]): string[] {
  const settings = JSON.stringify(chains.flatMap(allEffects).map(({ params }) => params));
  return [...new Set(settings.match(QUOTED_ID))];
}
