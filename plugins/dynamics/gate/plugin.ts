import { defineParams, milliseconds, PluginBase, type Presets } from '@/plugin';
import { expanderFields, link } from '../fields';
import { GateProcessor } from './processor';

const { threshold, ratio, attack, ...rest } = expanderFields(
  { threshold: -50, ratio: 10, attack: 1, release: 60 },
  60,
  { min: 1, max: 100 },
);

export const params = defineParams({
  threshold,
  ratio,
  attack,
  hold: milliseconds({
    key: 'h',
    label: 'Hold',
    hint: 'How long it waits before closing',
    min: 0,
    max: 2000,
    default: 50,
  }),
  ...rest,
  link,
});

export class Gate extends PluginBase<typeof params> {
  readonly key = 'gate';
  readonly name = 'Gate';
  readonly description = 'Silences the pauses.';
  readonly explanation =
    'The gate closes when the sound falls below the threshold, so hiss and hum vanish from the pauses. Set the threshold just above the noise, and raise the hold if the ends of words or notes are cut off.';
  readonly params = params;
  readonly Processor = GateProcessor;
  override readonly presets: Presets<typeof params> = {
    Speech: { threshold: -42, ratio: 4, hold: 200, range: 20 },
    'Between tracks': { threshold: -56, attack: 2, release: 300, hold: 1000, range: 40 },
    'Tight drums': { threshold: -24, ratio: 20, attack: 0.2, release: 20, hold: 20, knee: 3 },
  };
}
