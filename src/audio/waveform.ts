import { NOTE_ON } from '@/dsp/midi-codes';
import type { AudioFile } from '@/media/open-audio';
import type { Score } from '@/media/score';

const WAVEFORM_POINTS = 600;
const SHOW_EVERY_MS = 200;
/** How long a note is drawn. */
const NOTE_SECONDS = 0.5;

/** For a MIDI file: how many notes start near each point, and how hard, from 0 to 1. */
function activityOf(score: Score, from: number, seconds: number): Float32Array {
  const energies = new Float32Array(WAVEFORM_POINTS);
  const pointsPerSecond = WAVEFORM_POINTS / seconds;
  for (const { seconds, status, second: velocity } of score) {
    if ((status & 0xf0) !== NOTE_ON || seconds < from) continue;
    const start = Math.floor((seconds - from) * pointsPerSecond);
    const end = Math.min(WAVEFORM_POINTS, start + Math.ceil(NOTE_SECONDS * pointsPerSecond));
    for (let point = start; point < end; point++) energies[point] += ((velocity * (end - point)) / (end - start)) ** 2;
  }
  const most = Math.max(1, ...energies);
  return energies.map((energy) => Math.sqrt(energy / most));
}

/** The RMS level along a stretch of a file. It yields now and then with what it has so far, and once at the end. */
export async function* scanWaveform(file: AudioFile, from: number, to = Infinity): AsyncGenerator<Float32Array> {
  const first = Math.round(from * file.sampleRate);
  const length = Math.min(file.frames, Math.round(to * file.sampleRate)) - first;
  const framesPerPoint = length / WAVEFORM_POINTS;
  const energies = new Float64Array(WAVEFORM_POINTS);
  const levels = (): Float32Array =>
    Float32Array.from(energies, (sum) => Math.sqrt(sum / framesPerPoint / file.channelCount));
  if (file.score) {
    yield activityOf(file.score, from, length / file.sampleRate);
    return;
  }
  let done = 0;
  let shownAt = Date.now();
  for await (const block of file.read(first)) {
    const frames = Math.min(block[0].length, length - done);
    for (const samples of block) {
      for (let i = 0; i < frames; i++) energies[Math.floor((done + i) / framesPerPoint)] += samples[i] * samples[i];
    }
    done += frames;
    if (done >= length) break;
    if (Date.now() - shownAt < SHOW_EVERY_MS) continue;
    yield levels();
    // Lets the worker answer other calls.
    await new Promise((resolve) => setTimeout(resolve));
    shownAt = Date.now();
  }
  yield levels();
}
