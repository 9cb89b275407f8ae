import { balance, defineParams, PluginBase, type Presets } from '@/plugin';
import { BalanceProcessor } from './processor';

export const params = defineParams({
  // The processor ramps each side by itself: one ramp would turn a corner at the centre, and click.
  balance: balance({ key: 'b', label: 'Balance', rampMs: 0 }),
});

export class Balance extends PluginBase<typeof params> {
  readonly key = 'bal';
  readonly name = 'Balance';
  readonly description = 'Moves the sound to the left or the right.';
  readonly explanation =
    'Turns one side down and leaves the other as it is, so it never clips. Use it when you sit off centre, or when one ear or one driver is weaker.';
  readonly params = params;
  readonly Processor = BalanceProcessor;
  override readonly presets: Presets<typeof params> = {
    'Left by 1 dB': { balance: -11 },
    'Left by 3 dB': { balance: -29 },
    'Right by 1 dB': { balance: 11 },
    'Right by 3 dB': { balance: 29 },
  };
}
