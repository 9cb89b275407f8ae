import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeWithFfmpeg } from '@/cli/ffmpeg-aac';
import { interleave } from '@/media/export/encoder';
import { openAudio } from '@/media/open-audio';
import { noise } from '@/testing';

export const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;

/** Converts many files in one run, as starting ffmpeg costs more than the work. Any complaint of its is an error. */
function convertAll(jobs) {
  if (!hasFfmpeg) return [];
  const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
  try {
    for (const [i, { bytes }] of jobs.entries()) writeFileSync(join(folder, `in${i}`), bytes);
    const inputs = jobs.map(({ from }, i) => `${from} -i in${i}`);
    const outputs = jobs.map(({ to }, i) => `-map ${i}:a ${to} out${i}`);
    const { status, stderr } = spawnSync('ffmpeg', ['-v error', ...inputs, ...outputs].join(' ').split(' '), {
      cwd: folder,
    });
    if (status !== 0 || stderr.length > 0) throw new Error(`ffmpeg: ${stderr}`);
    return jobs.map((_, i) => new Uint8Array(readFileSync(join(folder, `out${i}`))));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Adds to each case the `bytes` that ffmpeg makes of its `channels`. */
export function withEncoded(cases) {
  const jobs = cases.map(({ channels, sampleRate, options }) => ({
    bytes: new Uint8Array(interleave(channels).buffer),
    from: `-f f32le -ar ${sampleRate} -ac ${channels.length}`,
    to: options,
  }));
  const files = convertAll(jobs);
  return cases.map((fields, i) => ({ ...fields, bytes: files[i] }));
}

/** Adds to each case the channels that ffmpeg has `decoded` from its `bytes`. */
export function withDecoded(cases) {
  const files = convertAll(cases.map(({ bytes }) => ({ bytes, from: '-err_detect crccheck', to: '-f f32le' })));
  return cases.map((fields, index) => {
    const count = fields.channels.length;
    const samples = new Float32Array(files[index]?.buffer);
    const decoded = fields.channels.map((_, c) =>
      new Float32Array(samples.length / count).map((_, i) => samples[i * count + c]),
    );
    return { ...fields, decoded };
  });
}

export const encode = (channels, sampleRate, options) => withEncoded([{ channels, sampleRate, options }])[0].bytes;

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
