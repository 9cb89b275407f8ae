// Each chain's preamp or makeup is set so that the demo piece comes out as loud as it went in.

import { LevelMeter } from '@plugins/analyzer/level-meter/plugin';
import { LoudnessMeter } from '@plugins/analyzer/loudness-meter/plugin';
import { Oscilloscope } from '@plugins/analyzer/oscilloscope/plugin';
import { Spectrogram } from '@plugins/analyzer/spectrogram/plugin';
import { SpectrumAnalyzer } from '@plugins/analyzer/spectrum-analyzer/plugin';
import { StereoMeter } from '@plugins/analyzer/stereo-meter/plugin';
import { AutoLeveler } from '@plugins/dynamics/auto-leveler/plugin';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { Limiter } from '@plugins/dynamics/limiter/plugin';
import { MultibandCompressor } from '@plugins/dynamics/multiband-compressor/plugin';
import { type params as eqParams, ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { Hum } from '@plugins/lo-fi/hum/plugin';
import { Noise } from '@plugins/lo-fi/noise/plugin';
import { Vinyl } from '@plugins/lo-fi/vinyl/plugin';
import { WowFlutter } from '@plugins/modulation/wow-flutter/plugin';
import { Hall } from '@plugins/reverb/hall/plugin';
import { Room } from '@plugins/reverb/room/plugin';
import { Saturator } from '@plugins/saturation/saturator/plugin';
import { Crossfeed } from '@plugins/spatial/crossfeed/plugin';
import { Width } from '@plugins/spatial/width/plugin';
import { type Chain, type Effect, effectWith, newChain } from '@/chain';
import type { Settings } from '@/params';
import type { FactoryChainName } from '.';

type Bands = NonNullable<Settings<typeof eqParams>['bands']>;

const eq = (preamp: number, ...bands: Bands): Effect => effectWith(new ParametricEq(), { preamp, bands });

/** Ends every chain that can raise the peaks of a loud master above full scale. */
const catchPeaks = (): Effect => effectWith(new Limiter(), { ceiling: -0.3, release: 60 });

const EFFECTS: Record<FactoryChainName, () => Effect[]> = {
  'EQ and meter': () => [effectWith(new ParametricEq()), effectWith(new LevelMeter())],

  Headphones: () => [effectWith(new Crossfeed()), catchPeaks()],

  'Speakers in a room': () => [
    effectWith(new Crossfeed(), { level: -4.5, cutoff: 800, delay: 0.25 }),
    effectWith(new Room(), { decay: 0.4, damping: 65, lowCut: 120, highCut: 7000, mix: 18 }),
    catchPeaks(),
  ],

  'More bass': () => [
    eq(
      -1.3,
      { type: 'highPass', frequency: 22 },
      { type: 'lowShelf', frequency: 95, gain: 6 },
      { frequency: 240, gain: -1, q: 1 },
    ),
    catchPeaks(),
  ],

  'Softer treble': () => [
    eq(
      0,
      { frequency: 3500, gain: -2.5, q: 1.2 },
      { frequency: 7000, gain: -3, q: 1.4 },
      { type: 'highShelf', frequency: 11_000, gain: -2.5 },
    ),
    catchPeaks(),
  ],

  // Bass that the speaker cannot play only makes it rattle. The octave above stands in for it.
  'Small speaker': () => [
    eq(
      0,
      { type: 'highPass', frequency: 90, q: 0.9 },
      { frequency: 190, gain: 4, q: 1 },
      { frequency: 900, gain: -2 },
      { type: 'highShelf', frequency: 7000, gain: 1.5 },
    ),
    effectWith(new Width(), { width: 125 }),
    effectWith(new Compressor(), { threshold: -22, ratio: 1.3, attack: 20, release: 200, knee: 12, makeup: 1 }),
    catchPeaks(),
  ],

  // Deep bass is what passes through walls.
  'Late night': () => [
    eq(0, { type: 'lowShelf', frequency: 70, gain: -5 }),
    effectWith(new Compressor(), { threshold: -26, ratio: 3, attack: 10, release: 500, knee: 12, makeup: 8.9 }),
    effectWith(new Limiter(), { ceiling: -4, release: 150 }),
  ],

  'Even volume': () => [
    effectWith(new AutoLeveler(), { target: -16, window: 10, attack: 2000, release: 15_000, maxBoost: 9 }),
    catchPeaks(),
  ],

  'On the road': () => [
    effectWith(new MultibandCompressor(), {
      bands: [-28, -28, -32, -38, -42].map((threshold) => ({ threshold, ratio: 2, knee: 12, makeup: 4 })),
    }),
    catchPeaks(),
  ],

  'Clear speech': () => [
    eq(
      0,
      { type: 'highPass', frequency: 80 },
      { frequency: 300, gain: -2.5, q: 1 },
      { frequency: 2800, gain: 3, q: 0.9 },
    ),
    effectWith(new Compressor(), { threshold: -26, ratio: 3, attack: 3, release: 120, makeup: 8.8 }),
    catchPeaks(),
  ],

  // Only the voice's range of the centre is cut, so the bass, the kick drum and the cymbals stay.
  Karaoke: () => [
    eq(
      3.8,
      { type: 'highShelf', frequency: 190, gain: -24, q: 0.9, placement: 'mid' },
      { type: 'highShelf', frequency: 8000, gain: 20, q: 0.9, placement: 'mid' },
    ),
    catchPeaks(),
  ],

  'Concert hall': () => [effectWith(new Hall(), { decay: 2, preDelay: 22, lowCut: 90, mix: 28 }), catchPeaks()],

  'Valve amplifier': () => [
    effectWith(new Saturator(), { curve: 'tube', drive: 0, bias: 10 }),
    eq(0, { frequency: 80, gain: 1.5 }, { type: 'highShelf', frequency: 10_000, gain: -1.5 }),
    catchPeaks(),
  ],

  // Records are cut with their bass in mono.
  'Vinyl record': () => [
    eq(0, { type: 'highShelf', frequency: 11_000, gain: -3 }, { type: 'highPass', frequency: 150, placement: 'side' }),
    effectWith(new WowFlutter(), { depth: 0.8, random: 0.008 }),
    effectWith(new Vinyl()),
    catchPeaks(),
  ],

  'Worn cassette': () => [
    effectWith(new Saturator(), { curve: 'gentle', drive: 4 }),
    effectWith(new WowFlutter(), { rate: 1.8, depth: 0.4, random: 0.03, randomRate: 11 }),
    effectWith(new Noise(), { colour: 'white', level: -54 }),
    eq(
      -0.3,
      { type: 'highPass', frequency: 40 },
      { frequency: 90, gain: 2, q: 1 },
      { type: 'lowPass', frequency: 9000, q: 0.6 },
    ),
    catchPeaks(),
  ],

  'Old radio': () => [
    effectWith(new Width(), { width: 0 }),
    effectWith(new Saturator(), { curve: 'tube', drive: 6, bias: 15 }),
    effectWith(new Noise(), { colour: 'white', level: -48, stereo: false }),
    effectWith(new Hum(), { frequency: 100, level: -48, buzz: 400, even: 100 }),
    eq(
      1.5,
      { type: 'highPass', frequency: 220, q: 1 },
      { frequency: 1500, gain: 4, q: 1 },
      { type: 'lowPass', frequency: 4000, q: 0.54 },
      { type: 'lowPass', frequency: 4000, q: 1.31 },
    ),
    catchPeaks(),
  ],

  'All the meters': () =>
    [LevelMeter, LoudnessMeter, SpectrumAnalyzer, Spectrogram, StereoMeter, Oscilloscope].map((Meter) =>
      effectWith(new Meter()),
    ),
};

export const factoryChain = (name: FactoryChainName): Chain => newChain(EFFECTS[name](), name);
