import { Kick } from '@plugins/instruments/kick/voice';
import { expect, test } from 'vitest';
import { choice, defineParams, gain, integer, list, percent, toggle } from '@/params';
import { breakingChanges, midiSnapshotOf, snapshotOf } from './snapshot';

const level = (more) =>
  gain({ key: 'liquid', label: 'Level', minDb: -60, maxDb: 0, defaultDb: -6, silentAtMin: true, ...more });
const mode = (more) => choice({ key: 'm', label: 'Mode', default: 'a', options: { a: 'A', b: 'B' }, ...more });
const taps = (more, share = 50) =>
  list(
    { key: 't', label: 'Tap', maxCount: 2, initial: [{}], ...more },
    { share: percent({ key: 's', label: 'S', default: share }) },
  );
// Its key has the same hash as that of `level`.
const rival = (more) => toggle({ key: 'costarring', label: 'Rival', default: false, ...more });

function snapshot(changes = {}, options = {}) {
  const fields = Object.entries({ level: level(), mode: mode(), taps: taps(), ...changes }).filter(
    ([, field]) => field,
  );
  return JSON.parse(JSON.stringify({ fx: snapshotOf(defineParams(Object.fromEntries(fields), options)) }));
}

test.each([
  ['a default', { level: level({ defaultDb: 0 }) }, /default was -6 and is 0/],
  ['a key', { level: level({ key: 'l' }) }, /"liquid".*gone/],
  ['a unit', { level: level({ unit: '%' }) }, /unit/],
  ['a narrower range', { level: level({ maxDb: -3 }) }, /no longer covers -60 to 0/],
  ['the value that means silence', { level: level({ specialTexts: [] }) }, /special value/],
  ['a wider range under a modulation', { level: level({ maxDb: 12 }) }, /saved modulations/],
  ['a shape', { level: level({ shape: { power: 2 } }) }, /saved modulations/],
  ['an end to modulation', { level: level({ modulatable: false }) }, /saved modulations/],
  ['rounding', { level: level({ stepped: true }) }, /step/],
  ['a kind', { mode: integer({ key: 'm', label: 'M', min: 0, max: 1, default: 0 }) }, /kind/],
  ['a lost option', { mode: mode({ options: { a: 'A' } }) }, /option "b"/],
  ['a default option', { mode: mode({ default: 'b' }) }, /default/],
  ['a shorter list', { taps: taps({ maxCount: 1 }) }, /range/],
  ['the initial items', { taps: taps({ initial: [] }) }, /default/],
  ['the default of an item', { taps: taps({}, 40) }, /"t\.\*\.s".*default/],
  ['a moved id', { rival: rival() }, /id has moved/],
])('%s breaks saved chains', (_, changes, reason) => {
  expect(breakingChanges(snapshot(), snapshot(changes))).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ['a new name, label and place', { level: undefined, volume: level({ label: 'Volume' }) }],
  ['a new option and a renamed one', { mode: mode({ options: { c: 'C', a: 'A', bee: { key: 'b', label: 'B' } } }) }],
  ['a longer list', { taps: taps({ maxCount: 9 }) }],
  ['a parameter of a later generation', { rival: rival({ generation: 1 }) }],
])('%s does not', (_, changes) => {
  expect(breakingChanges(snapshot(), snapshot(changes))).toEqual([]);
});

test('what cannot be modulated may get a wider range', () => {
  const upTo = (maxDb) => snapshot({ level: level({ maxDb, modulatable: false }) });
  expect(breakingChanges(upTo(0), upTo(12))).toEqual([]);
});

test('a parameter may be retired, and its key then stays taken', () => {
  const retired = snapshot({ mode: undefined }, { reserved: [{ path: 'm' }] });
  expect(breakingChanges(snapshot(), retired)).toEqual([]);
  expect(breakingChanges(retired, snapshot())).toHaveLength(1);
});

test('an effect may come, but not go', () => {
  expect(breakingChanges({}, snapshot())).toEqual([]);
  expect(breakingChanges(snapshot(), {})).toEqual(['The effect "fx" is gone.']);
});

test.each([
  ['notes', { notes: [36] }, /"notes".*was \[36,35\] and is \[36\]/],
  ['controllers', { controllers: { ...new Kick().controllers, tune: 99 } }, /"controller\.t".*was 20 and is 99/],
])('a change to the %s of a voice breaks saved chains', (_, changes, reason) => {
  const [old, now] = [{}, changes].map((more) => ({ kick: midiSnapshotOf(Object.assign(new Kick(), more)) }));
  expect(breakingChanges(old, now)).toEqual([expect.stringMatching(reason)]);
});
