import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { type Bytes, bigEndian, joinBytes, readBigEndian } from '@/media/bytes';
import type { DecodedAac } from '@/media/codecs/aac';
import { pcmDecoder } from '@/media/codecs/pcm';

// ffmpeg only decodes. It never sees the file, so the trimming is ours and the same as in the browser.
// FLV and AU are the simplest wrappers that carry AAC's header in and the audio's format out.
const ARGUMENTS = '-v quiet -f flv -i pipe:0 -c:a pcm_f32be -f au pipe:1'.split(' ');
const FLV_HEADER = Uint8Array.of(0x46, 0x4c, 0x56, 1, 4, 0, 0, 0, 9, 0, 0, 0, 0);
const FLV_TAG_HEADER_BYTES = 11;
const AU_HEADER_BYTES = 24;

export async function* decodeWithFfmpeg(
  config: Uint8Array,
  packets: AsyncIterable<Uint8Array>,
): AsyncGenerator<DecodedAac> {
  const ffmpeg = spawn('ffmpeg', ARGUMENTS, { stdio: ['pipe', 'pipe', 'ignore'] });
  await once(ffmpeg, 'spawn').catch(() => {
    throw new Error('It is AAC, which the command decodes with ffmpeg. Install ffmpeg and put it on the PATH.');
  });
  let readError: unknown;
  async function* flv(): AsyncGenerator<Uint8Array> {
    yield joinBytes([FLV_HEADER, flvTag(0, config)]);
    for await (const packet of packets) yield flvTag(1, packet);
  }
  const feeding = pipeline(flv, ffmpeg.stdin).catch((error) => {
    if (!/EPIPE|ERR_STREAM/.test(error.code)) readError = error;
  });
  try {
    yield* readAu(ffmpeg.stdout);
  } finally {
    ffmpeg.kill('SIGKILL');
    await feeding;
  }
  if (readError) throw readError;
}

function flvTag(kind: number, data: Uint8Array): Bytes {
  const size = 2 + data.length;
  const header = [Uint8Array.of(8), bigEndian(size, 3), new Uint8Array(7), Uint8Array.of(0xaf, kind)];
  return joinBytes([...header, data, bigEndian(FLV_TAG_HEADER_BYTES + size, 4)]);
}

async function* readAu(stream: AsyncIterable<Uint8Array>): AsyncGenerator<DecodedAac> {
  let bytes: Uint8Array = new Uint8Array();
  let header: Uint8Array | undefined;
  for await (const chunk of stream) {
    bytes = joinBytes([bytes, chunk]);
    if (!header) {
      const dataStart = readBigEndian(bytes, 4, 4);
      if (bytes.length < AU_HEADER_BYTES || bytes.length < dataStart) continue;
      header = bytes;
      bytes = bytes.subarray(dataStart);
    }
    const format = { sampleRate: readBigEndian(header, 16, 4), channelCount: readBigEndian(header, 20, 4) };
    const channels = pcmDecoder({ ...format, coding: 'float', bytesPerSample: 4, isLittleEndian: false })(bytes);
    bytes = bytes.subarray(4 * channels.length * channels[0].length);
    if (channels[0].length > 0) yield { sampleRate: format.sampleRate, channels };
  }
}
