import { dbToGain } from '@/dsp/decibels';
import { sCurve } from '@/dsp/s-curve';
import type { AudioFile } from '@/media/open-audio';
import type { Gains, ReplayGainMode, Turn } from './turn';

const LOOP_FADE_SECONDS = 0.01;
const GAIN_FADE_SECONDS = 0.02;

/** The factor that a file's tags ask for, held down so that its peak does not clip. A sheet's gains come first. */
export function replayGainOf(tags: Gains, mode: ReplayGainMode, listed: Gains = {}): number {
  // A sheet's track is a part of the file, so the file's peak bounds it too.
  const track = { db: listed.trackGainDb ?? tags.trackGainDb, peak: listed.trackPeak ?? tags.trackPeak };
  const album = { db: listed.albumGainDb ?? tags.albumGainDb, peak: listed.albumPeak ?? tags.albumPeak };
  const chosen = (mode === 'album' ? [album, track] : [track, album]).find(({ db }) => db !== undefined);
  if (mode === 'off' || chosen?.db === undefined) return 1;
  return Math.min(dbToGain(chosen.db), chosen.peak ? 1 / chosen.peak : Infinity);
}

/** A turn's share of a file, at its gain. It eases from `gainBefore`, where it follows another turn with no gap. */
export async function* readTurn(
  file: AudioFile,
  turn: Turn,
  gain: number,
  gainBefore = gain,
): AsyncGenerator<Float32Array[]> {
  const { sampleRate } = file;
  const first = Math.round(turn.from * sampleRate);
  const length = Math.min(file.frames, Math.round((turn.to ?? Infinity) * sampleRate)) - first;
  const gainAt = (frame: number): number => {
    const level = gainBefore + (gain - gainBefore) * sCurve(frame / (GAIN_FADE_SECONDS * sampleRate));
    return turn.isLoop ? level * sCurve(Math.min(frame, length - frame) / (LOOP_FADE_SECONDS * sampleRate)) : level;
  };
  const isUntouched = gain === 1 && gainBefore === 1 && !turn.isLoop;

  let done = 0;
  if (length <= 0) return;
  for await (const block of file.read(first)) {
    const part = block.map((samples) => samples.subarray(0, length - done));
    yield isUntouched ? part : part.map((samples) => samples.map((sample, i) => sample * gainAt(done + i)));
    done += part[0].length;
    if (done >= length) return;
  }
}
