import { params as panel } from '@plugins/basics/channel-panel/plugin';
import { params as matrix } from '@plugins/basics/matrix/plugin';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import type { Json } from '@/params';
import { openEntries } from '../index';

const convert = (entry: Json) => allEffects(openEntries([entry]).chain)[0];

test.each([
  [{ nm: 'Volume', vl: '-99' }, 'gain', { g: -60 }],
  [{ nm: 'Stereo Balance', bl: -0.07 }, 'bal', { b: -7 }],
  [{ nm: 'DC Offset', of: 0.035 }, 'dc', { o: 3.5 }],
  [{ nm: 'Time Alignment', dl: 250 }, 'align', { d: 100 }],
  [{ nm: 'Matrix' }, 'matrix', {}],
  [{ nm: 'Matrix', mx: '' }, 'matrix', { c: [] }],
  [{ nm: 'Stereo Blend' }, 'width', { w: 60 }],
  [{ nm: 'Stereo Blend', stereo: -100 }, 'width', { s: true }],
  [{ nm: 'MS Matrix', md: 1, sw: 1, sg: 30 }, 'ms', { d: 'd', s: 18, x: true }],
  [{ nm: 'Crossfeed Filter' }, 'xfeed', { l: -6, d: 0.291666667, c: 0 }],
  [{ nm: 'Multiband Balance', f1: 400, f2: 200 }, 'mbal', { x: [{ f: 400 }, { f: 400 }, {}, {}] }],
])('%j', (entry, type, params) => {
  const effect = convert(entry);
  expect([effect.type, effect.params]).toEqual([type, params]);
});

test('Matrix adds up repeated connections and drops those to channels that cannot exist', () => {
  expect(matrix.read(convert({ nm: 'Matrix', ch: 'A', mx: '0101p2711p1108' }).params)).toEqual({
    size: 8,
    connections: [
      { from: 1, to: 2, gain: expect.closeTo(6.02), invert: false },
      { from: 3, to: 8, gain: 0, invert: true },
    ],
  });
});

test('in MultiChannel Panel flat keys win, and linked channels follow the first of their run', () => {
  const entry = { nm: 'MultiChannel Panel', v: [1, 2, 3, 4, 50], v2: -6, m2: true, l: [false, true], l3: true };
  const { channels } = panel.read(convert(entry).params);
  expect(channels.map(({ gain }) => gain)).toEqual([1, -6, -6, -6, 10, 0, 0, 0]);
  expect(channels.map(({ mute }) => Number(mute))).toEqual([0, 1, 1, 1, 0, 0, 0, 0]);
});
