import { expect, test } from 'vitest';
import { Saved } from '../saved';
import { converters } from './dynamics';

function convert(name: string, values) {
  const warnings: string[] = [];
  const [{ params }] = [
    converters[name](new Saved(values), { channelCount: 2, warn: (text) => warnings.push(text) }),
  ].flat();
  return { params, warnings };
}

test('half-lives become time constants, and the channels stay unlinked', () => {
  const { params } = convert('Compressor', { th: '-30', rt: 99, at: 10, rl: 100 });
  expect(params).toEqual({ t: -30, r: 20, a: 14.4, l: 144, k: 3, s: 0 });
});

test.each([
  [4, 66],
  [0.5, 14],
])("an expander of ratio %d has the range that EffeTune's limits leave after makeup", (rt, range) => {
  expect(convert('Expander', { rt, gn: 6 }).params.g).toBe(range);
});

test("missing bands take EffeTune's defaults, and corners never fall", () => {
  const { params } = convert('Multiband Compressor', { f1: 400, f2: 150, bands: [{ t: -40, gr: 3 }] });
  expect(params.c).toMatchObject([{ f: 400 }, { f: 400 }, {}, { f: 8000 }]);
  expect(params.b).toMatchObject([{ t: -40, r: 4 }, { t: -22 }, { t: -25 }, { m: 1.5 }, { t: -18, r: 5 }]);
});

test('the ceiling is the threshold plus the margin', () => {
  expect(convert('Brickwall Limiter', { th: -6.1, sm: -0.2, ig: 3, la: 0 })).toEqual({
    params: { i: 3, c: -6.3, a: 1 },
    warnings: [],
  });
});

test.each([40, 'loud'])('a limiter with an input gain of %j opens at its defaults, and says so', (ig) => {
  const { params, warnings } = convert('Brickwall Limiter', { th: -6, ig });
  expect(params).toEqual(convert('Brickwall Limiter', {}).params);
  expect(warnings).toEqual([expect.stringContaining('"ig"')]);
});

test('sustain becomes the output, and an attack beyond our range lowers the threshold', () => {
  expect(convert('Transient Shaper', { gt: 6, gs: 0 }).params).toMatchObject({ a: 6, t: 0 });
  expect(convert('Transient Shaper', { gt: 24, gs: -24 }).params).toMatchObject({ a: 24, t: -13.9, o: -24 });
});
