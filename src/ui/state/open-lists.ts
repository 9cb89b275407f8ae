import { newTrack, type Track } from '@/audio/track';
import { blobOf } from '@/audio/turn';
import { MAX_TEXT_BYTES } from '@/formats/decode-text';
import { arrange } from '@/formats/lists/arrange';
import { PathMatcher } from '@/formats/lists/match-paths';
import { openList } from '@/formats/lists/open-list';
import { player } from './audio';
import { type Incoming, isFromFolder } from './gather-files';
import { messageOf, warn } from './notices';

/** The tracks that some CUE sheets and playlists make of the audio that came with them, or that is in the queue. */
export async function tracksOfLists(lists: readonly Incoming[], audio: readonly Incoming[]): Promise<Track[]> {
  const files = new Map<string, Pick<Track, 'source' | 'root'>>();
  for (const { path, source, root } of [...player.queue.tracks.peek(), ...audio]) {
    if (source) files.set(path, { source, root });
  }
  const matcher = new PathMatcher(files.keys());
  const problems: string[] = [];
  const opened = [];
  for (const list of lists) {
    try {
      const bytes = await (await blobOf(list.source)).slice(0, MAX_TEXT_BYTES + 1).arrayBuffer();
      const { tracks, warnings } = openList(new Uint8Array(bytes), list.path, matcher);
      opened.push({ path: list.path, tracks, isChosen: !isFromFolder(list) });
      problems.push(...warnings.map((warning) => `“${list.path}”: ${warning}`));
    } catch (error) {
      problems.push(`“${list.path}” cannot be opened. ${messageOf(error)}`);
    }
  }
  if (problems.length === 1) warn(problems[0]);
  if (problems.length > 1) warn('Some lists could not be followed in full.', problems);

  const paths = audio.map(({ path }) => path);
  return arrange(paths, opened).map((listed) => {
    const { startSeconds = 0, endSeconds, trackGainDb, trackPeak, albumGainDb, albumPeak, ...details } = listed;
    const gains = { trackGainDb, trackPeak, albumGainDb, albumPeak };
    return newTrack({ ...details, ...files.get(details.path), from: startSeconds, to: endSeconds, gains });
  });
}
