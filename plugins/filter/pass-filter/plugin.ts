import { SLOPE_LABELS } from '@/dsp/filter-sections';
import { choice, defineParams, frequency, group, PluginBase, type Presets, toggle } from '@/plugin';
import { PassFilterProcessor } from './processor';

const CORNER = { key: 'f', label: 'Frequency', min: 5, max: 40_000, rampMs: 40 };

const shape = {
  slope: choice({ key: 's', label: 'Slope', default: '24', options: SLOPE_LABELS }),
  alignment: choice({
    key: 'a',
    label: 'Corner',
    hint: 'Butterworth stays flat the longest, and is 3 dB down at the corner. Linkwitz-Riley is softer, and 6 dB down',
    default: 'butterworth',
    options: {
      butterworth: { key: 'b', label: 'Butterworth' },
      linkwitzRiley: { key: 'l', label: 'Linkwitz-Riley' },
    },
  }),
};

export const params = defineParams({
  highPass: group(
    { key: 'h', label: 'High pass', hint: 'Takes the bass away' },
    {
      on: toggle({ key: 'o', label: 'High pass', hint: 'Takes the bass away', default: true }),
      frequency: frequency({ ...CORNER, default: 80 }),
      ...shape,
    },
  ),
  lowPass: group(
    { key: 'l', label: 'Low pass', hint: 'Takes the treble away' },
    {
      on: toggle({ key: 'o', label: 'Low pass', hint: 'Takes the treble away', default: false }),
      frequency: frequency({ ...CORNER, default: 8000 }),
      ...shape,
    },
  ),
});

export class PassFilter extends PluginBase<typeof params> {
  readonly key = 'pass';
  readonly name = 'Pass Filter';
  readonly description = 'High pass, low pass or band pass, from gentle to very steep.';
  readonly explanation =
    'The high pass takes away what lies below its frequency, the low pass what lies above, and together they leave a band. Use it against rumble or hiss, or to spare a small speaker the bass that it cannot play.';
  readonly params = params;
  readonly Processor = PassFilterProcessor;
  override readonly presets: Presets<typeof params> = {
    'No rumble': { highPass: { frequency: 25 } },
    'Less hiss': { highPass: { on: false }, lowPass: { on: true, frequency: 9000, slope: '12' } },
    Subwoofer: { highPass: { on: false }, lowPass: { on: true, frequency: 80, alignment: 'linkwitzRiley' } },
    Telephone: { highPass: { frequency: 300, slope: '36' }, lowPass: { on: true, frequency: 3400, slope: '48' } },
  };
}
