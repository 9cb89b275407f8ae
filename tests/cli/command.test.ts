import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, watch, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { AS_RECORDED, Convolver } from '@plugins/reverb/convolver/plugin';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { effectWith, newChain, newEffect } from '@/chain';
import { toLink } from '@/formats/link';
import { toPresetFile } from '@/formats/preset-file';
import { joinBytes } from '@/media/bytes';
import { createEncoder } from '@/media/export/wav';
import { readWhole } from '@/media/read-whole';
import { noise, renderChain } from '@/testing';
import { midiFile } from '@/testing/midi-files';
import { COMMAND } from '../limits/command';
import { encode, hasFfmpeg, isSame, open } from '../media/ffmpeg';

const INPUT = [noise(20_001, -6, 1), noise(20_001, -6, 2)];
const compressor = new Compressor();
const CHAIN = newChain([effectWith(compressor, { threshold: -30 })]);

let folder = '';
const path = (name) => join(folder, name);
const run = (words, env) =>
  spawnSync(process.execPath, [COMMAND, ...words.split(' ')], { cwd: folder, encoding: 'utf8', env });

function start(words) {
  const child = spawn(process.execPath, [COMMAND, ...words.split(' ')], { cwd: folder });
  onTestFinished(() => child.kill());
  return child;
}

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
  const wav = await createEncoder({
    sampleRate: 44_100,
    channelCount: 2,
    frames: 20_001,
    sampleFormat: 'f32',
    tags: { texts: [] },
  });
  writeFileSync(path('in.wav'), joinBytes([wav.header(), wav.encode(INPUT)]));
  writeFileSync(path('chain'), toPresetFile(CHAIN));
});
afterEach(() => rmSync(folder, { recursive: true }));

