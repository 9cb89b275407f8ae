import { Clipper } from '@plugins/saturation/clipper/plugin';
import { params as coneParams, DynamicSaturation } from '@plugins/saturation/dynamic-saturation/plugin';
import { Exciter } from '@plugins/saturation/exciter/plugin';
import { MIN_DRIVE_DB, MUTED_DB, type Quality } from '@plugins/saturation/fields';
import { Harmonics } from '@plugins/saturation/harmonics/plugin';
import { MultibandSaturation } from '@plugins/saturation/multiband-saturation/plugin';
import { Saturator } from '@plugins/saturation/saturator/plugin';
import type { CutSlope } from '@plugins/saturation/sub-synth/filters';
import { SubSynth } from '@plugins/saturation/sub-synth/plugin';
import { effectWith } from '@/chain';
import { dbToGain, gainToDb } from '@/dsp';
import { makeupFor } from '@/dsp/waveshaper';
import type { Converter, Converters } from '../converter';
import type { Saved } from '../saved';
import { readCrossovers, TWO_CORNERS } from './crossovers';

/** Up to these drives, a quality keeps the aliases of a 10 kHz tone at -6 dBFS 80 dB down. */
const CLEAN_DRIVES_DB = { standard: 14, high: 20.1 };
/** The same for a clip level, and 60 dB. */
const STANDARD_CLIP_DB = -24;
/** The cone's unit of time is 1/48000 s. */
const CONE_HZ = 48_000 / (2 * Math.PI);
/** With no spring at all, the cone would drift to its stops. */
const LEAST_STIFFNESS = 0.01;

const CLIPPED_SIDES = { both: 'both', positive: 'top', negative: 'bottom' } as const;
const CUT_SLOPES: readonly CutSlope[] = ['0', '6', '12', '18', '24'];

function qualityFor(...drivesDb: number[]): Quality {
  const driveDb = Math.max(...drivesDb);
  if (driveDb <= CLEAN_DRIVES_DB.standard) return 'standard';
  return driveDb <= CLEAN_DRIVES_DB.high ? 'high' : 'highest';
}

const audibleDb = (factor: number): number => Math.max(MUTED_DB, gainToDb(factor));

/**
 * EffeTune's shaper is tanh(d (x + b)) - tanh(d b). Ours adds its bias after the drive and makes up the level, which
 * `gain` undoes. Below our lowest drive the curve is all but straight, so only the gain falls further.
 */
function shaper(d: number, b: number) {
  const drive = Math.max(d, dbToGain(MIN_DRIVE_DB));
  return { drive: gainToDb(drive), bias: 100 * d * b, gain: d / drive / makeupFor(drive) };
}

const savedShaper = (saved: Saved, drive: number) =>
  shaper(saved.number('dr', drive, 0, 10), saved.number('bs', 0.1, -0.3, 0.3));

/** The mix and the output that give the dry and the shaped sound the gains that they had. */
function saturator(saved: Saved, defaultDb: number) {
  const { drive, bias, gain } = savedShaper(saved, 1.5);
  const share = saved.number('mx', 100, 0, 100) / 100;
  const total = 1 - share + share * gain;
  const output = audibleDb(total * dbToGain(saved.number('gn', defaultDb, -18, 18)));
  return { drive, bias, mix: total > 0 ? (100 * share * gain) / total : 100, output };
}

/** A resonance above hearing comes down to 20 kHz without its peak. A heavily damped cone keeps its roll-off. */
function audibleCone(hz: number, q: number) {
  const { max } = coneParams.fields.resonance;
  return hz > max ? { resonance: max, q: Math.min(Math.SQRT1_2, (q * hz) / max) } : { resonance: hz, q };
}

