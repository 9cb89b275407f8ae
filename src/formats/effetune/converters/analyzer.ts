import { LevelMeter } from '@plugins/analyzer/level-meter/plugin';
import { Oscilloscope } from '@plugins/analyzer/oscilloscope/plugin';
import { Spectrogram } from '@plugins/analyzer/spectrogram/plugin';
import { SpectrumAnalyzer } from '@plugins/analyzer/spectrum-analyzer/plugin';
import type { FftSize } from '@plugins/analyzer/spectrum-params';
import { StereoMeter } from '@plugins/analyzer/stereo-meter/plugin';
import { effectWith } from '@/chain';
import type { Converters } from '../converter';
import type { Saved } from '../saved';

const spectrumSettings = (saved: Saved) => ({
  floor: saved.number('dr', -96, -144, -48),
  size: String(2 ** Math.round(saved.number('pt', 12, 8, 14))) as FftSize,
  axis: saved.oneOf('sc', 'log', ['log', 'linear']),
});

export const converters: Converters = {
  'Level Meter': () => effectWith(new LevelMeter()),
  'Spectrum Analyzer': (saved) => effectWith(new SpectrumAnalyzer(), spectrumSettings(saved)),
  Spectrogram: (saved) => effectWith(new Spectrogram(), spectrumSettings(saved)),
  'Stereo Meter': (saved) => effectWith(new StereoMeter(), { window: 1000 * saved.number('wt', 0.1, 0.01, 1) }),
  Oscilloscope: (saved) =>
    effectWith(new Oscilloscope(), {
      time: 1000 * saved.number('dt', 0.01, 0.001, 0.1),
      mode: saved.oneOf('tm', 'Auto', ['Auto', 'Normal']) === 'Normal' ? 'wait' : 'auto',
      level: saved.number('tl', 0, -1, 1),
      edge: saved.oneOf('te', 'Rising', ['Rising', 'Falling']) === 'Falling' ? 'falling' : 'rising',
      holdOff: 1000 * saved.number('ho', 0.0001, 0.0001, 0.01),
      zoom: 0 - saved.number('dl', 0, -96, 0),
      offset: saved.number('vo', 0, -1, 1),
    }),
};
