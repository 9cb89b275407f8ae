import { Engine } from '@worklet/engine';
import { describe, expect, test } from 'vitest';
import { toAudioFile } from '@/media/exact-file';
import { exportAudio } from '@/media/export/export-audio';
import { BlobSink } from '@/media/export/sinks';
import { createEncoder as createWavEncoder } from '@/media/export/wav';
import { readWhole } from '@/media/read-whole';
import { readTags } from '@/media/tags';
import { distortionDb, joined, noise, rmsDb, sine, toneDb } from '@/testing';
import { errorDb, hasFfmpeg, isSame, open, programme, withDecoded } from './ffmpeg';

const emptyEngine = (format) => new Engine({ ...format, findPlugin() {}, program: [], onFault() {} });
const onGrid = (channels, bits) =>
  channels.map((x) => x.map((sample) => Math.round(sample * 2 ** (bits - 1)) / 2 ** (bits - 1)));

async function run(channels, sourceRate, job) {
  const info = { formatName: '', sampleRate: sourceRate, channelCount: channels.length, frames: channels[0].length };
  async function* pieces() {
    yield { frame: 0, channels };
  }
  const source = toAudioFile({ ...info, warnings: [], decode: pieces });
  const sink = new BlobSink();
  const report = await exportAudio({ source, sink, startEngine: emptyEngine, fileType: 'wav', ...job });
  const bytes = new Uint8Array(await sink.toBlob('').arrayBuffer());
  return { report, bytes, output: await readWhole(await open(bytes)) };
}

describe.skipIf(!hasFfmpeg)('ffmpeg reads back', () => {
  test.each([
    ['wav', 'f32', 2, 48_000, 24],
    ['wav', 's24', 1, 44_100, 24],
    ['wav', 's16', 6, 48_000, 16],
    ['flac', 's16', 2, 44_100, 16],
    ['flac', 's24', 2, 384_000, 24],
    ['flac', 's24', 8, 12_345, 16],
  ])('%s %s with %i channels at %i Hz bit for bit', async (fileType, sampleFormat, channelCount, rate, bits) => {
    const extremes = Float32Array.from({ length: 4096 }, (_, i) => (i % 3 > 0 ? -1 : 1 - 2 ** -15));
    const parts = programme(channelCount, rate, 20_001).map((x, c) => [
      x,
      noise(8192, -0.01, c),
      new Float32Array(8192),
      extremes,
    ]);
    const input = onGrid(
      parts.map((part) => joined(...part)),
      bits,
    );
    const { bytes, output } = await run(input, rate, { fileType, sampleFormat });
    expect(isSame(withDecoded([{ bytes, channels: input }])[0].decoded, input)).toBe(true);
    expect(isSame(output, input)).toBe(true);
  });

  test.each([
    ['mp3', 2, 44_100, 30_001],
    ['mp3', 1, 22_050, 23_040],
    ['mp3', 2, 8000, 9000],
    ['opus', 2, 48_000, 30_001],
    ['opus', 1, 48_000, 24_000 - 312],
  ])('%s with %i channels at %i Hz in place and at its exact length', async (fileType, channelCount, rate, frames) => {
    const input = programme(channelCount, rate, frames);
    const { bytes, output } = await run(input, rate, { fileType });
    for (const decoded of [output, withDecoded([{ bytes, channels: input }])[0].decoded]) {
      expect(decoded[0].length).toBe(frames);
      expect(errorDb(decoded, input)).toBeLessThan(-25);
    }
  });
});

test('FLAC numbers many blocks rightly, and compresses', async () => {
  const input = onGrid(programme(1, 48_000, 130 * 4096 + 5), 16);
  const { bytes, output } = await run(input, 48_000, { fileType: 'flac' });
  expect(isSame(output, input)).toBe(true);
  expect(bytes.length).toBeLessThan(input[0].length);
});

test('a WAV file of more than 4 GB has an RF64 header that states its length', async () => {
  const settings = { sampleRate: 48_000, channelCount: 2, sampleFormat: 'f32', frames: 6e8, tags: { texts: [] } };
  const header = Buffer.from((await createWavEncoder(settings)).header());
  expect(header.toString('latin1', 0, 4)).toBe('RF64');
  expect([20, 28].map((at) => Number(header.readBigUInt64LE(at)))).toEqual([header.length - 8 + 48e8, 48e8]);
});

