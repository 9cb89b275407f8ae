// Media keys and the lock screen.

import { computed, effect } from '@preact/signals';
import { toSilentWav } from '@/audio/silent-wav';
import { isSounding, pause, play, player } from './audio';
import { currentCover, currentInfo } from './track-info';

const SEEK_STEP_SECONDS = 10;

export function connectMediaSession(): void {
  const { mediaSession } = navigator;
  if (!mediaSession) return;
  const seekBy = (direction: number) => (details: MediaSessionActionDetails) =>
    player.seek(player.seconds.peek() + direction * (details.seekOffset ?? SEEK_STEP_SECONDS));
  const handlers: [MediaSessionAction, MediaSessionActionHandler][] = [
    ['play', play],
    ['pause', pause],
    ['stop', pause],
    ['previoustrack', () => player.skip(-1)],
    ['nexttrack', () => player.skip(1)],
    ['seekbackward', seekBy(-1)],
    ['seekforward', seekBy(1)],
    ['seekto', ({ seekTime = 0 }) => player.seek(seekTime)],
  ];
  for (const [action, handler] of handlers) mediaSession.setActionHandler(action, handler);

  effect(() => {
    const info = currentInfo.value;
    const artwork = [{ src: currentCover.value ?? './icon-512.png' }];
    mediaSession.metadata = info
      ? new MediaMetadata({ title: info.title, artist: info.artist, album: info.album, artwork })
      : null;
    document.title = info && player.isPlaying.value ? `${info.title} · Tonepath` : 'Tonepath';
  });
  const wholeSeconds = computed(() => Math.floor(player.seconds.value));
  effect(() => {
    const duration = currentInfo.value?.seconds;
    if (duration)
      mediaSession.setPositionState({ duration, position: Math.max(0, Math.min(duration, wholeSeconds.value)) });
  });

  // Systems give their media controls only to a page with a playing media element, which Web Audio is not.
  let anchor: HTMLAudioElement | undefined;
  effect(() => {
    mediaSession.playbackState = isSounding.value ? 'playing' : 'paused';
    if (!isSounding.value) return anchor?.pause();
    anchor ??= Object.assign(new Audio(URL.createObjectURL(toSilentWav())), { loop: true });
    anchor.play().catch(() => undefined);
  });
}
