import { afterEach, expect, test, vi } from 'vitest';
import { newChain, newEffect } from '@/chain';
import { renderChain } from '@/testing';
import { SCALE_BY_V, scriptText } from '@/testing/script-text';
import { compileBody } from './bodies';
import { LiveScriptProcessor, outlet } from './processor';
import { storedOf } from './script-plugin';
import { loadHeadless } from './trial';

const RATE = 48_000;
const load = async (code) => (await loadHeadless({ fileName: 'test.js', code, css: '' }))[0];
const withBody = (...parts) => load(scriptText('Test', ...parts));
const constant = (seconds, ...levels) => levels.map((level) => new Float32Array(seconds * RATE).fill(level));
const run = (plugin, effects, input, more = {}) =>
  renderChain(newChain(effects), input, { plugins: [plugin], sampleRate: RATE, ...more }).output;
const play = (plugin, input, params = {}) => run(plugin, [newEffect(plugin.key, { params })], input);

afterEach(() => vi.restoreAllMocks());

test('a body is given what the contract says', async () => {
  const post = vi.spyOn(outlet, 'post');
  const plugin = await withBody(`context.port.postMessage({
    parameters, time, sampleRate, keys: Object.keys(context), isThis: this === context, isPort: port === context.port,
    planar: [data.length, data[127], data[128]], isStrict: (function () { return !this; })() });`);
  const effect = newEffect(plugin.key, { params: { v: 3 }, channels: [1, 2] });
  run(plugin, [effect], constant(0.01, 1, 2, 3));
  expect(post.mock.calls[1][0]).toEqual({
    parameters: { type: 'Test', id: effect.id, enabled: true, v: 3, channelCount: 2, blockSize: 128, sampleRate: RATE },
    time: 128 / RATE,
    sampleRate: RATE,
    keys: ['port'],
    isThis: true,
    isPort: true,
    planar: [256, 2, 3],
    isStrict: true,
  });
});

test.each([
  ['redeclares names', 'const sampleRate = 2; const time = 1; data.fill(sampleRate * time); return data; // end'],
  ['returns another array', 'return new Float32Array(data.length).fill(2);'],
  ['returns nothing', 'data.fill(2);'],
  ['returns something else', 'data.fill(2); return [7];'],
  ['changes its parameters', 'parameters.v++; data.fill(parameters.v);'],
])('a body that %s works', async (_, body) => {
  expect(new Set(play(await withBody(body), constant(0.01, 1))[0])).toEqual(new Set([2]));
});

test('each instance has a context that outlasts a change of settings and being off', async () => {
  const plugin = await withBody('context.first ??= parameters.v; data.fill(10 * context.first + parameters.v);');
  Object.assign(plugin, { Processor: LiveScriptProcessor });
  const [left, right] = [1, 2].map((v) => newEffect(plugin.key, { params: { v }, channels: [v - 1] }));
  const changed = { ...left, params: { v: 5 } };
  const events = [changed, { ...changed, on: false }, changed].map((effect, index) => ({
    atMs: 100 * (index + 1),
    chain: newChain([effect, right]),
  }));
  const output = run(plugin, [left, right], constant(0.4, 0, 0), { events });
  expect([0.099, 0.101, 0.299, 0.399].map((seconds) => output[0][Math.round(seconds * RATE)])).toEqual([11, 15, 0, 15]);
  expect(new Set(output[1])).toEqual(new Set([22]));
});

test.each([
  ['data.fill(0); if (time > 0.005) throw new Error("No.");', 'No.'],
  ['data.fill(time > 0.005 ? Infinity : 0);', 'not finite'],
  ['return time > 0.005 ? new Float32Array(3) : data.fill(0);', '3 samples'],
])('a body that fails costs not one sample: %s', async (body, reason) => {
  const plugin = await withBody(body);
  const onFault = vi.fn();
  const [output] = run(plugin, [newEffect(plugin.key)], constant(0.1, 0.5), { onFault });
  expect(new Set(output.subarray(256))).toEqual(new Set([0.5]));
  expect(onFault.mock.calls).toEqual([[expect.any(Number), expect.stringContaining(reason)]]);
});

