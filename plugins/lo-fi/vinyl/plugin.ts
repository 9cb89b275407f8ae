import { choice, continuous, decibels, defineParams, gain, PluginBase, type Presets, percent } from '@/plugin';
import { VinylProcessor } from './processor';

const perMinute = (key: string, label: string, max: number, usual: number) =>
  continuous({
    key,
    label,
    unit: 'per min',
    min: 0,
    max,
    default: usual,
    step: 1,
    shape: { power: 2 },
    toProcessor: (count) => count / 60,
  });

const level = (key: string, label: string, maxDb: number, defaultDb: number) =>
  gain({ key, label, minDb: -100, maxDb, defaultDb, silentAtMin: true, signed: false });

export const params = defineParams({
  level: gain({ key: 'l', label: 'Level', hint: 'Of all the noises', minDb: -40, maxDb: 12, defaultDb: 0 }),
  wear: percent({ key: 'w', label: 'Wear', hint: 'Multiplies the pops, crackles and hiss', max: 200, default: 100 }),
  pops: perMinute('p', 'Pops', 120, 20),
  popLevel: level('pl', 'Pop level', 6, -24),
  crackles: perMinute('c', 'Crackles', 2000, 500),
  crackleLevel: level('cl', 'Crackle level', 0, -40),
  hiss: level('h', 'Hiss', -12, -62),
  rumble: level('r', 'Rumble', -12, -76),
  warmth: decibels({
    key: 't',
    label: 'Warmth',
    hint: "Raises the noises' bass and lowers their treble, as a phono amplifier does",
    minDb: 0,
    maxDb: 20,
    defaultDb: 20,
  }),
  width: percent({ key: 's', label: 'Width', hint: 'Of the noises; the music stays as it is', default: 50 }),
  reaction: percent({ key: 'a', label: 'Reaction', hint: 'More pops and crackles in loud passages', default: 25 }),
  reactsTo: choice({
    key: 'm',
    label: 'Reacts to',
    default: 'treble',
    options: { treble: { key: 't', label: 'Treble' }, level: { key: 'l', label: 'Level' } },
  }),
});

export class Vinyl extends PluginBase<typeof params> {
  readonly key = 'vinyl';
  readonly name = 'Vinyl';
  readonly description = 'The pops, crackle, hiss and rumble of a record.';
  readonly explanation =
    'The noises of a needle in a groove are laid under the music, which itself stays untouched. Use it for the mood of a record, and add Wow and Flutter for an unsteady turntable.';
  readonly params = params;
  readonly Processor = VinylProcessor;
  override readonly presets: Presets<typeof params> = {
    'New pressing': { pops: 4, popLevel: -32, crackles: 120, crackleLevel: -46, hiss: -70, rumble: -82 },
    'Flea market': { wear: 170, pops: 40, popLevel: -20, crackles: 1000, crackleLevel: -35, hiss: -60 },
    Shellac: { pops: 50, popLevel: -32, crackles: 2000, crackleLevel: -42, hiss: -48, warmth: 8, width: 0 },
  };
}
