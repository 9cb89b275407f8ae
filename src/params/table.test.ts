import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { choice, continuous, data, defineParams, frequency, group, integer, list, percent, repeated, toggle } from '.';
import { assignIds } from './ids';

const share = (key, more = {}) => percent({ key, label: key, default: 50, ...more });
const table = defineParams({
  mix: share('m'),
  mode: choice({
    key: 'o',
    label: 'Mode',
    default: 'soft',
    options: { soft: 'Soft', hard: { key: 'h', label: 'Hard' } },
  }),
  tone: group({ key: 't', label: 'Tone' }, { on: toggle({ key: 'o', label: 'On', default: false }) }),
  taps: list(
    { key: 'p', label: 'Tap', minCount: 1, maxCount: 3, initial: [{ level: 10, count: 2 }] },
    { level: share('l'), count: integer({ key: 'c', label: 'Count', min: 1, max: 4, default: 1 }) },
  ),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: ['Low', 'High'] }, (index) => ({
    hz: frequency({ key: 'f', label: 'Frequency', default: [100, 5000][index] }),
  })),
  note: data({
    key: 'n',
    label: 'Note',
    default: '',
    check: (value) => (typeof value === 'string' ? value : undefined),
  }),
});
const { refs } = table;

describe('the stored form', () => {
  test('is empty at the defaults', () => {
    const values = { mix: 50, mode: 'soft', tone: { on: false }, taps: [{ level: 10, count: 2 }], note: '' };
    expect(table.read({})).toEqual({ ...values, bands: [{ hz: 100 }, { hz: 5000 }] });
    expect(table.write(table.read({}))).toEqual({});
  });

  test('uses short keys, and holds only what differs', () => {
    expect(table.write({ mode: 'hard', tone: { on: true }, bands: [{}, { hz: 100 }] })).toEqual({
      o: 'h',
      t: { o: true },
      b: [{}, { f: 100 }],
    });
  });

  test('is empty again once every change is taken back, in any order', () => {
    const { level, count } = refs.taps.items[0];
    const edits = [
      [level, 50],
      [level, 10],
      [count, 3],
      [count, 2],
    ];
    expect(edits.reduce((stored, [ref, value]) => table.set(stored, ref, value), {})).toEqual({});
  });

  test('keeps the old value when given the wrong type', () => {
    expect(table.set({ m: 7 }, refs.mix, '80')).toEqual({ m: 7 });
    expect(table.set({ o: 'h' }, refs.mode, 'unheard')).toEqual({ o: 'h' });
  });

  test('keeps what a later version wrote, and names it', () => {
    const later = { z: 1, m: 150, o: 'new', t: { y: 2 }, p: [{ x: 3 }, {}, {}, { l: 4 }], b: 5 };
    expect(table.set(later, refs.taps.items[0].level, 9)).toEqual({ ...later, p: [{ x: 3, l: 9 }, {}, {}, { l: 4 }] });
    expect(table.unknownPaths(later)).toEqual(['z', 'm', 'o', 't.y', 'p.0.x', 'p.3', 'b']);
  });

  test('lists grow and shrink within their limits', () => {
    const full = [20, 30, 40].reduce((stored, level) => table.addItem(stored, refs.taps, { level }), {});
    const levels = (stored) => table.read(stored).taps.map(({ level }) => level);
    expect(levels(full)).toEqual([10, 20, 30]);
    expect(levels(table.removeItem(full, refs.taps, 1))).toEqual([10, 30]);
    for (const position of [-1, 3]) expect(table.removeItem(full, refs.taps, position)).toEqual(full);
    expect(table.removeItem({}, refs.taps, 0)).toEqual({});
  });

  const leaf = fc.oneof(fc.double(), fc.integer({ min: 0, max: 200 }), fc.constantFrom(true, false, null, 'h', 'hard'));
  const { object: anyStored } = fc.letrec((tie) => ({
    object: fc.dictionary(fc.constantFrom(...'motpbnlcfz'), tie('value'), { maxKeys: 6 }),
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), fc.array(tie('object'), { maxLength: 5 })),
  }));

  test('anything at all reads as complete values, which are stored without loss', () => {
    fc.assert(
      fc.property(anyStored, (stored) => {
        const clean = table.write(table.read(stored));
        expect(table.read(clean)).toEqual(table.read(stored));
        expect(table.unknownPaths(clean)).toEqual([]);
      }),
    );
  });

  test('setting one parameter changes no other', () => {
    fc.assert(
      fc.property(anyStored, fc.constantFrom(...table.params), leaf, (stored, ref, value) => {
        const others = (flat) => flat.toSpliced(ref.index, 1);
        expect(others(table.flatten(table.set(stored, ref, value)))).toEqual(others(table.flatten(stored)));
      }),
    );
  });

  test('the audio thread finds each value at its index', () => {
    const flat = table.flatten(table.write({ mode: 'hard', taps: [{}, { level: 7 }] }));
    expect([refs.mode, refs.taps, refs.taps.items[1].level].map(({ index }) => flat[index])).toEqual(['hard', 2, 7]);
  });
});

