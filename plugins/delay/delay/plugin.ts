import { choice, defineParams, frequency, gain, milliseconds, PluginBase, type Presets, percent } from '@/plugin';
import { DelayProcessor, LONGEST_MS, LONGEST_PRE_DELAY_MS } from './processor';

/** The delay crossfades to a new time by itself. */
const faded = { rampMs: 0 };

export const params = defineParams({
  mode: choice({
    key: 'y',
    label: 'Mode',
    hint: 'Stereo echoes each side where it is. Ping-pong bounces the whole sound from left to right',
    default: 'stereo',
    options: { stereo: { key: 's', label: 'Stereo' }, pingPong: { key: 'p', label: 'Ping-pong' } },
  }),
  time: milliseconds({ key: 't', label: 'Time', min: 1, max: LONGEST_MS, default: 300, ...faded }),
  feedback: percent({
    key: 'f',
    label: 'Feedback',
    hint: 'The level of each echo against the last',
    max: 99,
    default: 40,
  }),
  rightTime: percent({
    key: 'r',
    label: 'Right time',
    hint: 'Shortens the time of the right side',
    min: 25,
    default: 100,
    ...faded,
  }),
  cross: percent({ key: 'x', label: 'Cross', hint: 'Sends each repeat to the other side', default: 0 }),
  preDelay: milliseconds({
    key: 'p',
    label: 'Pre-delay',
    hint: 'Holds all the echoes back',
    min: 0,
    max: LONGEST_PRE_DELAY_MS,
    default: 0,
    step: 1,
    ...faded,
  }),
  damping: percent({ key: 'a', label: 'Damping', hint: 'How much of each repeat goes through the cuts', default: 100 }),
  lowCut: frequency({ key: 'l', label: 'Low cut', hint: 'Thins each repeat', default: 100 }),
  highCut: frequency({ key: 'h', label: 'High cut', hint: 'Dulls each repeat', default: 6000 }),
  mix: percent({ key: 'm', label: 'Mix', default: 20 }),
  output: gain({ key: 'o', label: 'Output', minDb: -24, maxDb: 12, defaultDb: 0 }),
});

export class Delay extends PluginBase<typeof params> {
  readonly key = 'delay';
  readonly name = 'Delay';
  readonly description = 'Echoes that fade, in place or from side to side.';
  readonly explanation =
    'The sound comes back after a set time, and again and again, a little softer and duller with each repeat. Use a short time to thicken a voice, or a long one for echoes that you can count.';
  readonly params = params;
  readonly Processor = DelayProcessor;
  override readonly presets: Presets<typeof params> = {
    Slapback: { time: 95, feedback: 10, mix: 25 },
    'Ping-pong': { mode: 'pingPong', time: 375, feedback: 55, mix: 25 },
    'Three against four': { time: 500, rightTime: 75, feedback: 45, cross: 20 },
    'Dub echo': { time: 430, feedback: 85, lowCut: 250, highCut: 2200, mix: 28 },
    Canyon: { time: 1200, rightTime: 83, feedback: 50, cross: 60, highCut: 3000 },
  };
}
