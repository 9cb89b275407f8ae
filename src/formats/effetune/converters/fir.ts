import { MAX_BANDS } from '@plugins/basics/crossover/bands';
import { Crossover } from '@plugins/basics/crossover/plugin';
import { Gain } from '@plugins/basics/gain/plugin';
import { Convolver } from '@plugins/reverb/convolver/plugin';
import { type Effect, effectWith } from '@/chain';
import type { Converter, ConverterContext, Converters } from '../converter';
import type { Saved } from '../saved';

const DIVIDER_SLOPES = [-12, -24, -36, -48, -60, -72, -84, -96];
const FIR_SLOPES = [-24, -48, -72, -96, -144, -192, -288, -384];
const SILENT_DB = -96;

function crossover(saved: Saved, { channelCount }: ConverterContext, slopes: number[], linearPhase: boolean): Effect[] {
  // On one pair of channels it does nothing.
  if (channelCount !== 'all') return [];
  let lowestHz = 10;
  const points = [2000, 4000, 8000].map((defaultHz, i) => {
    const frequency = Math.max(lowestHz, saved.number(`f${i + 1}`, defaultHz, 10, 40_000));
    lowestHz = Math.min(40_000, frequency + 1);
    return { frequency, slope: String(-saved.oneOf(`s${i + 1}`, -24, slopes)) };
  });
  const bandCount = Math.round(saved.number('bc', 2, 2, MAX_BANDS));
  return [effectWith(new Crossover(), { bandCount, points, linearPhase })];
}

const irReverb: Converter = (saved, { warn }) => {
  const dry = saved.flag('de', true) ? saved.number('dl', 0, SILENT_DB, 12) : SILENT_DB;
  if (saved.text('ir', '') === '') return effectWith(new Gain(), { gain: dry });

  warn('Presets do not hold its impulse response, so a built-in room is heard until you choose the file.');
  const mode = saved.text('cm', 'auto');
  if (mode === 'mono') warn('Every channel of the file will be used, not only the first.');
  const skipDirect = saved.flag('dc', true);
  if (skipDirect && saved.number('co', 0) !== 0) warn('The offset of the cut after the direct sound is left out.');
  return effectWith(new Convolver(), {
    wet: saved.number('dw', -15, SILENT_DB, 12),
    dry,
    preDelay: saved.number('pd', 0, 0, 500),
    decay: saved.number('dt', 100, 10, 400),
    length: saved.number('tr', 100, 1, 100),
    skipDirect,
    trueStereo: mode !== 'indep' && mode !== 'multi',
  });
};

export const converters: Converters = {
  'Channel Divider': (saved, context) => crossover(saved, context, DIVIDER_SLOPES, false),
  'FIR Crossover': (saved, context) =>
    crossover(saved, context, FIR_SLOPES, saved.oneOf('pm', 'min', ['min', 'lin']) === 'lin'),
  'IR Reverb': irReverb,
};
