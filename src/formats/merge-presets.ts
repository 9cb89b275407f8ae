import { isJsonObject } from '@/params/json';
import { nameKeyOf, type Preset, renamed } from './preset';
import { toStored } from './stored-chain';

const withSortedKeys = (_: string, value: unknown): unknown =>
  isJsonObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const soundOf = ({ chain }: Preset): string => JSON.stringify(toStored({ ...chain, name: '' }), withSortedKeys);

const numbered = (name: string, number: number): string => (number === 1 ? name : `${name} (${number})`);

/**
 * What to add to `kept` so that it holds all of `incoming` and loses nothing. A name that another sound has taken gets
 * a number. A preset that is there already is left out, so importing a file twice adds nothing.
 */
export function presetsToAdd(kept: readonly Preset[], incoming: readonly Preset[]): Preset[] {
  const byName = new Map(kept.map((preset) => [nameKeyOf(preset), preset]));
  // For each name, how far its numbers have been looked through. Starting anew would take minutes for a large file.
  const searches = new Map<string, { number: number; sounds: Set<string> }>();
  return incoming.flatMap((preset) => {
    const name = preset.chain.name.trim() || 'Untitled';
    const search = searches.get(nameKeyOf(preset, name)) ?? { number: 1, sounds: new Set() };
    searches.set(nameKeyOf(preset, name), search);
    for (const sound = soundOf(preset); !search.sounds.has(sound); search.number++) {
      const candidate = renamed(preset, numbered(name, search.number));
      const namesake = byName.get(nameKeyOf(candidate));
      if (!namesake) {
        byName.set(nameKeyOf(candidate), candidate);
        return [candidate];
      }
      search.sounds.add(soundOf(namesake));
    }
    return [];
  });
}
