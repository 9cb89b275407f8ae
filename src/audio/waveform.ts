import type { AudioFile } from '@/media/open-audio';

export const WAVEFORM_POINTS = 600;
const SHOW_EVERY_MS = 200;

/** The RMS level along a stretch of a file. It yields now and then with what it has so far, and once at the end. */
export async function* scanWaveform(file: AudioFile, from: number, to = Infinity): AsyncGenerator<Float32Array> {
  const first = Math.round(from * file.sampleRate);
  const length = Math.min(file.frames, Math.round(to * file.sampleRate)) - first;
  const framesPerPoint = length / WAVEFORM_POINTS;
  const energies = new Float64Array(WAVEFORM_POINTS);
  const levels = (): Float32Array =>
    Float32Array.from(energies, (sum) => Math.sqrt(sum / framesPerPoint / file.channelCount));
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
