import { Instance } from '@worklet/instance';
import { compile, newChain, newEffect, prepareProgram } from '@/chain';
import { BLOCK_FRAMES, type Channels, type Glide } from '@/dsp';
import {
  type AnyPlugin,
  type ContinuousParam,
  type Fields,
  fromNormalized,
  type Json,
  type RefsOf,
  type Slot,
  toNormalized,
} from '@/plugin';
import type { SettingsFor } from './render';

interface Lever {
  readonly index: number;
  readonly info: ContinuousParam;
  readonly glide: Glide;
}

function leversOf(refs: RefsOf<Fields>, ramps: object): Lever[] {
  return Object.entries(ramps).flatMap(([name, node]): Lever[] => {
    const ref = refs[name];
    if (ref.kind === 'group') return leversOf(ref.refs, node);
    if (ref.kind === 'list') return (node as object[]).flatMap((item, at) => leversOf(ref.items[at], item));
    return ref.info.kind === 'continuous' ? [{ index: ref.index, info: ref.info, glide: node }] : [];
  });
}

function valueBetween(info: ContinuousParam, from: Json, to: Json, share: number): number {
  const [start, end] = [toNormalized(info, from as number), toNormalized(info, to as number)];
  const value = fromNormalized(info, start + share * (end - start));
  return info.toProcessor?.(value) ?? value;
}

/**
 * Runs one effect while its settings go from `from`, on the first frame, to `to`, on the last. Continuous parameters
 * move evenly along their control's travel, with no smoothing. All others flip midway, to a new processor.
 */
export function renderRamped<Plugin extends AnyPlugin>(
  plugin: Plugin,
  sampleRate: number,
  input: Channels,
  from: SettingsFor<Plugin>,
  to: SettingsFor<Plugin>,
): Float32Array[] {
  const chain = newChain(
    [from, { ...from, ...to }].map((set) => newEffect(plugin.key, { params: plugin.params.write(set) })),
  );
  const [first, last] = prepareProgram(
    compile(chain, () => plugin),
    () => plugin,
    sampleRate,
  );
  const start = (slot: Slot): Instance =>
    new Instance(plugin, slot, { sampleRate, channelCount: input.length, seed: 0 });
  const { length } = input[0];
  const output = input.map(() => new Float32Array(length));

  const run = (instance: Instance, begin: number, end: number): void => {
    const block = instance.arena.blocks(input.length);
    const levers = leversOf(plugin.params.refs, instance.ramps.tree);
    const moving = levers.filter(({ index }) => first.values[index] !== last.values[index]);
    for (let at = begin; at < end; at += BLOCK_FRAMES) {
      const frames = Math.min(BLOCK_FRAMES, end - at);
      for (const { index, info, glide } of moving) {
        glide.moving = true;
        for (let i = 0; i < frames; i++) {
          glide.value = valueBetween(info, first.values[index], last.values[index], (at + i) / Math.max(1, length - 1));
          glide.samples[i] = glide.value;
        }
        glide.target = glide.value;
      }
      for (const [c, samples] of block.entries()) samples.set(input[c].subarray(at, at + frames));
      instance.processor.process(block, frames);
      for (const [c, samples] of block.entries()) output[c].set(samples.subarray(0, frames), at);
    }
  };

  const instances = [start(first)];
  try {
    if (!instances[0].canServe(last)) instances.push(start(last));
    const edge = (part: number): number => Math.round((part * length) / instances.length);
    for (const [part, instance] of instances.entries()) run(instance, edge(part), edge(part + 1));
  } finally {
    for (const { arena } of instances) arena.release();
  }
  return output;
}
