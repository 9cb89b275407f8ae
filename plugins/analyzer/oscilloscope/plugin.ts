import { choice, continuous, decibels, defineParams, milliseconds, PluginBase, type Presets } from '@/plugin';
import { StereoTapProcessor } from '../tap-processors';

const sampleValue = { viewOnly: true, min: -1, max: 1, step: 0.01, default: 0, signed: true };

export const params = defineParams({
  time: milliseconds({
    key: 't',
    label: 'Time',
    hint: 'How much is shown',
    viewOnly: true,
    min: 1,
    max: 200,
    default: 20,
  }),
  zoom: decibels({
    key: 'z',
    label: 'Zoom',
    hint: 'Magnifies quiet waves',
    viewOnly: true,
    signed: true,
    minDb: -12,
    maxDb: 96,
    defaultDb: 3,
    step: 1,
  }),
  offset: continuous({ key: 'o', label: 'Offset', hint: 'Moves the wave up or down', ...sampleValue }),
  traces: choice({
    key: 'c',
    label: 'Show',
    hint: 'Left and right apart, or their average',
    viewOnly: true,
    default: 'stereo',
    options: { stereo: 'Stereo', mono: 'Mono' },
  }),
  mode: choice({
    key: 'm',
    label: 'Trigger',
    hint: 'Without a trigger, Auto shows the wave anyway, and Wait keeps the last picture',
    viewOnly: true,
    default: 'auto',
    options: { auto: 'Auto', wait: 'Wait' },
  }),
  edge: choice({
    key: 'e',
    label: 'Edge',
    viewOnly: true,
    default: 'rising',
    options: { rising: 'Rising', falling: 'Falling' },
  }),
  level: continuous({
    key: 'l',
    label: 'Level',
    hint: 'A sweep starts where the wave crosses this',
    ...sampleValue,
  }),
  holdOff: milliseconds({
    key: 'h',
    label: 'Hold-off',
    hint: 'The pause after each sweep',
    viewOnly: true,
    min: 0,
    max: 1000,
    default: 0,
  }),
});

export class Oscilloscope extends PluginBase<typeof params> {
  readonly key = 'scope';
  readonly name = 'Oscilloscope';
  readonly description = 'Shows the shape of the wave.';
  readonly explanation =
    'Draws the wave itself, held still by starting each sweep where it crosses the trigger level; the sound is not changed. Use it to see what clipping, a limiter or a filter does to the shape.';
  readonly params = params;
  readonly Processor = StereoTapProcessor;
  override readonly presets: Presets<typeof params> = {
    'Bass waves': { time: 80, traces: 'mono' },
    'Catch drum hits': { time: 150, mode: 'wait', level: 0.3, holdOff: 100 },
    'Close up': { time: 3, zoom: 12 },
  };
}
