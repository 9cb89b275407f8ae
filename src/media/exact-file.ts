import { MAX_CHANNELS, MAX_SAMPLE_RATE, MIN_SAMPLE_RATE } from '@/dsp/limits';
import type { AudioFile, AudioFormat, Track } from './audio-file';

const SILENCE_FRAMES = 16_384;

export function checkFormat({ sampleRate, channelCount }: AudioFormat): void {
  if (!(channelCount >= 1 && channelCount <= MAX_CHANNELS)) {
    throw new Error(`It has ${channelCount} channels; 1 to ${MAX_CHANNELS} are supported.`);
  }
  if (!(sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE)) {
    throw new Error(`Its sample rate is ${sampleRate} Hz; ${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE} Hz are supported.`);
  }
}

/** Cuts a track's pieces to the frames that are asked for, and puts silence in the place of damage. */
export function toAudioFile(track: Track): AudioFile {
  const { decode, ...info } = track;
  const { frames, sampleRate, channelCount } = info;
  checkFormat(info);
  if (!(frames > 0)) throw new Error(['It holds no audio.', ...track.warnings].join(' '));
  const warnings = [...track.warnings];
  const reads = new Set<AsyncGenerator>();

  function* silence(from: number, to: number): Generator<Float32Array[]> {
    if (from < to && warnings.length === track.warnings.length) {
      warnings.push(`The file is damaged at ${(from / sampleRate).toFixed(1)} s. Silence replaces what is lost.`);
    }
    for (let at = from; at < to; at += SILENCE_FRAMES) {
      yield Array.from({ length: channelCount }, () => new Float32Array(Math.min(SILENCE_FRAMES, to - at)));
    }
  }

  async function* read(fromFrame: number): AsyncGenerator<Float32Array[]> {
    const first = Math.max(0, Math.floor(fromFrame));
    if (!(first < frames)) return;
    const pieces = decode(first);
    reads.add(pieces);
    let next = first;
    try {
      for await (const { frame, channels } of pieces) {
        const end = Math.min(frames, frame + channels[0].length);
        if (end <= next || frame >= frames) continue;
        yield* silence(next, frame);
        const skipped = Math.max(0, next - frame);
        yield channels.map((channel) => channel.subarray(skipped, end - frame));
        next = end;
        if (next === frames) return;
      }
      const wasClosed = !reads.has(pieces);
      if (wasClosed) return;
      if (next === 0) throw new Error('It is damaged: none of its audio can be decoded.');
      yield* silence(next, frames);
    } finally {
      reads.delete(pieces);
    }
  }

  function close(): void {
    for (const pieces of reads) void pieces.return(undefined);
    reads.clear();
  }

  return { ...info, warnings, read, close };
}
