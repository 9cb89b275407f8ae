import { DynamicEq, type params } from '@plugins/eq/dynamic-eq/plugin';
import { effectWith } from '@/chain';
import { dbToGain } from '@/dsp';
import { PEAK_RATIO } from '@/dsp/dynamic-gain';
import type { Settings } from '@/params';
import type { Converters } from '../converter';
import { rounded } from '../rounding';
import { Saved } from '../saved';

type Band = NonNullable<Settings<typeof params>['bands']>[number];

const CENTRES_HZ = [100, 300, 1000, 3000, 10_000];
const TYPES = { pk: 'bell', ls: 'lowShelf', hs: 'highShelf' } as const;
/** EffeTune lets go of a boost through two followers in series, which takes about this much longer than through one. */
const SERIES_STRETCH = 1.6;

/**
 * How high a follower settles, in dB above an arbitrary level, for its attack time as a share of its release time.
 * A fit to the mean of its levels for a sine and for Gaussian noise.
 */
const settledDb = (attackShare: number): number => -8 * Math.min(attackShare, 20) ** 0.3;

/** EffeTune's shelves change their Q with their gain. This is the Q at a gain of `db` before doubling. */
function shelfQ(q: number, db: number): number {
  const b = dbToGain(db);
  return 1 / Math.sqrt(Math.max(0.01, (b * b + 1) / q - (b - 1) ** 2));
}

function convertBand(saved: Saved, index: number): Band {
  const type = TYPES[saved.oneOf('ft', 'pk', ['pk', 'ls', 'hs'])];
  const frequency = saved.number('f', CENTRES_HZ[index], 20, 20_000);
  const q = saved.number('q', 1, 0.1, 10);
  const ratio = saved.number('r', 2, 0.1, 100);
  const isCut = ratio >= 1;
  const rangeDb = (isCut ? -1 : 1) * saved.number('mg', 6, 0, 24);
  const scale = type === 'bell' ? 1 : 2;

  const savedAttack = saved.number('a', 10, 0.1, 100);
  const savedRelease = saved.number('rl', 100, 1, 1000);
  // There, a cut deepens at the speed of the release.
  const attack = isCut ? savedRelease : savedAttack;
  const release = isCut ? Math.hypot(savedRelease, savedAttack) : SERIES_STRETCH * savedRelease;
  const readsHigherDb = settledDb(Math.min(attack / release, 1 / PEAK_RATIO)) - settledDb(savedAttack / savedRelease);

  const trigger = {
    triggerFrequency: saved.number('scf', frequency, 20, 20_000),
    triggerQ: saved.number('scq', 1, 0.1, 10),
  };
  const hasOwnTrigger = type !== 'bell' || trigger.triggerFrequency !== frequency || trigger.triggerQ !== q;
  return {
    on: saved.flag('en', index === 2),
    type,
    frequency,
    q: type === 'bell' ? q : rounded(shelfQ(q, rangeDb / 2), 3),
    range: scale * rangeDb,
    strength: rounded(scale * Math.abs(1 - 1 / ratio), 3),
    threshold: rounded(saved.number('th', -18 - 3 * index, -60, 0) + readsHigherDb, 3),
    knee: saved.number('kn', 3, 0, 10),
    attack,
    release: rounded(release, 3),
    ...(hasOwnTrigger && { hasOwnTrigger, ...trigger }),
  };
}

export const converters: Converters = {
  '5Band Dynamic EQ': (saved) => {
    const list = saved.at('bs').length === CENTRES_HZ.length ? saved.at('bs') : new Saved([]);
    return effectWith(new DynamicEq(), { bands: CENTRES_HZ.map((_, index) => convertBand(list.at(index), index)) });
  },
};
