import { CUT_SHORT, type Piece, type Track } from '../audio-file';
import { BufferedReader, type ByteSource, readBigEndian, readBytes } from '../bytes';
import { FrameDecoder, readStreamInfo } from '../codecs/flac-frame';
import { bisect, firstOf } from './bisect';

const STREAM_INFO_BYTES = 34;
const LAST_BLOCK = 0x80;

interface Block extends Piece {
  readonly offset: number;
}

/** Every FLAC frame says where it belongs, so neither opening nor seeking reads more than a few of them. */
export async function openTrack(file: ByteSource, start: number): Promise<Track> {
  const info = readStreamInfo(await readBytes(file, start + 8, STREAM_INFO_BYTES));
  const { sampleRate, channelCount, bitsPerSample } = info;
  const dataStart = await skipMetadata(file, start + 4);
  const decoder = new FrameDecoder(info);
  // Twice the size of uncompressed samples, as a poor encoder can exceed that.
  const maxBlockBytes = 1024 + Math.ceil((info.maxBlockFrames * channelCount * bitsPerSample) / 4);

  /** The sound blocks that start within these bytes. */
  async function* blocks(from: number, to: number): AsyncGenerator<Block> {
    const reader = new BufferedReader(file, 2 ** 17 + 2 * maxBlockBytes);
    for (let offset = from; offset < to; ) {
      const bytes = await reader.read(offset, maxBlockBytes);
      const decoded = decoder.decode(bytes);
      if (decoded) yield { offset, frame: decoded.firstFrame, channels: decoded.channels };
      offset += decoded?.bytes ?? nextSyncCode(bytes);
    }
  }

  async function* blocksAround(frame: number): AsyncGenerator<Block> {
    const offset = await bisect(dataStart, file.size, async (from, to) => {
      const [block] = await firstOf(blocks(from, to), 1);
      return block && block.frame <= frame ? block.offset : undefined;
    });
    yield* blocks(offset, file.size);
  }

  // A file that was cut out of a longer one keeps that one's numbering.
  const [first] = await firstOf(blocks(dataStart, dataStart + 1), 1);
  const origin = first?.frame ?? 0;
  let frames = 0;
  for await (const { frame, channels } of blocksAround(Number.POSITIVE_INFINITY)) {
    frames = frame + channels[0].length - origin;
  }

  async function* decode(fromFrame: number): AsyncGenerator<Piece> {
    for await (const { frame, channels } of blocksAround(origin + fromFrame)) yield { frame: frame - origin, channels };
  }

  const warnings = origin + frames < info.frames ? [CUT_SHORT] : [];
  return { formatName: 'FLAC', sampleRate, channelCount, bitsPerSample, frames, warnings, decode };
}

async function skipMetadata(file: ByteSource, start: number): Promise<number> {
  const reader = new BufferedReader(file, 4096);
  for (let at = start; at + 4 <= file.size; ) {
    const header = await reader.read(at, 4);
    if (header[0] === 0xff) return at;
    at += 4 + readBigEndian(header, 1, 3);
    if (header[0] & LAST_BLOCK) return at;
  }
  return file.size;
}

function nextSyncCode(bytes: Uint8Array): number {
  for (let i = 1; i < bytes.length - 1; i++) if (bytes[i] === 0xff && (bytes[i + 1] & 0xfe) === 0xf8) return i;
  return Math.max(1, bytes.length - 1);
}
