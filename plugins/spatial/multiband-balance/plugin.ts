import { balance, defineParams, frequency, PluginBase, type Presets, repeated } from '@/plugin';
import { MultibandBalanceProcessor } from './processor';

export const BAND_NAMES = ['Bass', 'Low mid', 'Mid', 'High mid', 'Treble'];
const CROSSOVERS_HZ = [100, 500, 2000, 8000];

export const params = defineParams({
  crossovers: repeated(
    { key: 'x', label: 'Crossover', itemLabels: CROSSOVERS_HZ.map((_, i) => `Crossover ${i + 1}`) },
    (i) => ({
      frequency: frequency({ key: 'f', label: 'Frequency', default: CROSSOVERS_HZ[i], rampMs: 60 }),
    }),
  ),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: BAND_NAMES }, () => ({
    balance: balance({ key: 'b', label: 'Balance' }),
  })),
});

const placed = (...balances: number[]) => ({ bands: balances.map((place) => ({ balance: place })) });

export class MultibandBalance extends PluginBase<typeof params> {
  readonly key = 'mbal';
  readonly name = 'Multiband Balance';
  readonly description = 'Moves each range of frequencies left or right.';
  readonly explanation =
    'Splits the sound into five bands and gives each its own place between left and right. Use it to centre headphones or ears that differ at some pitches only, or to spread a mono recording.';
  readonly params = params;
  readonly Processor = MultibandBalanceProcessor;
  override readonly presets: Presets<typeof params> = {
    'Spread a mono recording': placed(0, -25, 25, -30, 30),
    'Treble to the left': placed(0, 0, 0, -10, -20),
    'Treble to the right': placed(0, 0, 0, 10, 20),
  };
}
