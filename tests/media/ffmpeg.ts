import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeWithFfmpeg } from '@/cli/ffmpeg-aac';
import { interleave } from '@/media/export/encoder';
import { openAudio } from '@/media/open-audio';
import { noise } from '@/testing';

export const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;

/** Runs ffmpeg from one file to another. Any complaint of its is an error. */
function convert(input, inputOptions, outputOptions) {
  const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
  try {
    writeFileSync(join(folder, 'in'), input);
    const words = `-v error ${inputOptions} -i in ${outputOptions} out`.split(/ +/);
    const { status, stderr } = spawnSync('ffmpeg', words, { cwd: folder });
    if (status !== 0 || stderr.length > 0) throw new Error(`ffmpeg ${words.join(' ')}: ${stderr}`);
    return new Uint8Array(readFileSync(join(folder, 'out')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function encode(channels, sampleRate, options) {
  return convert(
    new Uint8Array(interleave(channels).buffer),
    `-f f32le -ar ${sampleRate} -ac ${channels.length}`,
    options,
  );
}

export function decode(bytes, channelCount) {
  const samples = new Float32Array(convert(bytes, '-err_detect crccheck', '-vn -f f32le').buffer);
  return Array.from({ length: channelCount }, (_, c) => samples.filter((_, i) => i % channelCount === c));
}

export const open = (bytes) => openAudio(new Blob([bytes]), { aacDecoder: decodeWithFfmpeg });

/**
 * A rising tone of its own on each channel, so that a shift in time or a swap shows. Its gaps make encoders switch
 * block sizes and code runs of zeros.
 */
export function programme(channelCount, sampleRate, frames, noiseDb = -70) {
  return Array.from({ length: channelCount }, (_, c) =>
    noise(frames, noiseDb, c).map((hiss, i) => {
      const seconds = i / sampleRate;
      const level = Math.max(0, Math.min(1, 6 * Math.sin(7 * seconds + 1) + 4));
      // The fourth channel is the subwoofer's, of which lossy encoders keep only the bass.
      const hz = c === 3 ? 50 : 300 + 170 * c;
      return level * (hiss + 0.4 * Math.sin(2 * Math.PI * hz * seconds * (1 + seconds / 10)));
    }),
  );
}

/** The error's power relative to the signal's, on the channel where it is worst. */
export function errorDb(actual, expected) {
  const power = (samples) => samples.reduce((sum, sample) => sum + sample * sample, 1e-9);
  const ratios = expected.map(
    (channel, c) => power(channel.map((sample, i) => sample - actual[c][i])) / power(channel),
  );
  return 10 * Math.log10(Math.max(...ratios));
}

export const isSame = (actual, expected) =>
  actual.length === expected.length &&
  expected.every((channel, c) => channel.length === actual[c].length && channel.every((x, i) => x === actual[c][i]));
