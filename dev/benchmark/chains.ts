// The chains that are measured, and how to run them.

import plugins from 'virtual:plugins';
import { LevelMeter } from '@plugins/analyzer/level-meter/plugin';
import { SpectrumAnalyzer } from '@plugins/analyzer/spectrum-analyzer/plugin';
import { Gain } from '@plugins/basics/gain/plugin';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { Limiter } from '@plugins/dynamics/limiter/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { Convolver } from '@plugins/reverb/convolver/plugin';
import { Crossfeed } from '@plugins/spatial/crossfeed/plugin';
import { Engine } from '@worklet/engine';
import { compile, type Effect, effectWith, newChain, newEffect, prepareProgram } from '@/chain';
import { NoiseFeed } from '@/cli/noise-feed';
import { Random } from '@/dsp';
import { type AnyPlugin, type Asset, lookupIn, type PluginLookup, type Program } from '@/plugin';

export const RATE = 48_000;
export const findPlugin = lookupIn(plugins);
const RESPONSE_SECONDS = 10;

export const gains = (count: number): Effect[] =>
  Array.from({ length: count }, (_, i) => effectWith(new Gain(), { gain: i % 2 ? 1 : -1 }));

/** Bells two thirds of an octave apart, up and down by turns. */
export const fifteenBands = (): Effect =>
  effectWith(new ParametricEq(), {
    bands: Array.from({ length: 15 }, (_, i) => ({ frequency: 25 * 2 ** (i / 1.5), gain: i % 2 ? 3 : -3, q: 1.4 })),
  });

export const headphoneChain = (): Effect[] => [
  effectWith(new Gain(), { gain: -6 }),
  fifteenBands(),
  effectWith(new Crossfeed()),
  effectWith(new Compressor(), { threshold: -24, ratio: 3, attack: 10, release: 100 }),
  effectWith(new Limiter(), { input: 6, ceiling: -7, release: 100, lookahead: 3 }),
  effectWith(new LevelMeter()),
  effectWith(new SpectrumAnalyzer()),
];

/** A Convolver with ten seconds of fading stereo noise. */
export function longResponse(): Program {
  const random = new Random(1);
  const length = RESPONSE_SECONDS * RATE;
  const fading = (): Float32Array =>
    Float32Array.from({ length }, (_, i) => random.next() * Math.exp((-3 * i) / length));
  const assets = new Map<string, Asset>([['response', { sampleRate: RATE, channels: [fading(), fading()] }]]);
  const effect = effectWith(new Convolver(), { file: { id: 'response', name: 'response.wav' } });
  return prepareProgram(compile(newChain([effect]), findPlugin), findPlugin, RATE, assets);
}

/** An effect in each of its presets, then at its defaults, where many do nothing. */
export const typicalEffects = ({ key, params, presets = {} }: AnyPlugin): Effect[] =>
  [...Object.values(presets), {}].map((settings) => newEffect(key, { params: params.write(settings as never) }));

export const programOf = (effects: readonly Effect[], find = findPlugin): Program =>
  prepareProgram(compile(newChain(effects), find), find, RATE);

/** An effect that was skipped would measure very well. */
export function refuseFault(_slotId: number, reason: string): never {
  throw new Error(`An effect failed. ${reason}`);
}

/** Lends an engine that runs a program on noise, with every view open. */
export function withFeed<Outcome>(
  program: Program,
  use: (feed: NoiseFeed) => Outcome,
  find: PluginLookup = findPlugin,
): Outcome {
  const engine = new Engine({ sampleRate: RATE, channelCount: 2, findPlugin: find, program, onFault: refuseFault });
  const ids = program.map(({ id }) => id);
  try {
    return use(new NoiseFeed(engine, ids, RATE));
  } finally {
    engine.dispose();
  }
}