const dynamicSaturation: Converter = (saved, { warn }) => {
  const stiffness = Math.max(LEAST_STIFFNESS, saved.number('ss', 2, 0, 10));
  const mass = saved.number('sm', 1, 0.1, 5);
  const travel = saved.number('sd', 3, 0, 10) / stiffness;
  const curveDrive = saved.number('dd', 1.5, 0, 10);
  const { drive, gain } = shaper(curveDrive * travel, 0);
  const wanted = {
    drive,
    cone: travel > 0 ? audibleDb(gain / travel) : 0,
    amount: (travel * saved.number('cm', 20, 0, 100) * saved.number('dm', 100, 0, 100)) / 100,
  };
  const { fields } = coneParams;
  if (wanted.amount > fields.amount.max || (wanted.amount > 0 && drive > fields.drive.max)) {
    warn('Its cone is so loose that it would hit its stops all the time; it is held tighter here.');
  }
  return effectWith(new DynamicSaturation(), {
    ...wanted,
    ...audibleCone(CONE_HZ * Math.sqrt(stiffness / mass), Math.sqrt(stiffness * mass) / saved.number('sp', 1, 0.1, 10)),
    bias: 100 * curveDrive * saved.number('db', 0.1, -1, 1),
    output: saved.number('og', 0, -18, 18),
    quality: qualityFor(drive),
  });
};

export const converters: Converters = {
  'Dynamic Saturation': dynamicSaturation,

  Exciter(saved) {
    const { drive, bias, gain } = savedShaper(saved, 3);
    return effectWith(new Exciter(), {
      frequency: saved.number('hf', 3000, 500, 10_000),
      slope: (['0', '6', '12'] as const)[saved.oneOf('hs', 1, [0, 1, 2])],
      drive,
      bias,
      amount: gain * saved.number('mx', 25, 0, 100),
      quality: qualityFor(drive),
    });
  },

  'Hard Clipping'(saved) {
    const level = saved.number('th', -18, -60, 0);
    const side = CLIPPED_SIDES[saved.oneOf('md', 'both', ['both', 'positive', 'negative'])];
    return effectWith(new Clipper(), { level, side, quality: level < STANDARD_CLIP_DB ? 'high' : 'standard' });
  },

  'Harmonic Distortion'(saved) {
    // EffeTune takes its powers away.
    const weight = (key: string, fallback: number): number => 0 - saved.number(key, fallback, -30, 30);
    return effectWith(new Harmonics(), {
      second: weight('h2', 2),
      third: weight('h3', 3),
      fourth: weight('h4', 0.5),
      fifth: weight('h5', 0.3),
      drive: gainToDb(saved.number('sn', 0.5, 0.1, 2)),
    });
  },

  'Multiband Saturation'(saved) {
    const bands = [0, 1, 2].map((band) => saturator(saved.at('bands').at(band), 0));
    return effectWith(new MultibandSaturation(), {
      crossovers: readCrossovers(saved, TWO_CORNERS),
      bands,
      quality: qualityFor(...bands.filter(({ mix }) => mix > 0).map(({ drive }) => drive)),
    });
  },

  Saturation(saved) {
    const settings = saturator(saved, -2);
    return effectWith(new Saturator(), { ...settings, quality: qualityFor(settings.drive) });
  },

  'Sub Synth'(saved) {
    const corner = (key: string, hz: number): number => saved.number(key, hz, 5, 400);
    const slope = (key: string, fallback: 0 | -6 | -12): CutSlope =>
      CUT_SLOPES[Math.abs(saved.oneOf(key, fallback, [0, -6, -12, -18, -24])) / 6];
    return effectWith(new SubSynth(), {
      octave: 'above',
      level: saved.number('sl', 100, 0, 200),
      lowCut: corner('shf', 5),
      lowCutSlope: slope('shs', -6),
      highCut: corner('slf', 160),
      highCutSlope: slope('sls', -12),
      dry: saved.number('dl', 100, 0, 200),
      dryCut: corner('dhf', 40),
      dryCutSlope: slope('dhs', 0),
    });
  },
};
