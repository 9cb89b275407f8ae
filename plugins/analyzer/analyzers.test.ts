import { expect, test } from 'vitest';
import { differenceDb, joined, noise, renderFully } from '@/testing';
import { LevelMeter } from './level-meter/plugin';
import { LoudnessMeter } from './loudness-meter/plugin';
import { Oscilloscope } from './oscilloscope/plugin';
import { PeakHold } from './peak-hold';
import { Spectrogram } from './spectrogram/plugin';
import { SpectrumAnalyzer } from './spectrum-analyzer/plugin';
import { StereoMeter } from './stereo-meter/plugin';

const input = [noise(9600, 6, 1), noise(9600, -20, 2), noise(9600, -140, 3)];

test.each(
  [LevelMeter, LoudnessMeter, SpectrumAnalyzer, Spectrogram, Oscilloscope, StereoMeter].map((Plugin) => new Plugin()),
)('$name leaves every bit as it is', (plugin) => {
  const { output, latencyFrames } = renderFully(plugin, 48_000, input);
  expect(output.map((channel, c) => differenceDb(channel, input[c]))).toEqual([-Infinity, -Infinity, -Infinity]);
  expect(latencyFrames).toBe(0);
});

test('the spectrum is given the average of the channels, without a gap', () => {
  const tapped = joined(...renderFully(new SpectrumAnalyzer(), 48_000, input).measurements);
  const average = input[0].map((x, i) => (x + input[1][i] + input[2][i]) / 3);
  expect(tapped.length).toBeGreaterThan(8000);
  expect(differenceDb(tapped, average.subarray(0, tapped.length))).toBeLessThan(-130);
});

test('a held peak stays, and then falls at 20 dB/s however time is cut up', () => {
  for (const steps of [1, 7, 90]) {
    const hold = new PeakHold(1, 1);
    hold.update([-6], 0.02);
    hold.update([-50], 0.9);
    expect(hold.levelsDb[0]).toBe(-6);
    for (let step = 0; step < steps; step++) hold.update([-Infinity], 0.6 / steps);
    expect(hold.levelsDb[0]).toBeCloseTo(-16, 2);
  }
});
