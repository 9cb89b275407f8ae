import { Deck } from '@worklet/deck';
import { PLAIN_LISTENING } from '@worklet/messages';
import { type Chain, compile, effectWith, newChain, prepareProgram } from '@/chain';
import { BLOCK_FRAMES, type Channels } from '@/dsp';
import { type AnyPlugin, type Asset, lookupIn, MEASUREMENT_CAPACITY, type Program } from '@/plugin';

export interface ChainEvent {
  readonly atMs: number;
  readonly chain?: Chain;
  readonly bypass?: boolean;
  /** Those of the first effect. */
  readonly resetsMeasurements?: boolean;
}

export interface ChainRun {
  readonly plugins: readonly AnyPlugin[];
  readonly sampleRate: number;
  readonly blockFrames?: number;
  readonly assets?: ReadonlyMap<string, Asset>;
  /** In order of time. Each lands on its exact frame. */
  readonly events?: readonly ChainEvent[];
  /** Without it, an effect's fault is thrown. */
  readonly onFault?: (slotId: number, reason: string) => void;
}

export interface Rendered {
  /** As it leaves the engine: the latency is not removed. */
  readonly output: Float32Array[];
  readonly latencyFrames: number;
  /** What the first effect measured, about every 17 ms. */
  readonly measurements: Float32Array[];
}

const FRAMES_PER_SECOND = 60;

/** Runs a chain in the real engine. */
export function renderChain(chain: Chain, input: Channels, run: ChainRun): Rendered {
  const { sampleRate, blockFrames = BLOCK_FRAMES, onFault = throwFault } = run;
  const findPlugin = lookupIn(run.plugins);
  const programOf = (chain: Chain): Program =>
    prepareProgram(compile(chain, findPlugin), findPlugin, sampleRate, run.assets);
  const program = programOf(chain);
  const deck = new Deck({
    sampleRate,
    channelCount: input.length,
    findPlugin,
    programs: [program],
    listening: PLAIN_LISTENING,
    onFault,
  });
  const events = (run.events ?? []).map((event) => ({ ...event, frame: Math.round((event.atMs * sampleRate) / 1000) }));
  const output = input.map((channel) => new Float32Array(channel.length));
  const measurements: Float32Array[] = [];
  const scratch = new Float32Array(MEASUREMENT_CAPACITY);
  const watchedId = program[0]?.id ?? 0;
  deck.watch([watchedId]);

  try {
    for (let at = 0, measuredAt = 0; at < input[0].length; ) {
      for (; events.length > 0 && events[0].frame <= at; events.shift()) {
        const { chain, bypass, resetsMeasurements } = events[0];
        if (chain) deck.setPrograms([programOf(chain)]);
        if (bypass !== undefined) deck.listen({ ...PLAIN_LISTENING, hearing: bypass ? 'bypass' : 'chain' });
        if (resetsMeasurements) deck.resetMeasurements(watchedId);
      }
      const end = Math.min(at + blockFrames, input[0].length, events[0]?.frame ?? Infinity);
      for (const [c, channel] of deck.channels.entries()) channel.set(input[c].subarray(at, end));
      deck.process(end - at);
      for (const [c, channel] of deck.channels.entries()) output[c].set(channel.subarray(0, end - at), at);
      at = end;
      if (at - measuredAt < sampleRate / FRAMES_PER_SECOND) continue;
      measurements.push(scratch.slice(0, deck.measure(watchedId, scratch)));
      measuredAt = at;
    }
    return { output, latencyFrames: deck.latencyFrames, measurements };
  } finally {
    deck.dispose();
  }
}

function throwFault(_slotId: number, reason: string): never {
  throw new Error(reason);
}

export type SettingsFor<Plugin extends AnyPlugin> = Parameters<Plugin['params']['write']>[0];

export interface Change<Plugin extends AnyPlugin> {
  readonly atMs: number;
  /** Replaces these top-level settings and keeps the others. */
  readonly set: SettingsFor<Plugin>;
}

/** Runs one effect, and gives its measurements and latency too. */
export function renderFully<Plugin extends AnyPlugin>(
  plugin: Plugin,
  sampleRate: number,
  input: Channels,
  settings: SettingsFor<Plugin> = {},
  ...changes: readonly Change<Plugin>[]
): Rendered {
  const effect = effectWith(plugin, settings);
  let current = settings;
  const events = changes.map(({ atMs, set }) => {
    current = { ...current, ...set };
    return { atMs, chain: newChain([{ ...effect, params: plugin.params.write(current) }]) };
  });
  return renderChain(newChain([effect]), input, { plugins: [plugin], sampleRate, events });
}

/** Runs one effect and gives its output. */
export function render<Plugin extends AnyPlugin>(...args: Parameters<typeof renderFully<Plugin>>): Float32Array[] {
  return renderFully(...args).output;
}
