import { Engine } from '@worklet/engine';
import { compile, effectWith, newChain, prepareProgram } from '@/chain';
import { BLOCK_FRAMES } from '@/dsp';
import { type AnyPlugin, type Asset, lookupIn } from '@/plugin';
import type { SettingsFor } from './render';

/** A MIDI message at a frame. */
export type Played = readonly [frame: number, status: number, first: number, second: number];

export interface Performance<Plugin extends AnyPlugin> {
  readonly seconds: number;
  readonly sampleRate?: number;
  readonly channelCount?: number;
  readonly blockFrames?: number;
  readonly settings?: SettingsFor<Plugin>;
  /** Other settings, from the first block that starts at or after this frame. */
  readonly change?: { readonly frame: number; readonly settings: SettingsFor<Plugin> };
  readonly assets?: ReadonlyMap<string, Asset>;
}

/** Plays MIDI messages to an effect in the real engine, with silence for its input. By default in stereo at 48 kHz. */
export function perform<Plugin extends AnyPlugin>(
  plugin: Plugin,
  messages: readonly Played[],
  {
    seconds,
    sampleRate = 48_000,
    channelCount = 2,
    blockFrames = BLOCK_FRAMES,
    settings,
    change,
    assets,
  }: Performance<Plugin>,
): Float32Array[] {
  const findPlugin = lookupIn([plugin]);
  const effect = effectWith(plugin, settings);
  const programOf = (params: typeof effect.params) =>
    prepareProgram(compile(newChain([{ ...effect, params }]), findPlugin), findPlugin, sampleRate, assets);
  const onFault = (_: number, reason: string): never => {
    throw new Error(reason);
  };
  const engine = new Engine({ sampleRate, channelCount, findPlugin, program: programOf(effect.params), onFault });
  const output = engine.channels.map(() => new Float32Array(Math.round(seconds * sampleRate)));
  const waiting = messages.toSorted((a, b) => a[0] - b[0]);
  try {
    for (let at = 0, next = 0; at < output[0].length; at += blockFrames) {
      const frames = Math.min(blockFrames, output[0].length - at);
      if (change && at >= change.frame && at < change.frame + blockFrames) {
        engine.setProgram(programOf(plugin.params.write(change.settings)));
      }
      for (; next < waiting.length && waiting[next][0] < at + frames; next++) {
        const [frame, ...bytes] = waiting[next];
        engine.midi.add(frame - at, ...bytes);
      }
      for (const channel of engine.channels) channel.fill(0);
      engine.process(frames);
      for (const [c, channel] of engine.channels.entries()) output[c].set(channel.subarray(0, frames), at);
    }
    return output;
  } finally {
    engine.dispose();
  }
}
