import { MAX_BANDS } from '@plugins/basics/crossover/bands';
import { Crossover } from '@plugins/basics/crossover/plugin';
import { Gain } from '@plugins/basics/gain/plugin';
import { type Curve, LOWEST_DB, octaveSteps, type Point, simplified } from '@plugins/eq/curve-eq/curve';
import { CurveEq } from '@plugins/eq/curve-eq/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { Convolver } from '@plugins/reverb/convolver/plugin';
import { type Effect, effectWith } from '@/chain';
import type { FilterType } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import { clamp } from '@/params';
import type { Converter, ConverterContext, Converters } from '../converter';
import type { Saved } from '../saved';

const DIVIDER_SLOPES = [-12, -24, -36, -48, -60, -72, -84, -96];
const FIR_SLOPES = [-24, -48, -72, -96, -144, -192, -288, -384];
const SILENT_DB = -96;

const isLinearPhase = (saved: Saved): boolean => saved.text('pm', 'min') === 'lin';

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

const TYPES: Readonly<Record<string, FilterType>> = {
  pk: 'bell',
  ls: 'lowShelf',
  hs: 'highShelf',
  lp: 'lowPass',
  hp: 'highPass',
  bp: 'bandPass',
  no: 'notch',
};

function firBands(saved: Saved) {
  return [100, 316, 1000, 3160, 10_000].map((defaultHz, i) => {
    const type = TYPES[saved.oneOf(`t${i}`, 'pk', Object.keys(TYPES))];
    const band = {
      type,
      frequency: saved.number(`f${i}`, defaultHz, 20, 20_000),
      gain: saved.number(`g${i}`, 0, -20, 20),
      q: saved.number(`q${i}`, 0.7, 0.1, 100),
      on: saved.flag(`e${i}`, true),
    };
    const isPass = type === 'lowPass' || type === 'highPass';
    return { band, steepness: isPass && band.on ? saved.number(`s${i}`, 12, 0.1, 384) / 12 : 1 };
  });
}

/** A pass of any other slope than 12 dB/oct has its cut multiplied, which no ordinary filter does. */
function steepenedCurve(passes: ReturnType<typeof firBands>): Curve {
  const responses = passes.map(({ band, steepness }) => ({ dbAt: responseOf([band], 48_000), steepness }));
  const pointAt = (roughHz: number): Point => {
    const hz = Number(roughHz.toPrecision(4));
    const db = responses.reduce((sum, { dbAt, steepness }) => sum + dbAt(hz) * (dbAt(hz) < 0 ? steepness : 1), 0);
    return [hz, Number(clamp(db, LOWEST_DB, 60).toFixed(2))];
  };
  return simplified(octaveSteps(5, 23_900, 192).map(pointAt), 0.03);
}

const firEq: Converter = (saved) => {
  const linearPhase = isLinearPhase(saved);
  const all = firBands(saved);
  const bands = all.filter(({ steepness }) => steepness === 1).map(({ band }) => band);
  const passes = all.filter(({ steepness }) => steepness !== 1);
  return [
    ...(bands.length > 0 ? [effectWith(new ParametricEq(), { bands, linearPhase })] : []),
    ...(passes.length > 0 ? [effectWith(new CurveEq(), { curve: steepenedCurve(passes), linearPhase })] : []),
  ];
};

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
  'FIR Crossover': (saved, context) => crossover(saved, context, FIR_SLOPES, isLinearPhase(saved)),
  '5Band FIR PEQ': firEq,
  'IR Reverb': irReverb,
};
