import { defineParams, frequency, gain, PluginBase, type Presets, percent } from '@/plugin';
import { HumProcessor } from './processor';

export const params = defineParams({
  frequency: frequency({
    key: 'f',
    label: 'Frequency',
    hint: 'Mains power is 50 Hz in most of the world, and 60 Hz in most of the Americas',
    min: 10,
    max: 400,
    default: 50,
  }),
  level: gain({ key: 'l', label: 'Level', minDb: -100, maxDb: 0, defaultDb: -42, silentAtMin: true }),
  buzz: frequency({
    key: 'b',
    label: 'Buzz',
    hint: 'How far up the harmonics reach',
    min: 100,
    max: 12_000,
    default: 800,
  }),
  even: percent({
    key: 'e',
    label: 'Evens',
    hint: 'The even harmonics, which a rectifier adds. Without them the hum is hollow',
    default: 50,
  }),
  grit: percent({ key: 'g', label: 'Grit', hint: 'Distorts the hum, as a saturated transformer does', default: 0 }),
  highCut: frequency({ key: 'h', label: 'High cut', min: 1000, default: 10_000 }),
  drift: percent({ key: 'd', label: 'Drift', hint: 'A slow wander in pitch and level', default: 10 }),
});

export class Hum extends PluginBase<typeof params> {
  readonly key = 'hum';
  readonly name = 'Hum';
  readonly description = 'The hum and buzz of mains power.';
  readonly explanation =
    'The low drone of the power line is added to every channel, with as much buzz as you like. Use it to suggest a valve amplifier or an old radio, or to recognise a fault in your own system.';
  readonly params = params;
  readonly Processor = HumProcessor;
  override readonly presets: Presets<typeof params> = {
    'Valve amplifier': { frequency: 100, level: -50, buzz: 250, even: 100 },
    'Ground loop, 50 Hz': { buzz: 2500, even: 20 },
    'Ground loop, 60 Hz': { frequency: 60, buzz: 2500, even: 20 },
    'Light dimmer': { frequency: 100, level: -50, buzz: 9000, even: 100, grit: 70 },
  };
}
