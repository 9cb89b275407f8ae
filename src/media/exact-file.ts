import { MAX_CHANNELS, MAX_SAMPLE_RATE, MIN_SAMPLE_RATE } from '@/dsp/limits';
import type { AudioFile, AudioFormat, Piece, Track } from './audio-file';
import { TIME_SLACK_SECONDS } from './codecs/codec';

/** Reads give pieces of this length, except for the last. */
const PIECE_FRAMES = 8192;
/** No real file is longer. A damaged header that says so would be played as silence for ever. */
const MAX_SECONDS = 7 * 24 * 3600;

export function checkFormat({ sampleRate, channelCount }: AudioFormat): void {
  if (!(channelCount >= 1 && channelCount <= MAX_CHANNELS)) {
    throw new Error(`It has ${channelCount} channels; 1 to ${MAX_CHANNELS} are supported.`);
  }
  if (!(sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE)) {
    throw new Error(`Its sample rate is ${sampleRate} Hz; ${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE} Hz are supported.`);
  }
}

/** Cuts a track's pieces to the frames that are asked for, and leaves silence in the place of damage. */
export function toAudioFile(track: Track): AudioFile {
  const { decode, ...info } = track;
  const { frames, sampleRate, channelCount } = info;
  checkFormat(info);
  if (!(frames > 0)) throw new Error(['It holds no audio.', ...track.warnings].join(' '));
  if (frames > MAX_SECONDS * sampleRate) throw new RangeError('Too long.');
  const warnings = [...track.warnings];
  const reads = new Set<AsyncGenerator>();

  function noteGap(from: number, to: number): void {
    if (to - from <= TIME_SLACK_SECONDS * sampleRate || warnings.length > track.warnings.length) return;
    const place = to < frames ? ` at ${(from / sampleRate).toFixed(1)} s` : '';
    warnings.push(`The file is damaged${place}. Silence replaces what is lost.`);
  }

  async function* read(fromFrame: number): AsyncGenerator<Float32Array[]> {
    const first = Math.max(0, Math.floor(fromFrame));
    if (!(first < frames)) return;
    const newOutput = (frame: number): Piece => {
      const length = Math.min(PIECE_FRAMES, frames - frame);
      return { frame, channels: Array.from({ length: channelCount }, () => new Float32Array(length)) };
    };
    const pieces = decode(first);
    reads.add(pieces);
    let output = newOutput(first);
    let next = first;
    try {
      for await (const piece of pieces) {
        if (endOf(piece) <= next || piece.frame >= frames) continue;
        noteGap(next, piece.frame);
        for (copyOverlap(piece, output, next); endOf(piece) >= endOf(output); copyOverlap(piece, output, next)) {
          // Taken before the yield, as the caller may hand the arrays to another thread.
          const end = endOf(output);
          yield output.channels;
          if (end === frames || !reads.has(pieces)) return;
          output = newOutput(end);
        }
        next = endOf(piece);
      }
      if (!reads.has(pieces)) return;
      if (next === 0) throw new Error('It is damaged: none of its audio can be decoded.');
      noteGap(next, frames);
      for (let end = endOf(output); output.frame < frames; output = newOutput(end), end = endOf(output)) {
        yield output.channels;
      }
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

const endOf = ({ frame, channels }: Piece): number => frame + channels[0].length;

function copyOverlap(source: Piece, target: Piece, fromFrame: number): void {
  const start = Math.max(source.frame, target.frame, fromFrame);
  const end = Math.min(endOf(source), endOf(target));
  if (start >= end) return;
  for (const [c, channel] of target.channels.entries()) {
    channel.set(source.channels[c].subarray(start - source.frame, end - source.frame), start - target.frame);
  }
}
