import { LFO_SHAPES } from '@/dsp/lfo-shapes';
import {
  angle,
  choice,
  continuous,
  defineParams,
  frequency,
  gain,
  milliseconds,
  PluginBase,
  type Presets,
  percent,
} from '@/plugin';
import { AutoFilterProcessor } from './processor';

export const params = defineParams({
  source: choice({
    key: 's',
    label: 'Moved by',
    affectsOthers: true,
    default: 'wave',
    options: { wave: { key: 'w', label: 'Wave' }, level: { key: 'l', label: 'Level' } },
  }),
  type: choice({
    key: 't',
    label: 'Type',
    default: 'lowPass',
    options: {
      lowPass: { key: 'l', label: 'Low pass' },
      bandPass: { key: 'b', label: 'Band pass' },
      highPass: { key: 'h', label: 'High pass' },
    },
  }),
  from: frequency({ key: 'a', label: 'From', hint: 'Where the filter rests in silence', default: 300, rampMs: 150 }),
  to: frequency({
    key: 'z',
    label: 'To',
    hint: 'Where loud sound takes it. It may lie below From',
    default: 4000,
    rampMs: 150,
  }),
  resonance: continuous({
    key: 'q',
    label: 'Resonance',
    hint: 'The filter’s Q, which is also its gain at the peak',
    min: 0.5,
    max: 20,
    default: 1.5,
    shape: 'exponential',
  }),
  mix: percent({ key: 'm', label: 'Mix', default: 100 }),
  rate: frequency({ key: 'r', label: 'Rate', min: 0.05, max: 20, default: 0.5 }),
  shape: choice({ key: 'w', label: 'Shape', default: 'sine', options: LFO_SHAPES }),
  stereoPhase: angle({
    key: 'p',
    label: 'Stereo phase',
    hint: 'How far the right channel is ahead of the left',
    max: 180,
    default: 0,
    rampMs: 200,
  }),
  sensitivity: gain({
    key: 'g',
    label: 'Sensitivity',
    hint: 'A level this far below full scale takes the filter all the way',
    signed: false,
    minDb: 0,
    maxDb: 60,
    defaultDb: 10,
    rampMs: 100,
  }),
  attack: milliseconds({ key: 'k', label: 'Attack', min: 1, max: 500, default: 10 }),
  release: milliseconds({ key: 'e', label: 'Release', min: 10, max: 2000, default: 150 }),
});

export class AutoFilter extends PluginBase<typeof params> {
  readonly key = 'wah';
  readonly name = 'Auto Filter';
  readonly description = 'A resonant filter that sweeps by itself or follows the level.';
  readonly explanation =
    'A filter glides between two frequencies, moved by a steady wave or by how loud the music is. Use it for the slow sweeps of dance music, or for the wah of funk guitar.';
  readonly params = params;
  readonly Processor = AutoFilterProcessor;
  override readonly presets: Presets<typeof params> = {
    'Auto wah': { source: 'level', type: 'bandPass', from: 350, to: 2200, resonance: 3, mix: 80 },
    'Slow sweep': { from: 200, to: 12_000, rate: 0.08, shape: 'triangle' },
    Wobble: { from: 120, to: 2500, resonance: 2.5, rate: 4 },
    'Sample and hold': { from: 400, to: 5000, resonance: 4, rate: 6, shape: 'steps', mix: 80 },
  };
}
