// The app's one sound and player, and what ties them to the chain and the settings.

import { computed, effect, untracked } from '@preact/signals';
import { library } from '@/audio/library';
import { canCaptureTab, LiveSource } from '@/audio/live-source';
import { Player } from '@/audio/player';
import { Sound } from '@/audio/sound';
import { fileNameOf, newTrack, type Track } from '@/audio/track';
import { outputOf } from '@/storage/settings-record';
import { isBlind, listening } from './listening';
import { notify, reportAs, warn } from './notices';
import { compileChains, programs, whenProgramsReady } from './programs';
import { settings } from './settings';

export const sound = new Sound(warn, whenProgramsReady);
export const live = new LiveSource(sound, warn);
export const player = new Player(sound, ({ path }, reason) =>
  notify({ kind: 'error', text: `“${fileNameOf(path)}” cannot be played. ${reason}` }),
);

export const isSounding = computed(() =>
  live.current.value ? !live.isMuted.value && sound.isRunning.value : player.isPlaying.value,
);

/** A cubic law, which the ear hears as even: half the travel is -18 dB. */
export const volumeFactor = computed(() => (settings.value.volume / 100) ** 3);

export function connectAudio(): void {
  compileChains();
  programs.subscribe((ready) => ready && sound.setPrograms(ready));
  isBlind.subscribe((isWithheld) => sound.measurements.withhold(isWithheld));
  listening.subscribe((switches) => sound.setSwitches(switches));
  effect(() => {
    const { isLimited, replayGain } = settings.value;
    sound.setSwitches({ isLimited, volume: volumeFactor.value });
    untracked(() => player.setReplayGain(replayGain));
  });
  settings.subscribe((now) => void sound.configure(outputOf(now)));
}

export function playTrack(track: Track): Promise<void> {
  live.close();
  return player.play(track);
}

export async function play(): Promise<void> {
  if (live.current.peek()) {
    live.isMuted.value = false;
    await sound.start();
  } else if (player.queue.tracks.peek().length === 0) {
    await playDemo();
  } else if (player.queue.tracks.peek().some(({ source }) => source)) {
    await player.play();
  } else {
    warn('The browser does not keep files across a reload. Open the same files again to go on where you were.');
  }
}

export function pause(): void {
  live.isMuted.value = true;
  player.pause();
}

export const togglePlay = (): void => void (isSounding.peek() ? pause() : play());

export async function makeDemoTrack(): Promise<Track | undefined> {
  const source = await library().demo().catch(reportAs('The demo could not be made.'));
  return source && newTrack({ path: 'Demo.wav', artist: 'Tonepath demo', isDemo: true, source });
}

export async function playDemo(): Promise<void> {
  void sound.start();
  const queued = (): Track | undefined => player.queue.tracks.peek().find(({ isDemo, source }) => isDemo && source);
  const made = queued() ?? (await makeDemoTrack());
  if (made && !queued()) player.queue.add([made]);
  const demo = queued();
  if (demo) await playTrack(demo);
}

export async function listenToTab(): Promise<void> {
  if (!canCaptureTab()) warn('This browser cannot take the sound of another tab. Chrome and Edge on a computer can.');
  else if (await live.openTab()) player.pause();
}