describe('render', () => {
  test('copies the input when there is no chain', () => {
    expect(run('render in.wav out.wav')).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(path('out.wav')).equals(readFileSync(path('in.wav')))).toBe(true);
  });

  test.each(['chain', toLink(CHAIN, 'https://example.com/')])("gives the engine's samples for %s", async (chain) => {
    run(`render in.wav out.wav --chain ${chain}`);
    const { output } = renderChain(CHAIN, INPUT, { plugins: [compressor], sampleRate: 44_100 });
    expect(isSame(await readWhole(await open(readFileSync(path('out.wav')))), output)).toBe(true);
  });

  test('uses the impulse response that a preset file carries', async () => {
    const convolver = effectWith(new Convolver(), {
      ...AS_RECORDED,
      file: { id: '0123456789abcde', name: 'half.wav' },
    });
    const half = { sampleRate: 44_100, channels: [Float32Array.of(0.5, 0, 0, 0)] };
    writeFileSync(path('chain'), toPresetFile(newChain([convolver]), new Map([['0123456789abcde', half]])));
    expect(run('render in.wav out.wav --chain chain')).toMatchObject({ status: 0, stderr: '' });
    const [left] = await readWhole(await open(readFileSync(path('out.wav'))));
    expect(Math.max(...left.map((sample, i) => Math.abs(sample - INPUT[0][i] / 2)))).toBeLessThan(1e-6);
  });

  test('follows an Include from another computer to the file beside the text', () => {
    writeFileSync(path('chain'), 'Include: C:\\APO\\quiet.txt');
    writeFileSync(path('quiet.txt'), 'Preamp: -200 dB');
    expect(run('render in.wav out.wav --chain chain')).toMatchObject({
      stdout: expect.stringContaining('silent'),
      stderr: '',
    });
  });

  test('follows its options, and reports as JSON with the warnings on standard error too', async () => {
    writeFileSync(path('chain'), toPresetFile(newChain([newEffect('unheardOf')])));
    const { stdout, stderr } = run('render in.wav out.FLAC --chain chain --format s16 --rate 88200 --tail 0.5 --json');
    expect(JSON.parse(stdout)).toEqual({
      frames: 84_102,
      sampleRate: 88_200,
      channels: 2,
      loudnessLufs: expect.any(Number),
      truePeakDb: expect.any(Number),
      clippedSamples: 0,
      warnings: [expect.stringContaining('unheardOf')],
    });
    expect(stderr).toMatch(/^warning: .*unheardOf.*\n$/);
    expect(await open(readFileSync(path('out.FLAC')))).toMatchObject({
      formatName: 'FLAC',
      bitsPerSample: 16,
      frames: 84_102,
    });
  });

  test.each([
    ['render in.wav ./in.wav', 'overwrite the input'],
    ['render link.wav in.wav', 'overwrite the input'],
    ['render absent.wav out.wav', 'absent.wav: There is no such file'],
    ['render chain out.wav', 'chain: It is not audio'],
    ['render in.wav absent/out.wav', 'absent/out.wav: There is no such file'],
    ['render in.wav out.xyz', 'must end in .wav'],
    ['render in.wav out.flac --format f32', 'FLAC cannot hold f32'],
    ['render in.wav out.opus --rate 44100', 'Opus cannot hold 44100 Hz'],
    ['render in.wav out.wav --rate 48k', 'from 8000 to 384000'],
    ['render in.wav out.wav --chain https://example.com/#c=x', 'link is damaged'],
    ['rendre in.wav out.wav', 'no command "rendre"'],
  ])('"%s" fails with one line and changes nothing', (words, cause) => {
    symlinkSync('in.wav', path('link.wav'));
    const before = readFileSync(path('in.wav'));
    const { status, stderr } = run(words);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toContain(cause);
    expect(readdirSync(folder).sort()).toEqual(['chain', 'in.wav', 'link.wav']);
    expect(readFileSync(path('in.wav')).equals(before)).toBe(true);
  });

  test('leaves an older output as it was when it is interrupted', async () => {
    writeFileSync(path('out.flac'), 'older');
    const watcher = watch(folder);
    const child = start('render in.wav out.flac --tail 600 --rate 384000');
    await once(watcher, 'change');
    watcher.close();
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(130);
    expect(readdirSync(folder).sort()).toEqual(['chain', 'in.wav', 'out.flac']);
    expect(readFileSync(path('out.flac'), 'utf8')).toBe('older');
  });

  test.skipIf(!hasFfmpeg)('asks for ffmpeg when AAC needs it', () => {
    writeFileSync(path('in.m4a'), encode(INPUT, 44_100, '-f ipod'));
    expect(run('render in.m4a out.wav', { PATH: folder }).stderr).toContain('Install ffmpeg');
  });
});

test('bench prints its two figures', () => {
  const { nsPerFrame, worstBlockUs } = JSON.parse(run('bench --chain chain --json').stdout);
  expect(Math.min(nsPerFrame, worstBlockUs)).toBeGreaterThan(0);
});

test('list gives each effect with its category and parameters', () => {
  const effect = JSON.parse(run('list --json').stdout).find(({ key }) => key === compressor.key);
  expect(effect).toMatchObject({ name: 'Compressor', category: 'Dynamics' });
  expect(effect.parameters).toContainEqual(expect.objectContaining({ name: 'threshold', unit: 'dB', max: 0 }));
});

test('render plays a MIDI file, with a Rack of its own if the chain has none', () => {
  const song = midiFile([
    [
      [0, 0x90, 69, 100],
      [0, 0x99, 36, 100],
      [1000, 0x80, 69, 0],
    ],
  ]);
  writeFileSync(path('song.mid'), song);
  for (const chain of ['', ' --chain chain']) {
    const report = JSON.parse(run(`render song.mid out.wav --json${chain}`).stdout);
    expect(report).toMatchObject({ frames: 144_000, sampleRate: 48_000, channels: 2, clippedSamples: 0, warnings: [] });
    expect(report.truePeakDb).toBeGreaterThan(-30);
    expect(report.loudnessLufs).toBeLessThan(-10);
  }
  writeFileSync(path('cut.mid'), song.subarray(0, -5));
  expect(run('render cut.mid cut.wav')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The MIDI file is damaged'),
  });
  expect(readdirSync(folder)).not.toContain('cut.wav');
});
