import { sameJson } from '@/params/json';
import { nameKeyOf, type Preset, renamed } from './preset';
import { toStored } from './stored-chain';

const contentOf = ({ chain }: Preset) => toStored({ ...chain, name: '' });

/**
 * What to add to `kept` so that it holds all of `incoming` and loses nothing. A name that another sound has taken gets
 * a number. A preset that is there already is left out, so importing a file twice adds nothing.
 */
export function presetsToAdd(kept: readonly Preset[], incoming: readonly Preset[]): Preset[] {
  const byName = new Map(kept.map((preset) => [nameKeyOf(preset), preset]));
  return incoming.flatMap((preset) => {
    const base = preset.chain.name.trim() || 'Untitled';
    for (let number = 1; ; number++) {
      const candidate = renamed(preset, number === 1 ? base : `${base} (${number})`);
      const namesake = byName.get(nameKeyOf(candidate));
      if (namesake && sameJson(contentOf(namesake), contentOf(preset))) return [];
      if (namesake) continue;
      byName.set(nameKeyOf(candidate), candidate);
      return [candidate];
    }
  });
}
