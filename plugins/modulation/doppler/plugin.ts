import { continuous, defineParams, frequency, PluginBase, type Presets } from '@/plugin';
import { DopplerProcessor } from './processor';

export const params = defineParams({
  excursion: continuous({
    key: 'e',
    label: 'Excursion',
    hint: 'How far the deepest bass moves the cone at full scale',
    unit: 'mm',
    min: 0,
    max: 500,
    default: 5,
    shape: { power: 4 },
    rampMs: 100,
    toProcessor: (mm) => mm / 1000,
  }),
  resonance: frequency({
    key: 'f',
    label: 'Resonance',
    hint: 'Above it, the cone moves less and less',
    min: 5,
    max: 2000,
    default: 70,
    rampMs: 100,
  }),
  q: continuous({
    key: 'q',
    label: 'Q',
    hint: 'How many times farther the cone moves at its resonance',
    min: 0.01,
    max: 100,
    default: 1.2,
    shape: 'exponential',
  }),
});

export class Doppler extends PluginBase<typeof params> {
  readonly key = 'doppler';
  readonly name = 'Doppler';
  readonly description = 'Bass bends the pitch of the treble, as on one speaker cone.';
  readonly explanation =
    'A cone that swings with the bass carries the treble towards you and away again, which roughens it in time with the music. Use it to hear how a small full-range speaker strains, or exaggerate it for a gargling effect.';
  readonly params = params;
  readonly Processor = DopplerProcessor;
  override readonly presets: Presets<typeof params> = {
    'Large woofer': { excursion: 3, resonance: 35, q: 0.8 },
    'Small full-range': { excursion: 8, resonance: 110, q: 1.8 },
    Gargle: { excursion: 60, resonance: 90, q: 1.5 },
  };
}
