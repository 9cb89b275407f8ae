import {
  type ContinuousParam,
  continuous,
  defineParams,
  frequency,
  PluginBase,
  type Presets,
  percent,
  seconds,
} from '@/plugin';
import { DELAY_RAMP_MS, mix } from '../fields';
import { RotarySpeakerProcessor } from './processor';
import { SPEEDS } from './speeds';

// A switch would rebuild the processor, and the rotors would lose their momentum. So the speeds are numbers.
const speed = (key: string, label: string, hz: number): ContinuousParam =>
  continuous({ key, label, unit: 'Hz', min: 0, max: 14, default: hz, shape: { power: 2 }, step: 0.01 });

export const params = defineParams({
  hornSpeed: speed('h', 'Horn speed', SPEEDS.slow.hornSpeed),
  drumSpeed: speed('r', 'Drum speed', SPEEDS.slow.drumSpeed),
  inertia: seconds({
    key: 'i',
    label: 'Inertia',
    hint: 'The time that the drum takes from rest to Fast. The horn is quicker',
    min: 0.05,
    max: 10,
    default: 3,
  }),
  crossover: frequency({ key: 'x', label: 'Crossover', min: 200, max: 2000, default: 800 }),
  doppler: percent({ key: 'd', label: 'Pitch depth', default: 45, rampMs: DELAY_RAMP_MS }),
  throb: percent({ key: 'a', label: 'Level depth', default: 60 }),
  balance: percent({
    key: 'b',
    label: 'Balance',
    hint: 'Above zero favours the horn, below zero the drum',
    signed: true,
    min: -100,
    default: 0,
  }),
  width: percent({
    key: 'w',
    label: 'Width',
    hint: 'How far apart the microphones are',
    default: 70,
    rampMs: DELAY_RAMP_MS,
  }),
  mix: mix(100),
});

export class RotarySpeaker extends PluginBase<typeof params> {
  readonly key = 'rotary';
  readonly name = 'Rotary Speaker';
  readonly description = 'The spinning horn and drum of an organ cabinet.';
  readonly explanation =
    'Treble comes from a spinning horn and bass from a heavier drum, so that pitch, level and position all circle. Use it for the sound of a Hammond organ, and switch between Slow and Fast to hear the rotors catch up.';
  readonly params = params;
  readonly Processor = RotarySpeakerProcessor;
  override readonly presets: Presets<typeof params> = {
    Fast: SPEEDS.fast,
    'Across the room': { doppler: 30, throb: 30, width: 40 },
    'Close and wide': { ...SPEEDS.fast, doppler: 60, throb: 90, width: 100, balance: 15 },
  };
}
