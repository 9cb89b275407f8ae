import { BitCrusher } from '@plugins/lo-fi/bit-crusher/plugin';
import { Hum } from '@plugins/lo-fi/hum/plugin';
import { FULL_DRIVE } from '@plugins/lo-fi/hum/shape';
import { Jitter } from '@plugins/lo-fi/jitter/plugin';
import { Noise } from '@plugins/lo-fi/noise/plugin';
import { Vinyl } from '@plugins/lo-fi/vinyl/plugin';
import { effectWith } from '@/chain';
import { gainToDb } from '@/dsp';
import type { Converters } from '../converter';
import { NOISE_RMS_DB, shiftedLevel } from '../noise-levels';
import { hundredths, rounded } from '../rounding';

// From EffeTune's vinyl levels to ours. Its pops peak at 16 times the level and its crackles at 4.8, and ours at 10.
const POP_DB = gainToDb(16 / 10);
const CRACKLE_DB = gainToDb(4.8 / 10);
/** What lies above 20 Hz of a random walk with steps of up to 0.02, at 48 kHz. */
const RUMBLE_DB = -17.9;

export const converters: Converters = {
  'Bit Crusher': (saved) =>
    effectWith(new BitCrusher(), {
      bits: Math.round(saved.number('bd', 8, 4, 24)),
      rate: saved.number('zf', 44_100, 4000, 96_000),
      dither: saved.flag('td', false),
      ladderError: saved.number('be', 0, 0, 10),
      unit: Math.round(saved.number('sd', 11, 0, 1000)),
    }),

  // The saved figure is in decibels above a picosecond, and twice the RMS.
  'Simple Jitter': (saved) => {
    const ns = 10 ** (saved.number('rj', 100, 0, 200) / 20) / 2000;
    return effectWith(new Jitter(), { amount: rounded(ns) });
  },

  'Noise Blender': (saved) => {
    const colour = saved.oneOf('nt', 'pink', ['white', 'pink', 'brown']);
    const level = shiftedLevel(saved.number('lv', -36, -96, 0), NOISE_RMS_DB[colour], -96);
    return effectWith(new Noise(), { colour, level, stereo: saved.flag('pc', true) });
  },

  'Hum Generator': (saved) => {
    const type = saved.oneOf('tp', 'Standard', ['Standard', 'Rich', 'Dirty']);
    const harmonics = saved.number('hm', 50, 0, 100);
    const drive = type === 'Dirty' ? 1 + 0.03 * harmonics : 0;
    return effectWith(new Hum(), {
      frequency: saved.number('fr', 50, 10, 120),
      level: shiftedLevel(saved.number('lv', -40, -80, 0), drive > 0 ? gainToDb(Math.tanh(drive)) : 0, -Infinity),
      buzz: 200 + harmonics ** 2,
      even: type === 'Standard' ? 0 : 100,
      grit: hundredths((100 * drive) / FULL_DRIVE),
      highCut: Math.round(1000 * saved.number('tn', 10, 1, 20)),
      drift: 10 * saved.number('in', 1, 0, 10),
    });
  },

  'Vinyl Artifacts': (saved) => {
    const amount = saved.number('mx', 100, 0, 100) / 100;
    const level = (key: string, fallback: number, shiftDb: number): number =>
      shiftedLevel(saved.number(key, fallback, -80, 0), shiftDb, amount > 0 ? -80 : 0);
    return effectWith(new Vinyl(), {
      level: amount > 0 ? hundredths(gainToDb(amount)) : 0,
      wear: saved.number('wr', 100, 0, 200),
      pops: saved.number('pp', 20, 0, 120),
      popLevel: level('pl', -24, POP_DB),
      crackles: saved.number('cm', 500, 0, 2000),
      crackleLevel: level('cl', -33, CRACKLE_DB),
      hiss: level('hs', -42, NOISE_RMS_DB.pink),
      rumble: level('rb', -50, RUMBLE_DB),
      warmth: 20 - 2 * saved.number('tn', 0, 0, 10),
      width: 100 - saved.number('xt', 60, 0, 100),
      reaction: saved.number('rt', 25, 0, 100),
      reactsTo: saved.oneOf('rm', 'Velocity', ['Velocity', 'Amplitude']) === 'Velocity' ? 'treble' : 'level',
    });
  },
};
