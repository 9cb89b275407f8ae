import { choice, defineParams, frequency, PluginBase, type Presets, percent } from '@/plugin';
import { CombProcessor } from './processor';
import { LOWEST_HZ } from './response';

export const params = defineParams({
  type: choice({
    key: 't',
    label: 'Type',
    hint: 'One echo carves notches; an echo that is fed back rings in peaks',
    default: 'notches',
    options: { notches: { key: 'n', label: 'Notches' }, peaks: { key: 'p', label: 'Peaks' } },
  }),
  // The echo's pitch bends while its delay moves, and a slow glide keeps the bend small.
  frequency: frequency({
    key: 'f',
    label: 'Frequency',
    hint: 'The distance between the teeth',
    min: LOWEST_HZ,
    default: 440,
    rampMs: 150,
  }),
  depth: percent({
    key: 'd',
    label: 'Depth',
    hint: 'The strength of the echo. Below zero, peaks and notches change places',
    signed: true,
    min: -100,
    default: 50,
  }),
  mix: percent({ key: 'm', label: 'Mix', default: 100 }),
});

export class Comb extends PluginBase<typeof params> {
  readonly key = 'comb';
  readonly name = 'Comb';
  readonly description = 'Evenly spaced peaks and notches, from one very short echo.';
  readonly explanation =
    'The sound is mixed with a copy of itself from an instant earlier, which raises some frequencies and cancels those between them. Use it for a hollow or metallic colour, or to hear what a reflection from a desk does.';
  readonly params = params;
  readonly Processor = CombProcessor;
  override readonly presets: Presets<typeof params> = {
    'Desk reflection': { frequency: 900, depth: 35 },
    Hollow: { frequency: 300, depth: -70 },
    'Metal pipe': { type: 'peaks', frequency: 220, depth: 80, mix: 60 },
  };
}
