import { AutoFilter } from '@plugins/filter/auto-filter/plugin';
import { AutoPan } from '@plugins/modulation/auto-pan/plugin';
import { Chorus } from '@plugins/modulation/chorus/plugin';
import { SHORTEST_MS } from '@plugins/modulation/chorus/voices';
import { Doppler, params as doppler } from '@plugins/modulation/doppler/plugin';
import { FrequencyShifter } from '@plugins/modulation/frequency-shifter/plugin';
import { Phaser } from '@plugins/modulation/phaser/plugin';
import { PitchShifter } from '@plugins/modulation/pitch-shifter/plugin';
import { RotarySpeaker } from '@plugins/modulation/rotary-speaker/plugin';
import { SPEEDS } from '@plugins/modulation/rotary-speaker/speeds';
import { SOFT_LIMIT } from '@plugins/modulation/soft-limit';
import { Tremolo, params as tremolo } from '@plugins/modulation/tremolo/plugin';
import { WowFlutter } from '@plugins/modulation/wow-flutter/plugin';
import { effectWith } from '@/chain';
import type { Converter, Converters } from '../converter';
import { rounded } from '../rounding';
import type { Saved } from '../saved';
import { mixAndOutput } from './wet-and-dry';

/** EffeTune's random movement shrinks as the sample rate rises. Ours has, at every rate, the size it has at this one. */
const NOISE_RATE = 48_000;

const FILTER_TYPES = { 'Low-pass': 'lowPass', 'Band-pass': 'bandPass', 'High-pass': 'highPass' } as const;
const CHORUS_MODES = {
  Chorus: 'chorus',
  'Stereo Chorus': 'chorus',
  Ensemble: 'ensemble',
  Flanger: 'flanger',
  Vibrato: 'vibrato',
} as const;
const ROTOR_SPEEDS = { Stop: SPEEDS.stop, Slow: SPEEDS.slow, Fast: SPEEDS.fast };

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] => Object.keys(table) as Key[];
const ascending = (a: number, b: number): number[] => [Math.min(a, b), Math.max(a, b)];
const isDown = (saved: Saved): boolean => saved.oneOf('dr', 'Up', ['Up', 'Down']) === 'Down';
const shapeOf = (saved: Saved): 'sine' | 'triangle' =>
  saved.oneOf('wf', 'Sine', ['Sine', 'Triangle']) === 'Triangle' ? 'triangle' : 'sine';

interface Noise {
  /** The RMS of EffeTune's filtered noise, by which it multiplies the random depth. */
  readonly rms: number;
  readonly settings: Readonly<Record<'randomRate' | 'regularity' | 'link' | 'stereoPhase', number>>;
}

function readNoise(saved: Saved, randomRate: number): Noise {
  const q = Math.SQRT1_2 * 10 ** ((saved.number('rs', -6, -12, 0) + 6) / 6);
  const link = saved.number('cs', 100, 0, 100);
  // Uniform noise on ±0.5 has a variance of a twelfth, and a blend of two such noises has less.
  const rms = Math.sqrt((Math.PI * q * randomRate) / NOISE_RATE / 12) * Math.hypot(link / 100, 1 - link / 100);
  return { rms, settings: { randomRate, regularity: rounded(q), link, stereoPhase: saved.number('cp', 0, -180, 180) } };
}

const pitchShifter: Converter = (saved) =>
  effectWith(new PitchShifter(), {
    semitones: Math.round(saved.number('ps', 0, -6, 6)),
    cents: Math.round(saved.number('ft', 0, -50, 50)),
  });

