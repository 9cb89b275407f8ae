import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import { noise, render, rmsDb } from '@/testing';

test.each([
  ['chorus', {}],
  ['chorus', { mode: 'vibrato' }],
  ['phaser', {}],
  ['fshift', {}],
  ['pitch', { semitones: 3, mix: 50 }],
])('Output scales all that %s gives at %o', (key, settings) => {
  const plugin = plugins.find((candidate) => candidate.key === key);
  const levelAt = (output) => rmsDb(render(plugin, 8000, [noise(4000)], { ...settings, output })[0]);
  expect(levelAt(-6) - levelAt(0)).toBeCloseTo(-6, 3);
});
