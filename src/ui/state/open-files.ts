// Takes any files that the user brings, and sends each where it belongs.

import { library } from '@/audio/library';
import { fileNameOf, newTrack, type Track } from '@/audio/track';
import { blobOf } from '@/audio/turn';
import { withRack } from '@/chain/rack';
import { readChainText } from '@/formats/preset-file';
import { containerOf, isAudio } from '@/media/sniff';
import { isSounding, player, playTrack } from './audio';
import { chain, edit } from './chain';
import { hasAudioName, type Incoming, isFromFolder } from './gather-files';
import { sidePanel } from './layout';
import { inform, reportAs, warn } from './notices';
import { openText, putOnShelf } from './open-text';

type Kind = 'audio' | 'list' | 'text' | 'script' | 'other';

const MIDI_NAME = /\.(midi?|kar)$/i;
const LIST_NAME = /\.(cue|m3u8?)$/i;
const SCRIPT_NAME = /\.(js|css)$/i;
const TEXT_NAME = /\.(txt|json|tonepath|effetune_preset)$/i;
const CLUTTER_NAME = /\.(jpe?g|png|gif|webp|pdf|log|nfo|csv|md|db|ini|lrc|html?)$/i;
/** With more files than this, a name is trusted where it can be: reading each would take too long. */
const MOST_FILES_TO_READ = 200;

async function kindOf(file: Incoming, trustsNames: boolean): Promise<Kind> {
  const { path, source } = file;
  if (LIST_NAME.test(path)) return 'list';
  if (SCRIPT_NAME.test(path)) return 'script';
  // A file with an audio name goes to the player even if it is damaged, since the player can say how.
  if (hasAudioName(file) || MIDI_NAME.test(path)) return 'audio';
  if (trustsNames && TEXT_NAME.test(path)) return 'text';
  if (trustsNames && CLUTTER_NAME.test(path)) return 'other';
  const head = await (await blobOf(source)).slice(0, 64).arrayBuffer();
  if (isAudio(new Uint8Array(head))) return 'audio';
  return isFromFolder(file) ? 'other' : 'text';
}

export async function readText({ source }: Incoming): Promise<string> {
  const blob = await blobOf(source);
  return readChainText(async (byteCount) => new Uint8Array(await blob.slice(0, byteCount).arrayBuffer()));
}

export async function openFiles(files: readonly Incoming[]): Promise<void> {
  const isMany = files.length > MOST_FILES_TO_READ;
  const kinds = await Promise.all(
    files.map((file) => kindOf(file, isMany || isFromFolder(file)).catch(reportAs(`“${file.path}” cannot be read.`))),
  );
  const [audio, lists, texts, scripts] = (['audio', 'list', 'text', 'script'] as const).map((kind) =>
    files.filter((_, index) => kinds[index] === kind),
  );
  // Text beside an album is its liner notes. WAV files beside EQ files are their impulse responses.
  const hasMusic =
    audio.some(({ path }) => !/\.wav$/i.test(path)) || !texts.some(({ path }) => /eq|config/i.test(fileNameOf(path)));
  const chains = texts.filter((file) => !(isFromFolder(file) && hasMusic && audio.length > 0));
  const unused = new Set(audio.filter((file) => hasMusic || !isFromFolder(file)));

  const open = (file: Incoming, origin: 'file' | 'preset'): Promise<unknown> =>
    readText(file).then(
      (text) =>
        openText(text, origin, {
          fileName: fileNameOf(file.path),
          readText: (name) => findNamed(name, file, texts).then((found) => found && readText(found)),
          async importAudio(name) {
            const found = await findNamed(name, file, audio);
            if (found) unused.delete(found);
            return found && library().importAsset(await blobOf(found.source));
          },
        }),
      reportAs(`“${file.path}” cannot be opened.`),
    );
  if (scripts.length > 0) void (await import('../script/install')).installScripts(scripts);
  if (chains.length === 1) await open(chains[0], 'file');
  if (chains.length > 1)
    putOnShelf(chains.map((file) => ({ ...shelfLabel(file.path), open: () => open(file, 'preset') })));

  const tracks =
    lists.length > 0
      ? await (await import('./open-lists')).tracksOfLists(lists, [...unused])
      : [...unused].map(newTrack);
  if (tracks.length > 0 && (await hasMidi(audio))) addRack();
  if (tracks.length > 0) enqueue(tracks);
  else if (chains.length + lists.length + scripts.length === 0 && kinds.includes('other'))
    warn('There is no music, preset or EQ file in there.');
}

async function hasMidi(files: readonly Incoming[]): Promise<boolean> {
  for (const { source } of files.filter((file) => !hasAudioName(file))) {
    const head = await (await blobOf(source)).slice(0, 12).arrayBuffer();
    if (containerOf(new Uint8Array(head)) === 'midi') return true;
  }
  return false;
}

function addRack(): void {
  if (withRack(chain.peek()) === chain.peek()) return;
  edit(withRack);
  inform('A Rack was added at the top of the chain, to play the MIDI file.');
}

function shelfLabel(path: string): { name: string; detail: string } {
  const name = fileNameOf(path).replace(/\.\w+$/, '');
  return {
    name,
    detail: path
      .split('/')
      .slice(0, -1)
      .filter((folder) => !name.startsWith(folder))
      .join(' / '),
  };
}

/** The file that a text means by `name`. */
async function findNamed(name: string, text: Incoming, among: readonly Incoming[]): Promise<Incoming | undefined> {
  const { PathMatcher } = await import('@/formats/lists/match-paths');
  const found = new PathMatcher(among.map(({ path }) => path)).find(name, { listPath: text.path, staysHome: false });
  return among.find(({ path }) => path === found);
}

function enqueue(tracks: readonly Track[]): void {
  const { added, found } = player.queue.add(tracks);
  const isHearingDemo = player.current.peek()?.isDemo;
  sidePanel.value = 'queue';
  if (isSounding.peek() && !isHearingDemo) {
    inform(`${tracks.length === 1 ? 'One track' : `${tracks.length} tracks`} added to the queue.`);
  } else if (found.some(({ id }) => id === player.current.peek()?.id)) {
    void player.play();
  } else {
    void playTrack(added[0] ?? found[0]);
  }
}
