import { choice, defineParams, frequency, gain, integer, PluginBase, type Presets, repeated, toggle } from '@/plugin';
import { MAX_BANDS } from './bands';
import { preparation } from './preparation';
import { CrossoverProcessor } from './processor';

const SLOPES = [12, 24, 36, 48, 60, 72, 84, 96, 144, 192, 288, 384];
const slopeOptions = Object.fromEntries(SLOPES.map((slope) => [slope, `${slope} dB/oct`]));
const DEFAULT_HZ = [250, 2500, 8000];

export const params = defineParams({
  bandCount: integer({ key: 'n', label: 'Bands', min: 2, max: MAX_BANDS, default: 2, affectsOthers: true }),
  linearPhase: toggle({
    key: 'l',
    label: 'Linear phase',
    hint: 'The bands add up to the very same waveform, at the cost of latency',
    default: false,
  }),
  points: repeated({ key: 'x', label: 'Point', itemLabels: ['Point 1', 'Point 2', 'Point 3'] }, (index) => ({
    frequency: frequency({
      key: 'f',
      label: 'Frequency',
      min: 10,
      max: 40_000,
      default: DEFAULT_HZ[index],
      rampMs: 80,
    }),
    slope: choice({ key: 's', label: 'Slope', options: slopeOptions, default: '24' }),
  })),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: ['Band 1', 'Band 2', 'Band 3', 'Band 4'] }, () => ({
    gain: gain({ key: 'g', label: 'Gain', minDb: -60, maxDb: 12, defaultDb: 0, silentAtMin: true }),
    invert: toggle({
      key: 'i',
      label: 'Invert',
      hint: 'For a driver that is wired the other way round',
      default: false,
    }),
  })),
});

export class Crossover extends PluginBase<typeof params> {
  readonly key = 'xover';
  readonly name = 'Crossover';
  readonly description = 'Splits stereo into bands for separate speakers.';
  readonly explanation =
    'The lowest band goes to channels 1 and 2, the next to 3 and 4, and so on, to drive a subwoofer or each driver of a speaker from its own amplifier. With too few channels the bands are added up again, so you can still set their levels by ear.';
  readonly params = params;
  readonly Processor = CrossoverProcessor;
  override readonly preparation = preparation;
  override readonly presets: Presets<typeof params> = {
    Subwoofer: { points: [{ frequency: 80 }] },
    'Two-way': { points: [{ frequency: 2200 }] },
    'Three-way': { bandCount: 3, points: [{ frequency: 300 }, { frequency: 2800 }] },
    'Steep, linear phase': { linearPhase: true, points: [{ frequency: 1800, slope: '96' }] },
  };
}
