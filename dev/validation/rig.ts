import { Instance } from '@worklet/instance';
import { compile, newChain, newEffect, prepareProgram } from '@/chain';
import { Arena, BLOCK_FRAMES, type Channels } from '@/dsp';
import { noise } from '@/testing';
import { messageOf } from './check';
import type { Case, Subject } from './subject';

export const RATE = 48_000;

export interface Format {
  readonly sampleRate?: number;
  readonly channelCount?: number;
}

/** One processor with no engine around it, since the engine hides faults: it silences NaN, for one. */
export class Rig {
  readonly instance: Instance;
  private readonly arena = new Arena();
  private readonly block: Channels;

  constructor({ plugin }: Subject, { params }: Case, { sampleRate = RATE, channelCount = 2 }: Format = {}) {
    const findPlugin = (): typeof plugin => plugin;
    const program = compile(newChain([newEffect(plugin.key, { params })]), findPlugin);
    const [slot] = prepareProgram(program, findPlugin, sampleRate);
    this.instance = new Instance(plugin, slot, { sampleRate, channelCount, seed: 0 });
    this.block = this.arena.blocks(channelCount);
  }

  /** Takes the block sizes in turn, over and over. */
  play(input: Channels, blockSizes: readonly number[] = [BLOCK_FRAMES]): Float32Array[] {
    const { block } = this;
    const output = input.map(({ length }) => new Float32Array(length));
    for (let at = 0, turn = 0; at < input[0].length; turn++) {
      const frames = Math.min(blockSizes[turn % blockSizes.length], input[0].length - at);
      for (let c = 0; c < block.length; c++) block[c].set(input[c].subarray(at, at + frames));
      this.instance.process(block, frames);
      for (let c = 0; c < block.length; c++) output[c].set(block[c].subarray(0, frames), at);
      at += frames;
    }
    return output;
  }

  dispose(): void {
    this.instance.arena.release();
    this.arena.release();
  }
}

/** Lends a rig, and adds the settings to the message of whatever is thrown. */
export function withRig<Outcome>(
  subject: Subject,
  settings: Case,
  format: Format,
  use: (rig: Rig) => Outcome,
): Outcome {
  let rig: Rig | undefined;
  try {
    rig = new Rig(subject, settings, format);
    return use(rig);
  } catch (thrown) {
    const { sampleRate = RATE, channelCount = 2 } = format;
    throw new Error(`With ${settings.name} (${channelCount} ch, ${sampleRate} Hz): ${messageOf(thrown)}`);
  } finally {
    rig?.dispose();
  }
}

const noises = new Map<number, Float32Array>();
const NOISE_FRAMES = 16_384;

/** Different noise on each channel, peaking at full scale. */
export function noiseOn(channelCount: number, frames: number, firstSeed = 1): Float32Array[] {
  return Array.from({ length: channelCount }, (_, c) => {
    const seed = firstSeed + c;
    const loop = noises.get(seed) ?? noise(NOISE_FRAMES, 0, seed);
    noises.set(seed, loop);
    const samples = new Float32Array(frames);
    for (let at = 0; at < frames; at += NOISE_FRAMES) samples.set(loop.subarray(0, frames - at), at);
    return samples;
  });
}

export const silenceOn = (channelCount: number, frames: number): Float32Array[] =>
  Array.from({ length: channelCount }, () => new Float32Array(frames));

/** The peak of the difference, in dBFS. */
export function gapDb(a: Channels, b: Channels): number {
  let peak = 0;
  for (const [c, samples] of a.entries()) {
    for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i] - b[c][i]));
  }
  return 20 * Math.log10(peak);
}

export const dbfs = (db: number): string => `${db.toFixed(0)} dBFS`;
