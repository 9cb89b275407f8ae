// Past each limit of docs/limits.md the command refuses, in a process that is killed if it takes much memory or time.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import lzString from 'lz-string';
import { afterAll, expect, test } from 'vitest';
import { tone, wav } from '../browser/support/files';
import { COMMAND } from './command';

const HEAP_MB = 256;
const PATIENCE_MS = 45_000;

const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
const write = (name, contents) => writeFileSync(join(folder, name), contents);
afterAll(() => rmSync(folder, { recursive: true }));
write('in.wav', wav('', [tone(1000, -20, 0.01), tone(1000, -20, 0.01)]).buffer);

function render(chain, ...options) {
  rmSync(join(folder, 'out.wav'), { force: true });
  if (chain !== undefined) write('chain', chain);
  const words = [`--max-old-space-size=${HEAP_MB}`, COMMAND, 'render', 'in.wav', 'out.wav', '--chain', 'chain'];
  return spawnSync(process.execPath, [...words, ...options], { cwd: folder, encoding: 'utf8', timeout: PATIENCE_MS });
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
  ['a flood of EQ lines', () => 'Preamp: -1 dB\n'.repeat(1_000_000), /up to 5000 lines/],
  ['a flood of line ends', () => `${'\r'.repeat(1_000_000)}x`, /not a link/],
])('%s is refused', (_, make, cause) => expectRefusal(render(make()), cause));

test('a text file of a gigabyte is refused', () => {
  write('chain', 'Preamp: -1 dB\n');
  truncateSync(join(folder, 'chain'), 2 ** 30);
  expectRefusal(render(), /larger than 16 MB/);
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
