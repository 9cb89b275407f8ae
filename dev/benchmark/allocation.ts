// Prints, as JSON, the bytes that the audio path allocates in a second. allocation.test.ts runs it, with V8's flags.

import { getHeapStatistics } from 'node:v8';
import plugins from 'virtual:plugins';
import { Gain } from '@plugins/basics/gain/plugin';
import { LfoSource } from '@plugins/control/lfo/plugin';
import { Deck } from '@worklet/deck';
import { MATCH_ID, OUTPUT_ID, PLAIN_LISTENING, type Switches } from '@worklet/messages';
import { OutputStage } from '@worklet/output-stage';
import { canBeModulated, effectWith } from '@/chain';
import { NoiseFeed } from '@/cli/noise-feed';
import { Arena, BLOCK_FRAMES } from '@/dsp';
import type { AnyPlugin, Channels, Processor, Program } from '@/plugin';
import {
  findPlugin,
  gains,
  headphoneChain,
  longResponse,
  programOf,
  RATE,
  refuseFault,
  typicalEffects,
  withFeed,
} from './chains';

const BLOCKS_PER_SECOND = RATE / BLOCK_FRAMES;
/** Code that runs only now and then takes a while to be optimized, and until then it boxes every fraction. */
const MOST_SECONDS = 120;

/** A reading allocates too, so one with nothing before it is taken off. All come from one place, to cost the same. */
function bytesInOneSecond(feed: NoiseFeed): number {
  const used = new Float64Array(4);
  globalThis.gc?.({ type: 'minor' });
  for (let i = 0; i < used.length; i++) {
    feed.play(i === 3 ? BLOCKS_PER_SECOND : 0);
    used[i] = getHeapStatistics().used_heap_size;
  }
  return used[3] - used[2] - (used[2] - used[1]);
}

/** The least of any second. A second in which the heap shrank had a collection, and tells nothing. */
function bytesPerSecond(feed: NoiseFeed): number {
  let least = Number.MAX_SAFE_INTEGER;
  for (let second = 0; second < MOST_SECONDS && least > 0; second++) {
    const bytes = bytesInOneSecond(feed);
    if (bytes >= 0) least = Math.min(least, bytes);
  }
  return least;
}

/** The first preset, with an LFO on every slider that takes one. */
function modulated(plugin: AnyPlugin): Program {
  const [source, slot] = programOf([{ ...effectWith(new LfoSource()), tag: 1 }, typicalEffects(plugin)[0]]);
  const assignments = plugin.params.params
    .filter((ref) => ref.info.kind === 'continuous' && canBeModulated(ref))
    .map(({ index }) => ({ index, source: 1, drives: 'ramp' as const, depth: 0.1, centre: 0.5 }));
  return [source, { ...slot, assignments }];
}

/** What the worklet runs for each block, without its messages. */
function playerBytes(changes: Partial<Switches>): number {
  const switches = { ...PLAIN_LISTENING, isPlaying: true, isLive: false, isLimited: true, volume: 0.5, ...changes };
  const programs = [programOf(headphoneChain()), programOf(gains(1))];
  const deck = new Deck({
    sampleRate: RATE,
    channelCount: 2,
    programs,
    listening: switches,
    findPlugin,
    onFault: refuseFault,
  });
  const output = new OutputStage(new Arena(), RATE, 2, switches);
  const player = {
    channels: deck.channels,
    watch: (ids: readonly number[]) => deck.watch(ids),
    measure: (id: number, out: Float32Array) => (id === OUTPUT_ID ? output.probe.drain(out) : deck.measure(id, out)),
    process(frames: number): void {
      deck.process(frames);
      output.process(deck.channels, frames);
    },
  };
  return bytesPerSecond(new NoiseFeed(player, [OUTPUT_ID, MATCH_ID, ...programs[0].map(({ id }) => id)], RATE));
}

/** The least that an effect can do wrong: one boxed number in each block. */
class BoxingProcessor implements Processor {
  latest: number | undefined;

  process(channels: Channels): void {
    this.latest = channels[0][0];
  }
}

const boxing = Object.create(new Gain(), { Processor: { value: BoxingProcessor } });
const bytesOf = (program: Program): number => withFeed(program, bytesPerSecond);
const byName = (measure: (plugin: AnyPlugin) => number): object =>
  Object.fromEntries(plugins.map((plugin) => [plugin.name, measure(plugin)]));

console.log(
  JSON.stringify({
    resting: byName((plugin) => Math.max(...typicalEffects(plugin).map((effect) => bytesOf(programOf([effect]))))),
    modulated: byName((plugin) => bytesOf(modulated(plugin))),
    player: {
      plain: playerBytes({}),
      limiting: playerBytes({ volume: 8 }),
      comparing: playerBytes({ isComparing: true, isMatched: true, hearing: 'difference' }),
      'long response': bytesOf(longResponse()),
    },
    boxing: withFeed(programOf(gains(1)), bytesPerSecond, () => boxing),
  }),
);
