// Keeps the queue, and the place in it, across reloads.

import { batch, computed } from '@preact/signals';
import { newTrack, type Track } from '@/audio/track';
import { placeRecord, queueRecord, type SavedTrack } from '@/storage/queue-records';
import { makeDemoTrack, player } from './audio';
import { sidePanel } from './layout';
import { keepSaved, load } from './saving';

/** While the music plays, the position is saved this often. */
const SAVE_EVERY_SECONDS = 1;

// Saving a blob would copy the whole file into the database.
const toSaved = ({ id: _, source, ...track }: Track): SavedTrack => ({
  ...track,
  source: source instanceof Blob ? undefined : source,
});

export async function restoreQueue(): Promise<void> {
  const { queue } = player;
  const [saved = [], place] = await Promise.all([load(queueRecord), load(placeRecord)]);
  const tracks = saved.map(newTrack);
  batch(() => {
    queue.tracks.value = tracks;
    if (tracks.length > 0) sidePanel.value = 'queue';
    if (!place) return;
    queue.repeat.value = place.repeat;
    queue.shuffle(place.isShuffled, tracks[place.index]);
    player.select(tracks[place.index], place.seconds);
  });

  const index = computed(() => queue.tracks.value.indexOf(player.current.value as Track));
  const seconds = computed(() => {
    const exact = player.seconds.value;
    return player.isPlaying.value ? exact - (exact % SAVE_EVERY_SECONDS) : exact;
  });
  keepSaved(queueRecord, () => queue.tracks.value.map(toSaved));
  keepSaved(placeRecord, () => ({
    index: index.value,
    seconds: seconds.value,
    isShuffled: queue.isShuffled.value,
    repeat: queue.repeat.value,
  }));
  if (tracks.some(({ isDemo }) => isDemo)) void makeDemoTrack().then((demo) => demo && queue.add([demo]));
}
