import { CUT_SHORT, NOT_AUDIO, PARTS_SKIPPED, type Track } from '../audio-file';
import { type ByteSource, bigEndian } from '../bytes';
import { AAC_RATES } from '../codecs/aac';
import { type DecodeOptions, openCodec } from '../codecs/open-codec';
import { scanFrames } from './frame-scan';
import { PacketTable } from './packet-table';

/** Bare AAC, as radio streams send it. It does not state the encoder's delay. */
export async function openTrack(file: ByteSource, start: number, options: DecodeOptions): Promise<Track> {
  const table = new PacketTable(file);
  const { first, hasGap, endsInFrame } = await scanFrames(file, start, readHeader, (offset, { bytes, headerBytes }) =>
    table.add(offset + headerBytes, bytes - headerBytes, 1024),
  );
  if (!first) throw new Error(NOT_AUDIO);
  const codec = await openCodec(
    { id: 'aac', headers: [bigEndian(first.config, 2)] },
    await table.firstPackets(),
    options,
  );
  const framesPerTick = codec.sampleRate / first.sampleRate;
  const warnings = hasGap ? [PARTS_SKIPPED] : endsInFrame ? [CUT_SHORT] : [];
  return table.toTrack(codec, { delay: 0, frames: table.duration * framesPerTick, warnings, framesPerTick });
}

function readHeader(data: Uint8Array, at: number) {
  if (at + 7 > data.length || data[at] !== 0xff || (data[at + 1] & 0xf6) !== 0xf0) return undefined;
  const objectType = (data[at + 2] >> 6) + 1;
  const rateIndex = (data[at + 2] >> 2) & 15;
  const layout = ((data[at + 2] & 1) << 2) | (data[at + 3] >> 6);
  const bytes = ((data[at + 3] & 3) << 11) | (data[at + 4] << 3) | (data[at + 5] >> 5);
  const headerBytes = data[at + 1] & 1 ? 7 : 9;
  if (rateIndex >= AAC_RATES.length || bytes <= headerBytes) return undefined;
  const config = (objectType << 11) | (rateIndex << 7) | (layout << 3);
  return { bytes, headerBytes, config, sampleRate: AAC_RATES[rateIndex] };
}
