import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import { choice, defineParams, frequency, group, repeated, toggle } from '@/plugin';
import { describeEffect } from './describe-effect';
import { effectsPage } from './effects-page';

test('an effect is described by its ranges and defaults', () => {
  const params = defineParams({
    mode: choice({ key: 'm', label: 'Mode', default: 'b', options: { a: 'Soft', b: 'Hard' } }),
    extra: group({ key: 'e', label: 'Extra' }, { on: toggle({ key: 'o', label: 'Solo', default: false }) }),
    bands: repeated({ key: 'b', label: 'Band', itemLabels: ['Low', 'High'] }, (index) => ({
      hz: frequency({ key: 'f', label: 'Frequency', default: [100, 5000][index] }),
    })),
  });
  expect(describeEffect({ key: 'x', name: 'X', explanation: 'Words.', params, presets: {} }).split('\n')).toEqual([
    '### X',
    '',
    'Words.',
    '',
    '| Control | Range | Default |',
    '| --- | --- | --- |',
    '| Mode | Soft / Hard | Hard |',
    '| Extra: Solo | Off / On | Off |',
    '| **Bands** | Low, High |  |',
    '| Band: Frequency | 20 Hz to 20 kHz | 100 Hz, 5 kHz |',
    '',
    'Key: `x`.',
  ]);
});

test('the page has a section for every effect', () => {
  expect(
    effectsPage()
      .match(/(?<=^### ).*/gm)
      .sort(),
  ).toEqual(plugins.map(({ name }) => name).sort());
});
