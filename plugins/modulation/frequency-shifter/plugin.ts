import { choice, continuous, defineParams, PluginBase, type Presets } from '@/plugin';
import { direction, mix, output, rate, stereoPhase } from '../fields';
import { FrequencyShifterProcessor } from './processor';

const HERTZ = { unit: 'Hz', min: 0, max: 10_000, shape: { power: 4 }, rampMs: 60 } as const;

export const params = defineParams({
  mode: choice({
    key: 't',
    label: 'Mode',
    hint: 'A ring modulator shifts up and down at once. A sweep seems to rise or fall for ever',
    affectsOthers: true,
    default: 'shift',
    options: {
      shift: { key: 's', label: 'Shift' },
      ring: { key: 'r', label: 'Ring modulator' },
      sweep: { key: 'b', label: 'Endless sweep' },
    },
  }),
  direction: direction(),
  shift: continuous({ key: 'f', label: 'Shift', ...HERTZ, default: 30 }),
  sweepFrom: continuous({
    key: 'a',
    label: 'Sweep from',
    hint: 'The sweep goes from here to Shift',
    ...HERTZ,
    default: 0,
  }),
  rate: rate(0.15, 2, 0.01),
  stereoPhase: stereoPhase(0),
  mix: mix(100),
  output,
});

export class FrequencyShifter extends PluginBase<typeof params> {
  readonly key = 'fshift';
  readonly name = 'Frequency Shifter';
  readonly description = 'Moves every frequency by the same hertz; also a ring modulator.';
  readonly explanation =
    'Every frequency moves by the same number of hertz, so harmonics no longer fit together and the sound turns metallic. Use a hertz or less at half mix for a slow swirl, and more for bells, robots and mistuned radio.';
  readonly params = params;
  readonly Processor = FrequencyShifterProcessor;
  override readonly presets: Presets<typeof params> = {
    'Slow swirl': { shift: 0.4, stereoPhase: 90, mix: 50, output: 2.5 },
    'Mistuned radio': { shift: 140, direction: 'down' },
    Robot: { mode: 'ring', shift: 30, output: 2.5 },
    Bells: { mode: 'ring', shift: 620, mix: 70, output: 3.5 },
    'Endless rise': { mode: 'sweep', shift: 400, rate: 0.1, mix: 70, output: 3.5 },
  };
}
