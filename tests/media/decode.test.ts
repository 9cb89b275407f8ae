import { describe, expect, test } from 'vitest';
import { readWhole } from '@/media/read-whole';
import { isAudio } from '@/media/sniff';
import { differenceDb, peakDb } from '@/testing';
import { encode, errorDb, hasFfmpeg, isSame, open, programme, withDecoded, withEncoded } from './ffmpeg';

const FRAMES = 70_001;
const FRAGMENTS = '-movflags empty_moov+default_base_moof+delay_moov -frag_duration 300000';

const caseOf =
  (frames) =>
  ([formatName, channelCount, sampleRate, options]) => ({
    formatName,
    channelCount,
    sampleRate,
    options,
    channels: programme(channelCount, sampleRate, frames),
  });
const STEREO = { sampleRate: 48_000, channels: programme(2, 48_000, 48_000, -40) };

const LOSSLESS = withDecoded(
  withEncoded(
    [
      ['WAV', 1, 8000, '-f wav -c:a pcm_u8'],
      ['WAV', 8, 384_000, '-f wav -c:a pcm_s24le'],
      ['WAV', 2, 48_000, '-f wav -c:a pcm_f64le -rf64 always'],
      ['AIFF', 2, 44_100, '-f aiff -c:a pcm_s24be'],
      ['AIFF', 2, 22_050, '-f aiff -c:a pcm_s16le'],
      ['AIFF', 1, 96_000, '-f aiff -c:a pcm_f32be'],
      ['FLAC', 2, 44_100, '-f flac -sample_fmt s16 -ch_mode mid_side -lpc_type fixed'],
      ['FLAC', 2, 352_800, '-f flac -sample_fmt s32 -ch_mode right_side -compression_level 12'],
      ['FLAC', 2, 11_025, '-f flac -sample_fmt s32 -ch_mode left_side -frame_size 100'],
      ['FLAC', 8, 48_000, '-f flac -sample_fmt s16'],
      ['Ogg FLAC', 2, 44_100, '-f ogg -c:a flac -page_duration 100000'],
      ['FLAC', 2, 44_100, '-f matroska -c:a flac'],
      ['FLAC', 2, 44_100, '-f mp4 -c:a flac -strict -2'],
      ['ALAC', 1, 44_100, '-f ipod -c:a alac -sample_fmt s16p'],
      ['ALAC', 2, 192_000, '-f ipod -c:a alac -sample_fmt s32p'],
      ['ALAC', 2, 48_000, '-f mov -c:a alac -compression_level 0'],
      ['ALAC', 6, 48_000, '-f ipod -c:a alac -sample_fmt s16p'],
      ['ALAC', 8, 48_000, '-f matroska -c:a alac -sample_fmt s16p -channel_layout 7.1(wide)'],
    ].map(caseOf(30_001)),
  ),
);
const LOSSY = withEncoded(
  [
    ['MP3', 2, 44_100, '-f mp3 -q:a 2'],
    ['MP3', 1, 22_050, '-f mp3 -b:a 32k'],
    ['MP3', 1, 8000, '-f mp3 -b:a 24k'],
    ['AAC', 2, 44_100, '-f ipod -aac_pns 0 -aac_coder fast'],
    ['AAC', 6, 48_000, '-f ipod -aac_pns 0 -aac_coder fast'],
    ['AAC', 1, 48_000, `-f mp4 -aac_pns 0 ${FRAGMENTS}`],
    ['Ogg Vorbis', 2, 44_100, '-f ogg -c:a libvorbis -page_duration 100000'],
    ['Ogg Vorbis', 8, 48_000, '-f ogg -c:a libvorbis -q:a 7'],
    ['Opus', 1, 48_000, '-f opus -frame_duration 60'],
    ['Opus', 6, 48_000, '-f opus'],
    ['Opus', 2, 48_000, '-f webm -c:a libopus -frame_duration 2.5 -b:a 256k'],
    ['Opus', 2, 48_000, '-f webm -c:a libopus -live 1'],
    ['Opus', 2, 48_000, '-f mp4 -c:a libopus'],
  ].map(caseOf(FRAMES)),
);
const UNTRIMMED = withDecoded(
  withEncoded(
    [
      ['AAC', '-f adts -aac_pns 0'],
      ['MP2', '-f mp2'],
      ['Vorbis', '-f webm -c:a libvorbis'],
      ['MP3', '-f mp3 -write_xing 0 -id3v2_version 0'],
    ].map(([formatName, options]) => ({ ...STEREO, formatName, options })),
  ),
);
const REFUSED = withEncoded(
  [
    ['-f wav -c:a pcm_mulaw', 'µ-law'],
    ['-f aiff -c:a pcm_alaw', '"alaw"'],
    ['-f mp4 -c:a ac3', '"ac-3"'],
    ['-f matroska -c:a ac3', '"AC3"'],
    ['-f wav -ar 4000', '4000 Hz'],
  ].map(([options, cause]) => ({ ...STEREO, options, cause })),
);
const INTACT = withEncoded(
  [
    ['-f wav', false],
    ['-f aiff', false],
    ['-f flac', true],
    ['-f mp3', true],
    ['-f ogg -c:a libvorbis -page_duration 100000', true],
    ['-f opus -page_duration 100000', true],
    ['-f ipod -c:a alac -movflags faststart', false],
    ['-f webm -c:a libopus', false],
  ].map(([options, noticesHoles]) => ({ ...STEREO, options, noticesHoles })),
);

