import { CUT_SHORT, type Piece, type Track } from '../audio-file';
import { ascii, type ByteSource } from '../bytes';
import type { Codec, Packet } from '../codecs/codec';
import { type CodecId, type CodecSetup, openCodec } from '../codecs/open-codec';
import { bisect, firstOf } from './bisect';
import { type Page, packetsByPage, pagesOf } from './ogg-pages';

const SIGNATURES: readonly (readonly [CodecId, string])[] = [
  ['opus', 'OpusHead'],
  ['vorbis', '\x01vorbis'],
  ['flac', '\x7fFLAC'],
];
/** Where Ogg FLAC's first packet holds the stream's header. */
const STREAM_INFO_OFFSET = 17;

/** A recording of a radio stream is a chain of links, each a complete Ogg file. */
export async function openTrack(file: ByteSource, start: number): Promise<Track> {
  const last = await lastPage(file, start, file.size, () => true);
  const opening = await openingPages(file, start, file.size);
  if (opening.some(({ serial }) => serial === last?.serial)) return openLink(file, start, file.size);

  const starts = [start];
  let wasFirst = true;
  for await (const { offset, isFirst } of pagesOf(file, start, file.size)) {
    if (isFirst && !wasFirst) starts.push(offset);
    wasFirst = isFirst;
  }
  const links: Track[] = [];
  for (const [i, from] of starts.entries()) links.push(await openLink(file, from, starts[i + 1] ?? file.size));
  return joinLinks(links);
}

function joinLinks(all: readonly Track[]): Track {
  const [first] = all;
  const links = all.filter((link) => link.sampleRate === first.sampleRate && link.channelCount === first.channelCount);
  const warnings = new Set(links.flatMap((link) => link.warnings));
  if (links.length < all.length) warnings.add('Parts of the file have another rate or channel count, and are skipped.');

  async function* decode(fromFrame: number): AsyncGenerator<Piece> {
    let origin = 0;
    for (const link of links) {
      const pieces = fromFrame < origin + link.frames ? link.decode(Math.max(0, fromFrame - origin)) : [];
      for await (const { frame, channels } of pieces) {
        const end = Math.max(0, link.frames - frame);
        yield { frame: origin + frame, channels: channels.map((channel) => channel.subarray(0, end)) };
      }
      origin += link.frames;
    }
  }
  return { ...first, frames: links.reduce((sum, link) => sum + link.frames, 0), warnings: [...warnings], decode };
}

async function openLink(file: ByteSource, start: number, end: number): Promise<Track> {
  const { serial, setup, firstAudio } = await readHeaders(file, start, end);
  const codec = await openCodec(setup, firstAudio.packets, {});
  const isTimed = (page: Page): boolean => page.serial === serial && page.granule >= 0;
  const last = (await lastPage(file, start, end, isTimed)) ?? firstAudio.page;
  // A stream that was joined in the middle starts above zero.
  const startGranule = firstAudio.page.granule - sum(firstAudio.packets.map(codec.frameCounter()));
  const origin = Math.max(0, startGranule) + (codec.delayFrames ?? 0);

  async function* decode(fromFrame: number): AsyncGenerator<Piece> {
    const granule = origin + fromFrame - codec.preRollFrames;
    const offset = await pageBefore(file, start, end, isTimed, (page) => page.granule <= granule);
    const pages = packetsByPage(pagesOf(file, offset, end), serial);
    yield* codec.decode(timedPackets(pages, codec, firstAudio.page.offset, origin));
  }

  const { name, sampleRate, channelCount, bitsPerSample } = codec;
  const formatName = name === 'Opus' ? name : `Ogg ${name}`;
  const warnings = last.isLast ? [] : [CUT_SHORT];
  return { formatName, sampleRate, channelCount, bitsPerSample, frames: last.granule - origin, warnings, decode };
}

async function* timedPackets(
  pages: ReturnType<typeof packetsByPage>,
  codec: Codec,
  audioStart: number,
  origin: number,
): AsyncGenerator<Packet> {
  const countFrames = codec.frameCounter();
  let granule = 0;
  for await (const { page, packets } of pages) {
    if (page.offset < audioStart) continue;
    const lengths = packets.map(countFrames);
    const counted = page.granule - sum(lengths);
    // The last page's granule leaves out the padding, so counting back from it can come out too early.
    granule = page.isLast ? Math.max(granule, counted) : counted;
    for (const [i, data] of packets.entries()) {
      yield { data, frame: granule - origin };
      granule += lengths[i];
    }
  }
}

async function readHeaders(file: ByteSource, start: number, end: number) {
  const opening = await openingPages(file, start, end);
  const idOf = ({ body }: Page) => SIGNATURES.find(([, text]) => ascii(body, 0, text.length) === text)?.[0];
  const opener = opening.find(idOf);
  const id = opener && idOf(opener);
  if (opening.length === 0) throw new RangeError('No first page.');
  if (!id) throw new Error('It is an Ogg file with no Vorbis, Opus or FLAC audio.');

  const headers: Uint8Array[] = [];
  const isHeader = (packet: Uint8Array): boolean =>
    id === 'flac' ? packet[0] !== 0xff : headers.length < (id === 'opus' ? 2 : 3);
  for await (const { page, packets } of packetsByPage(pagesOf(file, start, end), opener.serial)) {
    while (packets.length > 0 && isHeader(packets[0])) headers.push(...packets.splice(0, 1));
    if (packets.length === 0) continue;
    const setup: CodecSetup = { id, headers: id === 'flac' ? [opener.body.subarray(STREAM_INFO_OFFSET)] : headers };
    return { serial: opener.serial, setup, firstAudio: { page, packets } };
  }
  throw new Error('It is cut short or empty: it holds no audio.');
}

/** The first page of each stream in a link. */
async function openingPages(file: ByteSource, start: number, end: number): Promise<Page[]> {
  return (await firstOf(pagesOf(file, start, end), 8)).filter((_, i, pages) =>
    pages.slice(0, i + 1).every(({ isFirst }) => isFirst),
  );
}

type PageTest = (page: Page) => boolean;

function pageBefore(
  file: ByteSource,
  start: number,
  end: number,
  counts: PageTest,
  isEarly: PageTest,
): Promise<number> {
  return bisect(start, end, async (from, to) => {
    for await (const page of pagesOf(file, from, to)) if (counts(page)) return isEarly(page) ? page.offset : undefined;
    return undefined;
  });
}

async function lastPage(file: ByteSource, start: number, end: number, counts: PageTest): Promise<Page | undefined> {
  let last: Page | undefined;
  for await (const page of pagesOf(file, await pageBefore(file, start, end, counts, counts), end)) {
    if (counts(page)) last = page;
  }
  return last;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
