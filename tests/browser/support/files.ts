// Files for `setInputFiles`, made with none of the app's code.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const RATE = 48_000;
export const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;

export const file = (name, contents) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });

/** Effects in stored form: see docs/formats.md. */
export const preset = (effects, name = 'Chain') =>
  file(`${name}.tonepath`, JSON.stringify({ tonepathPreset: 1, chain: { v: 1, n: name, e: effects } }));

/** It starts at its crest, so that its first sample marks its onset. */
export function tone(hz, peakDb, seconds, rate = RATE) {
  const samples = new Float32Array(Math.round(seconds * rate));
  const peak = 10 ** (peakDb / 20);
  for (let i = 0; i < samples.length; i++) samples[i] = peak * Math.cos((2 * Math.PI * hz * i) / rate);
  return samples;
}

export function noise(seconds, seed = 1) {
  let state = seed;
  return Float32Array.from({ length: seconds * RATE }, () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return state / 2 ** 33;
  });
}

/** 32-bit float. */
export function wav(name, channels, rate = RATE) {
  const count = channels.length;
  const samples = new Float32Array(count * channels[0].length);
  for (const [c, channel] of channels.entries())
    for (let i = 0; i < channel.length; i++) samples[count * i + c] = channel[i];
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const format = words(16, 3 | (count << 16), rate, 4 * count * rate, (4 * count) | (32 << 16));
  const parts = [
    'RIFF',
    words(36 + samples.byteLength),
    'WAVEfmt ',
    format,
    'data',
    words(samples.byteLength),
    samples.buffer,
  ];
  return file(name, Buffer.concat(parts.map((part) => Buffer.from(part))));
}

export const toneWav = (hz, peakDb, seconds, name = 'tone.wav') => wav(name, Array(2).fill(tone(hz, peakDb, seconds)));

/** Writes files to a new folder, and gives what `use` gives. */
export function inFolder(files, use) {
  const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
  try {
    for (const { name, buffer } of files) writeFileSync(join(folder, name), buffer);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Converted by ffmpeg to the format that `name` asks for. */
export const encoded = (name, source, ...options) =>
  inFolder([source], (cwd) => {
    execFileSync('ffmpeg', ['-v', 'error', '-i', source.name, ...options, name], { cwd });
    return file(name, readFileSync(join(cwd, name)));
  });

/** The channels of a 32-bit float WAV file. */
export function samplesOf(bytes, channelCount = 2) {
  const at = bytes.indexOf('data') + 8;
  const all = new Float32Array(Uint8Array.from(bytes.subarray(at, at + bytes.readUInt32LE(at - 4))).buffer);
  return Array.from({ length: channelCount }, (_, c) => all.filter((_, i) => i % channelCount === c));
}
