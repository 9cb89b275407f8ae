import { Oscilloscope } from '@plugins/analyzer/oscilloscope/plugin';
import { Spectrogram } from '@plugins/analyzer/spectrogram/plugin';
import { SpectrumAnalyzer } from '@plugins/analyzer/spectrum-analyzer/plugin';
import { StereoMeter } from '@plugins/analyzer/stereo-meter/plugin';
import { expect, test } from 'vitest';
import { Saved } from '../saved';
import { converters } from './analyzer';

const valuesOf = (plugin, saved) => plugin.params.read(converters[plugin.name](new Saved(saved)).params);

test.each([new SpectrumAnalyzer(), new Spectrogram()])('$name takes its size as a power of two', (plugin) => {
  expect(valuesOf(plugin, {})).toMatchObject({ size: '4096', floor: -96, axis: 'log', tilt: 0 });
  expect(valuesOf(plugin, { pt: '9', dr: -120, sc: 'linear' })).toMatchObject({
    size: '512',
    floor: -120,
    axis: 'linear',
  });
  expect(valuesOf(plugin, { pt: 99, dr: 0, sc: 'mel' })).toMatchObject({ size: '16384', floor: -48, axis: 'log' });
});

test('seconds become milliseconds, and the level at the edge a zoom', () => {
  const saved = { dt: 0.05, tm: 'Normal', tl: -0.25, te: 'Falling', ho: 0.002, dl: -30, vo: 0.5 };
  const values = { time: 50, mode: 'wait', level: -0.25, edge: 'falling', holdOff: 2, zoom: 30, offset: 0.5 };
  expect(valuesOf(new Oscilloscope(), saved)).toMatchObject(values);
  expect(valuesOf(new StereoMeter(), { wt: 0.5 })).toEqual({ window: 500 });
});
