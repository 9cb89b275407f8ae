import {
  choice,
  continuous,
  decibels,
  defineParams,
  frequency,
  list,
  milliseconds,
  PluginBase,
  type Presets,
  toggle,
} from '@/plugin';
import { DynamicEqProcessor, MAX_BANDS } from './processor';

const Q = { hint: 'Higher is narrower', min: 0.1, max: 20, default: 1, shape: 'exponential' } as const;

const band = {
  type: choice({
    key: 't',
    label: 'Type',
    default: 'bell',
    options: {
      bell: { key: 'b', label: 'Bell' },
      lowShelf: { key: 'l', label: 'Low shelf' },
      highShelf: { key: 'h', label: 'High shelf' },
    },
  }),
  frequency: frequency({ key: 'f', label: 'Frequency', default: 1000, rampMs: 40 }),
  range: decibels({
    key: 'g',
    label: 'Range',
    hint: 'The deepest cut, or the highest boost',
    signed: true,
    minDb: -48,
    maxDb: 48,
    defaultDb: -6,
  }),
  q: continuous({ key: 'q', label: 'Q', ...Q }),
  threshold: decibels({
    key: 'h',
    label: 'Threshold',
    hint: 'The band acts when its sound is above this level',
    minDb: -80,
    maxDb: 0,
    defaultDb: -30,
  }),
  strength: continuous({
    key: 's',
    label: 'Strength',
    hint: 'Decibels of change for each decibel over the threshold. A cut of 1 holds the level still',
    min: 0,
    max: 20,
    default: 0.5,
    step: 0.01,
    shape: { power: 4 },
  }),
  knee: decibels({ key: 'k', label: 'Knee', hint: 'How gently it sets in', minDb: 0, maxDb: 24, defaultDb: 6 }),
  attack: milliseconds({ key: 'a', label: 'Attack', hint: 'How fast it acts', min: 0.1, max: 1000, default: 10 }),
  release: milliseconds({ key: 'l', label: 'Release', hint: 'How fast it lets go', min: 1, max: 3000, default: 120 }),
  hasOwnTrigger: toggle({
    key: 'x',
    label: 'Separate trigger',
    hint: 'Listens to another part of the spectrum than the one it changes',
    affectsOthers: true,
    default: false,
  }),
  triggerFrequency: frequency({ key: 'xf', label: 'Trigger at', default: 1000 }),
  triggerQ: continuous({ key: 'xq', label: 'Trigger Q', ...Q }),
  on: toggle({ key: 'o', label: 'On', default: true }),
};

export const params = defineParams({
  bands: list({ key: 'b', label: 'Band', maxCount: MAX_BANDS, initial: [{ frequency: 3000 }] }, band),
});

export class DynamicEq extends PluginBase<typeof params> {
  readonly key = 'deq';
  readonly name = 'Dynamic EQ';
  readonly description = 'Cuts or boosts a band only while it is loud.';
  readonly explanation =
    'Each band listens to its own part of the spectrum, and moves only when that part rises above the threshold. Use it on sharp S sounds, booming notes or harsh peaks, and the rest of the music stays as it is.';
  readonly params = params;
  readonly Processor = DynamicEqProcessor;
  override readonly presets: Presets<typeof params> = {
    'Softer S sounds': {
      bands: [{ frequency: 7000, q: 1.6, range: -9, threshold: -36, strength: 0.75, attack: 1, release: 50 }],
    },
    'Less boom': { bands: [{ frequency: 110, q: 1.2, range: -8, threshold: -22, attack: 20, release: 250 }] },
    'Less harshness': { bands: [{ frequency: 3200, q: 1.2, range: -5, threshold: -32, attack: 5 }] },
    'More kick': { bands: [{ frequency: 65, q: 1.4, range: 4, threshold: -24, attack: 5, release: 80 }] },
  };
}