test('a second offline render of the same chain starts afresh', async () => {
  const plugin = await withBody('context.n = (context.n ?? 0) + 1; data.fill(context.n);');
  const effects = [newEffect(plugin.key)];
  expect([0, 1].map(() => run(plugin, effects, constant(0.01, 0))[0][0])).toEqual([1, 1]);
});

test('measurements come about every 16 ms, and one that is set only once is not lost', async () => {
  const post = vi.spyOn(outlet, 'post');
  play(await withBody('data.measurements = { time }; return data;'), constant(1, 0));
  expect(post.mock.calls.length).toBeGreaterThan(50);
  expect(post.mock.calls.length).toBeLessThan(64);
  post.mockClear();
  play(
    await withBody('context.n = (context.n ?? 0) + 1; if (context.n < 3) data.measurements = { n: context.n };'),
    constant(1, 0),
  );
  expect(post.mock.calls.map(([{ measurements }]) => measurements.n)).toEqual([1, 2]);
});

test('stored settings cannot supply a processor, an id or a switch', async () => {
  const code = 'data.fill(9);';
  const params = { v: 2, bodyId: 0, body: code, processorString: code, enabled: false, en: false, id: 'x' };
  expect(play(await withBody(SCALE_BY_V), constant(0.01, 1), params)[0][0]).toBe(2);
});

test('a processor that is registered again with the settings follows them', async () => {
  const plugin = await withBody('', "updateParameters() { this.registerProcessor('data.fill(' + this.v + ')'); }");
  await compileBody(plugin.snapshotFor({ v: 4 }).bodyId);
  expect(play(plugin, constant(0.01, 0), { v: 4 })[0][0]).toBe(4);
});

test('settings that the class cannot take are a fault of that effect alone', async () => {
  const plugin = await withBody(SCALE_BY_V, 'setParameters({ list }) { list.sort(); }');
  expect(() => play(plugin, constant(0.01, 1), { list: 5 })).toThrow('It cannot take its settings');
});

test('the base class reaches the hooks of a script, and keeps no names of its own', async () => {
  const plugin = await load(`const NAME = 'Hooked';
    window.Hooked = class extends PluginBase {
      constructor() { super(NAME, ''); this.a = [1]; this.updateParameters(); }
      _setValidatedParameters(p) { super._setValidatedParameters(p); this.a = p.a; this.a.push(3); }
      getParameters() { return { ...super.getParameters(), a: this.a }; }
    }`);
  const stored = { a: [2], ib: 1 };
  const instance = plugin.instantiate(stored, 7);
  expect(instance.getParameters()).toMatchObject({ id: 7, enabled: true, inputBus: 1, a: [2, 3] });
  expect([storedOf(instance), stored.a]).toEqual([{ a: [2, 3], ib: 1 }, [2]]);
  expect([instance.sampleRate, instance.audioContext, instance.params]).toEqual([undefined, undefined, undefined]);
});

test('a constructor that uses the page also runs where there is none', async () => {
  const uses = `const canvas = document.createElement('canvas');
    canvas.getContext('2d').fillRect(0, 0, canvas.width / window.devicePixelRatio, 1);
    while (canvas.firstChild) canvas.removeChild(canvas.firstChild);
    document.querySelectorAll('x').forEach(() => {});
    new IntersectionObserver(() => {}).observe(canvas);
    window.addEventListener('resize', () => {});
    this.createParameterControl('V', 0, 1, 1, 0, () => {}).querySelector('input').value = window.performance.now();`;
  expect(play(await withBody(SCALE_BY_V, '', uses), constant(0.01, 1), { v: 3 })[0][0]).toBe(3);
});

test('a class does not take the place of a global of the same name', async () => {
  const original = URL;
  expect((await load(scriptText('URL', ''))).name).toBe('URL');
  expect(URL).toBe(original);
});