async function expectExactSeeks(audio, whole, toleranceDb) {
  for (const frame of [Math.floor(0.71 * audio.frames), audio.frames - 1]) {
    for await (const channels of audio.read(frame)) {
      const expected = whole.at(-1).subarray(frame, frame + 8192);
      expect(channels[0].length).toBe(expected.length);
      expect(differenceDb(channels.at(-1), expected)).toBeLessThanOrEqual(toleranceDb);
      break;
    }
  }
}

describe.skipIf(!hasFfmpeg)('files that ffmpeg wrote', () => {
  test.each(LOSSLESS)('$formatName is bit-exact: $channelCount channels, $sampleRate Hz, $options', async (file) => {
    const { formatName, channelCount, sampleRate, bytes, decoded } = file;
    const audio = await open(bytes);
    const whole = await readWhole(audio);
    expect(isAudio(bytes)).toBe(true);
    expect(audio).toMatchObject({ formatName, channelCount, sampleRate, frames: 30_001, warnings: [] });
    expect(isSame(whole, decoded)).toBe(true);
    await expectExactSeeks(audio, whole, -Infinity);
  });

  test.each(LOSSY)(
    '$formatName is in place and whole: $channelCount channels, $sampleRate Hz, $options',
    async (file) => {
      const { formatName, channelCount, sampleRate, bytes, channels: original } = file;
      const audio = await open(bytes);
      const whole = await readWhole(audio);
      expect(audio).toMatchObject({ formatName, channelCount, sampleRate, frames: FRAMES, warnings: [] });
      expect(errorDb(whole, original)).toBeLessThan(-15);
      await expectExactSeeks(audio, whole, -90);
    },
  );

  test.each(UNTRIMMED)(
    '$formatName that states no padding is as long as ffmpeg finds it',
    async ({ formatName, bytes, decoded: expected }) => {
      const audio = await open(bytes);
      expect(audio).toMatchObject({ formatName, frames: expected[0].length });
      expect(errorDb(await readWhole(audio), expected)).toBeLessThan(-70);
    },
  );

  test('Ogg files that were chained play one after the other', async () => {
    const original = programme(2, 48_000, FRAMES);
    const parts = [original.map((x) => x.subarray(0, 30_000)), original.map((x) => x.subarray(30_000))];
    const links = parts.map((part, i) => encode(part, 48_000, `-f opus -bitexact -serial_offset ${i}`));
    const audio = await open(Buffer.concat(links));
    const whole = await readWhole(audio);
    expect(audio).toMatchObject({ frames: FRAMES, warnings: [] });
    expect(errorDb(whole, original)).toBeLessThan(-15);
    await expectExactSeeks(audio, whole, -90);
  });

  test.each([
    ['wav', 'pcm_s24le', (bytes) => bytes.writeUInt32LE(0x7fff_effc, bytes.indexOf('data') + 4)],
    ['aiff', 'pcm_s16be', (bytes) => bytes.writeUInt32BE(0x1fc0_0000, bytes.indexOf('COMM') + 10)],
  ])('%s with the size that sox writes into a pipe is whole', async (format, codec, misstate) => {
    const bytes = Buffer.from(encode(programme(2, 8000, 1000), 8000, `-f ${format} -c:a ${codec}`));
    misstate(bytes);
    expect(await open(bytes)).toMatchObject({ frames: 1000, warnings: [] });
  });

  test('HE-AAC has twice the rate that its header begins with, and is trimmed at that rate', async () => {
    const bytes = Buffer.from(encode(programme(2, 24_000, 30_000), 24_000, '-f ipod -aac_pns 0 -aac_coder fast'));
    // No free encoder writes it. ffmpeg's header ends in "no band replication", which becomes "to 48 kHz".
    bytes[bytes.indexOf('56e500', 'hex') + 2] = 0x98;
    const audio = await open(bytes);
    expect(audio).toMatchObject({ sampleRate: 48_000, frames: 60_000 });
    const whole = await readWhole(audio);
    const [{ decoded }] = withDecoded([{ bytes, channels: whole }]);
    expect(errorDb(decoded, whole)).toBeLessThan(-70);
    expect(audio.warnings).toEqual([]);
    await expectExactSeeks(audio, whole, -90);
  });

  test.each(REFUSED)('a file made with $options is refused for what it is', async ({ bytes, cause }) => {
    await expect(open(bytes)).rejects.toThrow(cause);
  });
});

describe.skipIf(!hasFfmpeg).each(INTACT)('a damaged file ($options)', ({ bytes, noticesHoles }) => {
  test('that is cut short plays what is there, and says so', async () => {
    const audio = await open(bytes.subarray(0, Math.floor(0.7 * bytes.length) + 1));
    const intact = (await readWhole(await open(bytes))).map((channel) => channel.subarray(0, audio.frames));
    expect(audio.frames).toBeGreaterThan(20_000);
    expect(isSame(await readWhole(audio), intact)).toBe(true);
    expect(audio.warnings).toEqual([expect.stringContaining('cut short')]);
  });

  if (noticesHoles)
    test('that has a hole plays on, and says so', async () => {
      const audio = await open(bytes.slice().fill(0, 0.55 * bytes.length, 0.6 * bytes.length));
      const whole = await readWhole(audio);
      expect(audio.warnings).toEqual([expect.stringContaining('damaged')]);
      expect(peakDb(whole[0].subarray(-3000))).toBeCloseTo(-8, 0);
    });
});

test.each([
  ['', 'It is empty.'],
  ['Just some words.', 'not audio'],
  ['RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0', 'header is damaged or cut short'],
  ['\0\0\0\x10ftypM4A \0\0\0\0', 'index'],
])('%j is refused', async (text, message) => {
  await expect(open(text)).rejects.toThrow(message);
});
