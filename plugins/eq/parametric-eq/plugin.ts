import type { FilterType } from '@/dsp';
import { type Placement, SLOPE_LABELS } from '@/dsp/filter-sections';
import { choice, continuous, defineParams, frequency, list, PluginBase, type Presets, toggle } from '@/plugin';
import { filterGain, preamp } from '../gains';
import { linearPhase } from './linear-phase';
import { ParametricEqProcessor } from './processor';

const band = {
  type: choice<FilterType>({
    key: 't',
    label: 'Type',
    affectsOthers: true,
    default: 'bell',
    options: {
      bell: { key: 'b', label: 'Bell' },
      lowShelf: { key: 'l', label: 'Low shelf' },
      highShelf: { key: 'h', label: 'High shelf' },
      highPass: { key: 'hp', label: 'High pass' },
      lowPass: { key: 'lp', label: 'Low pass' },
      bandPass: { key: 'bp', label: 'Band pass' },
      notch: { key: 'n', label: 'Notch' },
      allPass: { key: 'a', label: 'All pass' },
    },
  }),
  frequency: frequency({ key: 'f', label: 'Frequency', min: 5, max: 40_000, default: 1000 }),
  gain: filterGain({ key: 'g', label: 'Gain', minDb: -40, maxDb: 40, defaultDb: 0 }),
  q: continuous({
    key: 'q',
    label: 'Q',
    hint: 'Higher is narrower',
    min: 0.025,
    max: 100,
    default: 0.7,
    shape: 'exponential',
  }),
  slope: choice({ key: 's', label: 'Slope', hint: 'How steeply a pass falls', default: '12', options: SLOPE_LABELS }),
  on: toggle({ key: 'o', label: 'On', default: true }),
  placement: choice<Placement>({
    key: 'c',
    label: 'Placement',
    hint: 'Mid is what left and right share; side is how they differ',
    default: 'both',
    options: {
      both: { key: 'b', label: 'Both' },
      left: { key: 'l', label: 'Left' },
      right: { key: 'r', label: 'Right' },
      mid: { key: 'm', label: 'Mid' },
      side: { key: 's', label: 'Side' },
    },
  }),
};

export const params = defineParams({
  preamp,
  autoPreamp: toggle({
    key: 'a',
    label: 'Auto preamp',
    hint: 'Keeps the highest point of the curve from rising above 0 dB, in place of Preamp',
    affectsOthers: true,
    default: false,
  }),
  linearPhase: toggle({
    key: 'l',
    label: 'Linear phase',
    hint: 'Delays all frequencies alike, at the cost of latency',
    default: false,
  }),
  bands: list(
    {
      key: 'b',
      label: 'Band',
      maxCount: 32,
      initial: [
        { frequency: 100 },
        { frequency: 350 },
        { frequency: 1000 },
        { frequency: 3500 },
        { frequency: 10_000 },
      ],
    },
    band,
  ),
});

export class ParametricEq extends PluginBase<typeof params> {
  readonly key = 'eq';
  readonly name = 'Parametric EQ';
  readonly description = 'Boosts or cuts any part of the spectrum.';
  readonly explanation =
    'Each point on the curve raises or lowers the frequencies around it. Use it to correct headphones and speakers, or to shape a recording to your taste.';
  readonly params = params;
  readonly Processor = ParametricEqProcessor;
  override readonly preparation = linearPhase;
  override readonly presets: Presets<typeof params> = {
    'Bass lift': { preamp: -5, bands: [{ type: 'lowShelf', frequency: 105, gain: 5 }] },
    'Clear voices': {
      preamp: -3,
      bands: [
        { type: 'highPass', frequency: 80 },
        { frequency: 300, gain: -2.5, q: 1 },
        { frequency: 2800, gain: 3, q: 0.9 },
      ],
    },
    'Softer treble': {
      bands: [
        { frequency: 3500, gain: -2, q: 1.4 },
        { type: 'highShelf', frequency: 8000, gain: -3 },
      ],
    },
  };
}
