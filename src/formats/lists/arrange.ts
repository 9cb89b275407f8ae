import type { ListTrack } from './open-list';

export interface FoundList {
  readonly path: string;
  readonly tracks: readonly ListTrack[];
  /** Picked by the user, and not just lying in a folder. */
  readonly isChosen: boolean;
}

/**
 * The order in which to queue some files and the lists that came with them. Chosen lists come first. A list that was
 * found in a folder stands in for its files, unless it would play them twice or scatter them.
 */
export function arrange(paths: readonly string[], lists: readonly FoundList[]): ListTrack[] {
  const chosen = lists.filter(({ isChosen }) => isChosen).flatMap(({ tracks }) => tracks);
  const standIns = new Map<string, readonly ListTrack[]>(chosen.map(({ path }) => [path, []]));
  const found = lists.filter(({ isChosen }) => !isChosen);
  const sheets = found.filter(({ tracks }) => tracks[0].startSeconds !== undefined);
  const playlists = found.filter((list) => !sheets.includes(list));
  // A library's many playlists are selections. One that has a folder to itself is that album's order.
  const orders = playlists.filter((list) => playlists.length === 1 || coversItsFolder(list, paths));
  const isAtHand = new Set(paths);
  for (const { tracks } of [...sheets, ...orders]) {
    if (tracks.some(({ path }) => standIns.has(path) || !isAtHand.has(path))) continue;
    for (const { path } of tracks) standIns.set(path, []);
    standIns.set(tracks[0].path, tracks);
  }
  return [...chosen, ...paths.flatMap((path) => standIns.get(path) ?? { path })];
}

function coversItsFolder(list: FoundList, paths: readonly string[]): boolean {
  const folder = list.path.replace(/[^/]*$/, '');
  const listed = new Set(list.tracks.map(({ path }) => path));
  const inFolder = paths.filter((path) => path.startsWith(folder));
  return inFolder.length === listed.size && inFolder.every((path) => listed.has(path));
}
