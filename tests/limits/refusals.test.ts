// Past each limit of docs/limits.md the command refuses, in a process that is killed if it takes much memory or time.

import { existsSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import lzString from 'lz-string';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { midiFile } from '@/testing/midi-files';
import { tone, wav } from '../browser/support/files';
import { COMMAND, runCapped } from './command';

const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
const write = (name, contents) => writeFileSync(join(folder, name), contents);
beforeEach(() => rmSync(join(folder, 'out.wav'), { force: true }));
afterAll(() => rmSync(folder, { recursive: true }));
write('in.wav', wav('', [tone(1000, -20, 0.01), tone(1000, -20, 0.01)]).buffer);

function render(chain, ...options) {
  if (chain !== undefined) write('chain', chain);
  return runCapped(folder, [COMMAND, 'render', 'in.wav', 'out.wav', '--chain', 'chain', ...options]);
}

function expectRefusal({ status, stderr }, cause) {
  expect(stderr).toMatch(/^error: [^\n]{1,400}\n$/);
  expect(stderr).toMatch(cause);
  expect(status).toBe(1);
  expect(existsSync(join(folder, 'out.wav'))).toBe(false);
}

const listOf = (count, item) => Array.from({ length: count }, (_, i) => item.replace('$', i)).join();
const nested = (depth, open, close) => open.repeat(depth) + close.repeat(depth);
const preset = (effects) => `{"tonepathPreset":1,"chain":{"v":1,"e":[${effects}]}}`;
const link = (terse) => `https://example.com/#c=${lzString.compressToEncodedURIComponent(terse)}`;
const GAIN = '{"t":"gain"}';

test.each([
  ['a long link', () => `https://example.com/#c=${'A'.repeat(20_001)}`, /too long.*20000/],
  ['a link that unpacks to much', () => link(`(v1n'${'a'.repeat(1_000_000)}')`), /unpacks.*1000000/],
  ['nesting in a link', () => link('['.repeat(100_000)), /nested more than 32/],
  ['nested groups', () => preset(nested(9, '{"e":[', ']}')), /nested more than 8/],
  ['nested settings', () => preset(`{"t":"gain","later":${nested(100_000, '[', ']')}}`), /nested more than 64/],
  ['nested EffeTune settings', () => `[{"nm":"Volume","vl":${nested(100_000, '[', ']')}}]`, /nested too deep/],
  ['one effect too many', () => preset(listOf(257, GAIN)), /257 effects.*256/],
  ['a flood of effects in groups', () => preset(listOf(250, `{"e":[${listOf(250, GAIN)}]}`)), /limit is 256/],
  ['a flood of EffeTune effects', () => `[${listOf(300_000, '{"nm":"Volume"}')}]`, /limit is 256/],
  ['a flood of EffeTune presets', () => `{${listOf(1001, '"$":{"plugins":[{"nm":"RS Reverb"}]}')}}`, /limit is 1000/],
  ['a flood of settings', () => preset(`{"t":"gain","later":"${'a'.repeat(4_000_000)}"}`), /more than 4000000/],
  ['a flood of modulations', () => preset(`{"t":"gain","m":[${listOf(65, '{"p":1,"s":1}')}]}`), /64 modulations/],
  ['a flood of presets', () => `{"tonepathPresets":1,"presets":[${listOf(10_001, '{}')}]}`, /limit is 10000/],
  [
    'a flood of effects in EffeTune presets',
    () => `{${listOf(21, `"$":{"plugins":[${listOf(250, '{"nm":"RS Reverb"}')}]}`)}}`,
    /limit is 5000/,
  ],
  ['a flood of effects in EQ text', () => 'GraphicEQ: 20 1; 30 2\n'.repeat(5000), /limit is 256/],
  ['a flood of points', () => `GraphicEQ: ${'20 1;'.repeat(10_001)}`, /more than 10000 points/],
  [
    'an EQ text that includes itself by ever longer paths',
    () => 'Include: ./chain\nPreamp: 0 dB',
    /more than 100 files/,
  ],
  ['a flood of EQ lines', () => 'Preamp: -1 dB\n'.repeat(5001), /up to 5000 lines/],
  ['an endless EQ line', () => `Copy: ${'L=R '.repeat(3_000_000)}`, /up to 1000000 characters/],
  ['an endless EffeTune label', () => `[{"nm":"Section","cm":"${'a'.repeat(4_000_000)}"}]`, /more than 4000000/],
  ['a flood of line ends', () => `${'\r'.repeat(1_000_000)}x`, /not a link/],
])('%s is refused', (_, make, cause) => expectRefusal(render(make()), cause));

test.each([
  ['Preamp: -1 dB\n', /larger than 16 MB/],
  ['{"tonepathPreset":1', /larger than 400 MB/],
])('a file of a gigabyte that begins with %j is refused', (start, cause) => {
  write('chain', start);
  truncateSync(join(folder, 'chain'), 2 ** 30);
  expectRefusal(render(), cause);
});

test.each([
  ['8 MB', Buffer.concat([midiFile([[]]), Buffer.alloc(2 ** 23)])],
  ['6 hours', midiFile([[[0x0fff_ffff, 0x90, 60, 100]]])],
])('a MIDI file of over %s is refused', (limit, bytes) => {
  write('in.mid', bytes);
  expectRefusal(runCapped(folder, [COMMAND, 'render', 'in.mid', 'out.wav']), limit);
});

test('the most jagged curves that fit are thinned in time', () => {
  const line = `GraphicEQ: ${Array.from({ length: 10_000 }, (_, i) => `${20 + i} ${9 * (i % 2)}`).join(';')}\n`;
  // In a group that is off, so that no filters are designed.
  expect(render(`Stage: capture\n${line.repeat(6)}`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('10000 points are thinned'),
  });
});

test('a long device name is not held once for each part of an EQ text', () => {
  const text = `Preamp: -1 dB\nDevice: ${'x'.repeat(900_000)}\n${'If: a\nEndIf:\n'.repeat(2400)}`;
  expect(render(text).status).toBe(0);
});

test('a chain at the limits is played', () => {
  const deepest = nested(8, '{"e":[', ']}');
  expect(render(preset(`${deepest},${listOf(248, GAIN)}`))).toMatchObject({ status: 0, stderr: '' });
});

test("effects that do not fit the engine's memory are named and skipped", () => {
  const { status, stderr } = render(preset(listOf(256, '{"t":"delay"}')), '--rate', '384000');
  expect(stderr).toMatch(/^warning: Delay is skipped\. The chain needs more memory than the engine has\./);
  expect(status).toBe(0);
});

test('an impulse response that is too long is named and skipped', () => {
  write('long.wav', wav('', [tone(100, -60, 21, 8000)], 8000).buffer);
  const { status, stderr } = render('Convolution: long.wav');
  expect(stderr).toMatch(/^warning: Convolver is skipped\. .*up to 20 s/);
  expect(status).toBe(0);
});

test('a recording of hours is not read as an impulse response', () => {
  const { buffer } = wav('', [new Float32Array(1)]);
  buffer.writeUInt32LE(2 ** 30, buffer.indexOf('data') + 4);
  write('hours.wav', buffer);
  truncateSync(join(folder, 'hours.wav'), 44 + 2 ** 30);
  expectRefusal(render('Convolution: hours.wav'), /too long to load/);
});
