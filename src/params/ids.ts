/** A parameter's path, its keys joined by dots, and the generation in which it was added. */
export interface Identity {
  readonly path: string;
  readonly generation?: number;
}

const ID_COUNT = 2 ** 31;

/** 32-bit FNV-1a. Ids are stored, so this never changes. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return state >>> 0;
}

/**
 * Gives each path an id below 2^31: its hash, or the next free number after it. Older generations choose first,
 * then paths in alphabetical order, so neither the order of declaration nor a newer parameter can move an id.
 */
export function assignIds(identities: readonly Identity[]): Map<string, number> {
  const ordered = identities.toSorted(
    (a, b) => (a.generation ?? 0) - (b.generation ?? 0) || (a.path < b.path ? -1 : 1),
  );
  const ids = new Map<string, number>();
  const taken = new Set<number>();
  for (const { path } of ordered) {
    let id = hash(path) % ID_COUNT;
    while (taken.has(id)) id = (id + 1) % ID_COUNT;
    taken.add(id);
    ids.set(path, id);
  }
  return ids;
}