test.each(['wav', 'flac', 'mp3', 'opus'])('%s keeps tags and cover, and drops ReplayGain', async (fileType) => {
  const texts = { title: '夜 <i>é</i>', artist: 'AC/DC', album: 'B', date: '1999', comment: 'Live', trackNumber: 7 };
  const picture = Uint8Array.from({ length: 100_000 }, (_, i) => i);
  const tags = { ...texts, trackGainDb: -3, cover: new Blob([picture], { type: 'image/png' }) };
  const { bytes } = await run(programme(2, 48_000, 9000), 48_000, { fileType, tags });
  const read = await readTags(new Blob([bytes]));
  expect(read).toMatchObject(texts);
  expect(read).not.toHaveProperty('trackGainDb');
  expect(Buffer.from(await read.cover.arrayBuffer()).equals(picture)).toBe(true);
});

test('dither carries a tone below the last of 16 bits, without harmonics', async () => {
  const input = sine(48_000, 1000, -100);
  const [output] = (await run([input], 48_000, { sampleFormat: 's16' })).output;
  expect(toneDb(output, 48_000, 1000)).toBeCloseTo(-100, 0);
  expect(distortionDb(output, 48_000, 1000)).toBeLessThan(-20);
  // Rounding and triangular dither together make noise of half a step.
  expect(rmsDb(output.map((sample, i) => sample - input[i]))).toBeCloseTo(20 * Math.log10(2 ** -16), 0);
});

test('the latency is removed, and the tail follows', async () => {
  const latencyFrames = 300;
  function startEngine() {
    const line = new Float32Array(latencyFrames + 128);
    const block = new Float32Array(128);
    function process() {
      line.copyWithin(0, 128).set(block, latencyFrames);
      block.set(line.subarray(0, 128));
    }
    return { channels: [block], latencyFrames, process, dispose() {} };
  }
  const input = noise(9001);
  const { output } = await run([input], 8000, { startEngine, tailSeconds: 0.5, fromFrame: 10, toFrame: 8500 });
  expect(isSame(output, [joined(input.subarray(10, 8500), new Float32Array(4000))])).toBe(true);
});

test('the report has the loudness and true peak of theory, and counts what clips', async () => {
  // EBU Tech 3341: 1 kHz at -23 dBFS on both channels reads -23 LUFS.
  const calibration = sine(48_000, 1000, -23);
  expect((await run([calibration, calibration], 48_000)).report.loudnessLufs).toBeCloseTo(-23, 1);
  // A quarter of the rate at 45 degrees has samples 3 dB below its crests.
  const { report } = await run([sine(48_000, 12_000, 4, 1, Math.PI / 4)], 48_000, { sampleFormat: 's24' });
  expect(report.truePeakDb).toBeCloseTo(4, 0);
  expect(report).toMatchObject({ clippedSamples: 48_000, warnings: [expect.stringContaining('48000 samples clip')] });
});

test('MP3 takes 5.1 at 96 kHz as stereo at 48 kHz, and says so', async () => {
  const { report, output } = await run(programme(6, 96_000, 20_000), 96_000, { fileType: 'mp3' });
  expect(report).toMatchObject({
    sampleRate: 48_000,
    frames: 10_000,
    warnings: [expect.stringContaining('mixed down')],
  });
  expect(output.map(({ length }) => length)).toEqual([10_000, 10_000]);
});

test('progress rises to 1, and a cancelled export stops at once', async () => {
  const shares = [];
  await run([noise(30_000)], 48_000, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted());
  expect(shares.at(-1)).toBe(1);

  const controller = new AbortController();
  let calls = 0;
  const job = { signal: controller.signal, onProgress: () => controller.abort(new Error(`After ${++calls}`)) };
  await expect(run([noise(30_000)], 48_000, job)).rejects.toThrow('After 1');
  expect(calls).toBe(1);
});
