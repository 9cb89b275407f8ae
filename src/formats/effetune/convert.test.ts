import { Gain } from '@plugins/basics/gain/plugin';
import { Mute } from '@plugins/basics/mute/plugin';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allEffects, type Chain, effectWith, newChain, unsupportedParts } from '@/chain';
import type { Json } from '@/params';
import { renderChain } from '@/testing';
import { fromLink, toLink } from '../link';
import { toStored } from '../stored-chain';
import type { Converter } from './converter';
import { readEntries } from './entries';
import { convertKeptEffects, openEntries } from './index';
import { hasKeptEffects } from './kept';
import { CONVERTERS } from './registry';

const stored = (...entries: Json[]) => toStored(openEntries(entries).chain).e;
const times = (factor: number, fields = {}) => effectWith(new Gain(), { gain: 20 * Math.log10(factor) }, fields);

test.each([
  [undefined, [0, 1]],
  ['', [0, 1]],
  ['2', [0, 1]],
  [3, [0, 1]],
  ['All', 'all'],
  ['left', [0]],
  ['R', [1]],
  ['8', [7]],
  ['56', [4, 5]],
])('the channel %j selects %j', (ch, channels) => {
  expect(openEntries([{ nm: 'Mute', ch: ch ?? null }]).chain.items).toMatchObject([{ channels }]);
});

test('routing among the parameters counts unless the outer field is there, and the outer switch always wins', () => {
  const parameters = { ib: 1, ob: 2, ch: 'Left', en: true };
  expect(stored({ name: 'Mute', parameters, enabled: false, outputBus: 0 })).toEqual([
    { t: 'mute', x: true, i: 1, c: [0] },
  ]);
});

test('a Section governs the entries up to the next, which keep their own switches', () => {
  const mute = { nm: 'Mute', ch: 'A' };
  expect(
    stored(mute, { nm: 'Section', en: false, cm: 'Off', ib: 9 }, mute, { ...mute, en: false }, { nm: 'Section' }),
  ).toEqual([{ t: 'mute' }, { n: 'Off', x: true, e: [{ t: 'mute' }, { t: 'mute', x: true }] }, { e: [] }]);
});

test('an unknown effect is named, survives a link whole, and is converted once it can be', () => {
  const { chain, warnings } = openEntries([{ nm: 'Halver', ob: 2, ch: 'L', by: { steps: [2] } }]);
  expect([...warnings, ...unsupportedParts(chain, () => undefined)]).toEqual([expect.stringContaining('"Halver"')]);
  const shared = fromLink(toLink(chain, 'https://example.org/'));
  expect(hasKeptEffects(shared)).toBe(true);
  expect(convertKeptEffects(shared).chain).toBe(shared);

  const halver: Converter = (saved) => effectWith(new Gain(), { gain: -3 * saved.at('by').at('steps').number(0, 0) });
  const later = convertKeptEffects(shared, new Map([['Halver', halver]]));
  expect(toStored(later.chain).e).toEqual([{ t: 'gain', p: { g: -6 }, o: 2, c: [0] }]);
  expect(later.warnings).toEqual([]);
});

test('a value that is no number is named, but an absent one is not', () => {
  const { warnings } = openEntries([{ nm: 'Volume' }, { nm: 'Multiband Balance', bands: [{}, { balance: 'n/a' }] }]);
  expect(warnings).toEqual(['Multiband Balance: Its value "bands.1.balance" cannot be read, so the default is used.']);
});

test('an option that EffeTune does not have is named', () => {
  expect(openEntries([{ nm: 'Hi Pass Filter', sl: -18 }]).warnings).toEqual([expect.stringContaining('"sl"')]);
});

test('no converter leaves a long number, and a typed one keeps its digits', () => {
  expect(JSON.stringify(stored(...[...CONVERTERS.keys()].map((nm) => ({ nm }))))).not.toMatch(/\d{11}/);
  expect(stored({ nm: 'Volume', vl: -3.1234567 }, { nm: 'Stereo Balance', bl: 0.07 })).toMatchObject([
    { p: { g: -3.1234567 } },
    { p: { b: 7 } },
  ]);
});

test('a plate on all channels leaves those beyond the first pair alone', () => {
  expect(stored({ nm: 'Dattorro Plate Reverb', ch: 'A' })).toMatchObject([{ c: [0, 1] }]);
});

test('values nested too deep for a link are refused at once', () => {
  const deep = JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`);
  expect(() => openEntries([{ nm: 'Future', deep }])).toThrow('nested');
});

const SERIES = new Map<string, Converter>([
  ['None', () => []],
  ['One', () => times(0.5)],
  ['Two', () => [times(3), times(0.25)]],
  ['Second only', () => times(2, { channels: [1] })],
]);
const FACTORS: Record<string, number[]> = { None: [1, 1], One: [0.5, 0.5], Two: [0.75, 0.75], 'Second only': [1, 2] };

function play(chain: Chain) {
  const run = { plugins: [new Gain(), new Mute()], sampleRate: 48_000 };
  return renderChain(chain, [Float32Array.of(1), Float32Array.of(1)], run).output.map(([sample]) => sample);
}

test('any number of our effects sounds like the one entry that it stands for, on any buses', () => {
  const bus = fc.nat(4);
  const entry = fc.record({
    nm: fc.constantFrom(...SERIES.keys()),
    en: fc.nat(5).map(Boolean),
    ib: bus,
    ob: bus,
    ch: fc.constantFrom('', 'L', 'R'),
  });
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 12, size: 'max' }), (entries) => {
      const { chain, warnings } = convertKeptEffects(newChain(readEntries(entries)), SERIES);
      fc.pre(warnings.length === 0);
      const buses = [1, 0, 0, 0, 0].map((level) => [level, level]);
      for (const { nm, ib, ob, ch } of entries.filter(({ en }) => en)) {
        for (const [place, c] of { '': [0, 1], L: [0], R: [1] }[ch].entries()) {
          buses[ob][c] = FACTORS[nm][place] * buses[ib][c] + (ib === ob ? 0 : buses[ob][c]);
        }
      }
      expect(play(chain)).toEqual(buses[0].map((level) => expect.closeTo(level, 4)));
    }),
    { numRuns: 300 },
  );
});

test('an entry that needs a spare bus when there is none is kept and named', () => {
  const sends = [1, 2, 3, 4].map((ob) => ({ nm: 'One', ob }));
  const returns = [1, 2, 3, 4].map((ib) => ({ nm: 'One', ib }));
  const { chain, warnings } = convertKeptEffects(
    newChain(readEntries([...sends, { nm: 'Two', ob: 1 }, ...returns])),
    SERIES,
  );
  expect(hasKeptEffects(chain)).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/^Two: .*spare bus/)]);
});

test.each([...CONVERTERS.keys()])('%s takes any saved value, and gives settings that can be stored', (nm) => {
  const values = [null, '', 'x', true, -1e300, 0, 1e300, [], [null, {}], {}];
  for (const value of values) {
    // Answers to every key, so that no converter's keys need be listed.
    const params = new Proxy({}, { get: () => value, getOwnPropertyDescriptor: () => ({ configurable: true }) });
    const [kept] = readEntries([{ nm }]);
    const { chain } = convertKeptEffects(newChain([{ ...kept, params } as typeof kept]));
    for (const { params } of allEffects(chain).filter(({ id }) => id !== kept.id)) {
      expect(JSON.parse(JSON.stringify(params))).toEqual(params);
    }
  }
});
