import { Application, createEncoder as createLibopus } from 'libopus-wasm';
import type { Channels } from '@/dsp/limits';
import { type Bytes, joinBytes, littleEndian } from '../bytes';
import { oggCrc } from '../crc';
import { Blocker, type Encoder, type EncoderSettings, interleave } from './encoder';
import { flacPicture, type OutputTags, vorbisComments } from './tag-writers';

const SAMPLE_RATE = 48_000;
const PACKET_FRAMES = 960;
const BITS_PER_SECOND_AND_CHANNEL = 96_000;
/** Half a second. A packet takes at most 6 of a page's 255 segments. */
const PACKETS_PER_PAGE = 25;
const MAX_SEGMENTS = 255;
/** Any number will do; a fixed one makes the same input give the same file. */
const SERIAL = 0x546f_6e65;
const FLAGS = { none: 0, continued: 1, first: 2, last: 4 };

/** Writes Ogg Opus (RFC 7845). */
export async function createEncoder({ channelCount, frames, tags }: EncoderSettings): Promise<Encoder> {
  const opus = await createLibopus({
    application: Application.Audio,
    sampleRate: SAMPLE_RATE,
    channels: channelCount > 1 ? 2 : 1,
    frameSize: PACKET_FRAMES,
    bitrate: BITS_PER_SECOND_AND_CHANNEL * channelCount,
    vbr: true,
    vbrConstraint: false,
  });
  const delay = opus.getLookahead();
  const pages = new PageWriter();
  const head = [Uint8Array.of(1, channelCount), littleEndian(delay, 2), littleEndian(SAMPLE_RATE, 4), '\0\0\0'];
  const header = joinBytes([
    pages.write([joinBytes(['OpusHead', ...head])], 0, FLAGS.first),
    pages.write([commentPacket(tags)], 0, FLAGS.none),
  ]);

  const blocker = new Blocker(channelCount, PACKET_FRAMES);
  const waiting: Uint8Array[] = [];
  let granule = 0;
  function encode(channels: Channels): Bytes {
    waiting.push(...blocker.push(channels, (block) => opus.encodeFloat(interleave(block))));
    const full: Bytes[] = [];
    // At least one packet stays for the last page.
    while (waiting.length > PACKETS_PER_PAGE) {
      granule += PACKETS_PER_PAGE * PACKET_FRAMES;
      full.push(pages.write(waiting.splice(0, PACKETS_PER_PAGE), granule, FLAGS.none));
    }
    return joinBytes(full);
  }
  function finish(): Bytes {
    const silence = new Float32Array(Math.ceil((frames + delay) / PACKET_FRAMES) * PACKET_FRAMES - frames);
    return joinBytes([encode(Array(channelCount).fill(silence)), pages.write(waiting, frames + delay, FLAGS.last)]);
  }
  return { header: () => header, encode, finish, free: () => opus.free() };
}

function commentPacket(tags: OutputTags): Bytes {
  const base64 = (bytes: Bytes): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const picture = tags.cover ? [`METADATA_BLOCK_PICTURE=${base64(flacPicture(tags.cover))}`] : [];
  return joinBytes(['OpusTags', vorbisComments(tags, picture)]);
}

class PageWriter {
  private sequence = 0;

  /** One page, or several for a single packet that is too large for one. */
  write(packets: readonly Uint8Array[], granule: number, flags: number): Bytes {
    const lacing = packets.flatMap(({ length }) => [
      ...Array<number>(Math.floor(length / 255)).fill(255),
      length % 255,
    ]);
    let body = joinBytes(packets);
    const pages: Bytes[] = [];
    while (lacing.length > 0) {
      const segments = lacing.splice(0, MAX_SEGMENTS);
      const size = segments.reduce((sum, length) => sum + length);
      const page = joinBytes([
        'OggS\0',
        Uint8Array.of(pages.length > 0 ? FLAGS.continued : flags),
        lacing.length > 0 ? new Uint8Array(8).fill(0xff) : littleEndian(granule, 8),
        littleEndian(SERIAL, 4),
        littleEndian(this.sequence++, 4),
        Uint8Array.of(0, 0, 0, 0, segments.length, ...segments),
        body.subarray(0, size),
      ]);
      page.set(littleEndian(oggCrc(page), 4), 22);
      pages.push(page);
      body = body.subarray(size);
    }
    return joinBytes(pages);
  }
}