export const converters: Converters = {
  'Auto Filter': (saved) => {
    const followsLevel = saved.oneOf('md', 'LFO', ['LFO', 'Envelope']) === 'Envelope';
    const ends = ascending(saved.number('lf', 200, 20, 20_000), saved.number('hf', 4000, 20, 20_000));
    const [from, to] = followsLevel && isDown(saved) ? ends.reverse() : ends;
    return effectWith(new AutoFilter(), {
      source: followsLevel ? 'level' : 'wave',
      type: FILTER_TYPES[saved.oneOf('ft', 'Low-pass', keysOf(FILTER_TYPES))],
      from,
      to,
      resonance: saved.number('rs', 1.5, 0.5, 20),
      mix: saved.number('mx', 80, 0, 100),
      rate: saved.number('rt', 0.5, 0.05, 20),
      shape: shapeOf(saved),
      stereoPhase: saved.number('sp', 0, 0, 180),
      sensitivity: saved.number('sn', 24, 0, 60),
      attack: saved.number('at', 20, 1, 500),
      release: saved.number('rl', 250, 10, 2000),
    });
  },

  'Auto Pan': (saved) => {
    const shape = shapeOf(saved);
    return effectWith(new AutoPan(), {
      rate: saved.number('rt', 0.35, 0.05, 20),
      depth: saved.number('dp', 45, 0, 100),
      centre: saved.number('ct', 0, -100, 100),
      swing: saved.number('wd', 70, 0, 100),
      shape,
      // Its triangle starts from the left, and ours from the middle.
      phase: (saved.number('ph', 0, 0, 360) + (shape === 'triangle' ? 270 : 0)) % 360,
    });
  },

  Chorus: (saved) => {
    const mode = saved.oneOf('md', 'Chorus', keysOf(CHORUS_MODES));
    const delay = saved.number('dl', 12, 0.5, 30);
    const voices = mode === 'Stereo Chorus' ? 2 : Math.round(saved.number('vc', 3, 1, 6));
    const wet = saved.number('mx', 45, 0, 100) / 100;
    // It crossfades to the mean of its voices. Ours adds them at equal power.
    const levels = mixAndOutput(1 - wet, mode === 'Flanger' ? wet : wet / Math.sqrt(voices));
    return effectWith(new Chorus(), {
      mode: CHORUS_MODES[mode],
      rate: saved.number('rt', 0.8, 0.05, 10),
      delay,
      depth: rounded(100 * Math.min(1, saved.number('dp', 3, 0, 20) / (delay - SHORTEST_MS))),
      voices,
      stereoPhase: mode === 'Chorus' ? 0 : rounded(0.9 * saved.number('ss', 60, 0, 100)),
      feedback: saved.number('fb', 0, -75, 75),
      ...(mode === 'Vibrato' ? {} : levels),
    });
  },

  'Doppler Distortion': (saved, { warn }) => {
    const { resonance, excursion } = doppler.refs;
    const mass = saved.number('sm', 0.03, 0.001, 0.5);
    // A spring too soft for our range acts only below hearing, so a stiffer one sounds the same.
    const spring = Math.max(saved.number('sc', 6000, 1, 100_000), mass * (2 * Math.PI * resonance.info.min) ** 2);
    const mm = (1000 * saved.number('cf', 8, 0, 100)) / spring;
    if (mm > excursion.info.max) warn(`The cone's excursion is limited to ${excursion.info.max} mm.`);
    return effectWith(new Doppler(), {
      excursion: rounded(mm),
      resonance: rounded(Math.sqrt(spring / mass) / (2 * Math.PI)),
      q: rounded(Math.sqrt(spring * mass) / saved.number('df', 1.5, 1e-6, 50)),
    });
  },

  'Frequency Shifter': (saved) => {
    const plugin = new FrequencyShifter();
    const common = { stereoPhase: saved.number('sp', 0, 0, 180), mix: saved.number('mix', 100, 0, 100) };
    const mode = saved.oneOf('md', 'Shift', ['Shift', 'Ring Mod', 'Barber-pole']);
    if (mode === 'Ring Mod') {
      return effectWith(plugin, { ...common, mode: 'ring', shift: saved.number('cf', 440, 0.1, 10_000) });
    }
    if (mode === 'Barber-pole') {
      const [sweepFrom, shift] = ascending(saved.number('mn', 20, 0, 5000), saved.number('mx', 800, 0, 5000));
      const rate = saved.number('rt', 0.15, 0.01, 2);
      const direction = isDown(saved) ? 'down' : 'up';
      return effectWith(plugin, { ...common, mode: 'sweep', sweepFrom, shift, rate, direction });
    }
    const shift = saved.number('sh', 8, -5000, 5000);
    return effectWith(plugin, { ...common, shift: Math.abs(shift), direction: shift < 0 ? 'down' : 'up' });
  },

  Phaser: (saved) => {
    const endless = isDown(saved) ? 'falling' : 'rising';
    return effectWith(new Phaser(), {
      sweep: saved.oneOf('md', 'Classic', ['Classic', 'Barber-pole']) === 'Barber-pole' ? endless : 'swinging',
      rate: saved.number('rt', 0.5, 0.05, 10),
      centre: saved.number('cf', 1000, 80, 8000),
      range: saved.number('rg', 3, 0, 6),
      notches: Math.round(saved.number('st', 6, 2, 12) / 2),
      feedback: saved.number('fb', 20, -90, 90),
      stereoPhase: saved.number('sp', 90, 0, 180),
      mix: saved.number('mx', 50, 0, 100),
    });
  },

  'Pitch Shifter': pitchShifter,
  'Pitch Shifter HQ': pitchShifter,

  'Rotary Speaker': (saved) => {
    const { hornSpeed, drumSpeed } = ROTOR_SPEEDS[saved.oneOf('ss', 'Slow', keysOf(ROTOR_SPEEDS))];
    const scale = saved.number('sp', 100, 25, 200) / 100;
    return effectWith(new RotarySpeaker(), {
      hornSpeed: rounded(scale * hornSpeed),
      drumSpeed: rounded(scale * drumSpeed),
      // Its drum reaches twice the fast speed in 1.3 times the saved time.
      inertia: rounded(0.65 * saved.number('ac', 2.2, 0.1, 10)),
      crossover: saved.number('xo', 800, 200, 2000),
      balance: saved.number('rb', 0, -100, 100),
      width: saved.number('sw', 75, 0, 100),
      doppler: saved.number('dd', 45, 0, 100),
      throb: saved.number('ad', 55, 0, 100),
      mix: saved.number('mx', 70, 0, 100),
    });
  },

  Tremolo: (saved, { warn }) => {
    const { rms, settings } = readNoise(saved, saved.number('rc', 200, 1, 1000));
    const random = rounded(2 * rms * saved.number('rn', 6, 0, 96));
    const { max } = tremolo.refs.random.info;
    if (random > max) warn(`The random changes in level are limited to ${max} dB.`);
    return effectWith(new Tremolo(), {
      ...settings,
      rate: saved.number('rt', 10, 0.1, 50),
      depth: saved.number('dp', 2, 0, 12),
      random,
    });
  },

  'Wow Flutter': (saved) => {
    const { rms, settings } = readNoise(saved, saved.number('rc', 5, 0.1, 20));
    const randomMs = saved.number('rn', 10, 0, 40);
    return effectWith(new WowFlutter(), {
      ...settings,
      rate: saved.number('rt', 0.5, 0.1, 20),
      depth: saved.number('dp', 6, 0, 40),
      random: rounded(rms * randomMs),
      // The same mean delay, which sets the comb where a preset mixes this with the dry sound.
      delay: rounded(randomMs * (0.5 - SOFT_LIMIT * rms)),
    });
  },
};