describe('ids', () => {
  const idsOf = (fields, options) => {
    const params = defineParams(fields, options);
    return Object.fromEntries(params.params.map((ref) => [ref.path.join('.'), params.idOf(ref)]));
  };
  // These two words have the same FNV-1a hash.
  const [early, late] = ['costarring', 'liquid'];

  test('are the FNV-1a hash of the path, below 2^31', () => {
    expect(idsOf({ a: share('a'), b: share('foobar') })).toEqual({
      a: 0xe40c292c - 2 ** 31,
      foobar: 0xbf9cf968 - 2 ** 31,
    });
  });

  test('are distinct, and do not depend on the order of declaration', () => {
    const paths = fc.uniqueArray(fc.oneof(fc.string(), fc.constantFrom(early, late)));
    fc.assert(
      fc.property(paths, (all) => {
        const ids = assignIds(all.map((path) => ({ path })));
        expect(new Set(ids.values()).size).toBe(all.length);
        expect(assignIds(all.toReversed().map((path) => ({ path })))).toEqual(ids);
      }),
    );
  });

  test('a colliding newcomer moves an old id only if its generation is not raised', () => {
    const { [late]: id } = idsOf({ old: share(late) });
    expect(idsOf({ old: share(late), added: share(early) })[late]).not.toBe(id);
    expect(idsOf({ old: share(late), added: share(early, { generation: 1 }) })[late]).toBe(id);
  });

  test('removing a parameter moves an id only if its key is not reserved', () => {
    const { [late]: id } = idsOf({ gone: share(early), kept: share(late) });
    expect(idsOf({ kept: share(late) })[late]).not.toBe(id);
    expect(idsOf({ kept: share(late) }, { reserved: [{ path: early }] })[late]).toBe(id);
  });
});

const range = { key: 'a', label: 'A', min: 0, max: 1, default: 0 };

test.each([
  [{ a: share('k'), b: share('k') }, /"b" repeats the key "k"/],
  [{ a: share('k1') }, /letters only/],
  [{ a: share('constructor') }, /letters only/],
  [{ a: share('k', { default: 101 }) }, /default/],
  [{ a: continuous({ ...range, max: 0 }) }, /minimum below/],
  [{ a: continuous({ ...range, shape: 'exponential' }) }, /above zero/],
  [{ a: continuous({ ...range, shape: { power: 0 } }) }, /power/],
  [{ a: choice({ ...range, default: 'x', options: { x: 'X', y: { key: 'x', label: 'Y' } } }) }, /same key/],
  [{ a: list({ key: 'a', label: 'A', maxCount: 1, initial: [{}, {}] }, {}) }, /more items/],
  [{ a: share('old') }, /"old" is reserved/],
  [{ a: group({ key: 'old', label: 'A' }, { b: share('b') }) }, /"old" is reserved/],
])('a wrong declaration is refused by name (%#)', (fields, message) => {
  expect(() => defineParams(fields, { reserved: [{ path: 'old' }] })).toThrow(message);
});
