import type { Channels } from '@/dsp';
import { data, defineParams, type Json, type JsonObject } from '@/params';
import type { Processor, ProcessorHost } from '../processor';
import type { Slot } from '../program';

type Samples = Float32Array & { measurements?: unknown };
type Body = (this: object, context: object, data: Samples, parameters: object, time: number) => unknown;
export type BodyFactory = (sampleRate: number, port: object) => Body;

/** What a script's class makes of some stored settings. */
export type Snapshot = {
  readonly bodyId: number;
  /** From `getParameters`. */
  readonly parameters: JsonObject;
  /** Why the class could not take the settings. */
  readonly error?: string;
};

const check = (value: unknown): Json => value as Json;

/** The values of a script's slot. The engine builds a new processor for a new edition, but not for a new snapshot. */
export const slotParams = defineParams({
  edition: data({ key: 'e', label: 'Edition', default: 0, check }),
  snapshot: data({ key: 's', label: 'Snapshot', default: null, check, viewOnly: true }),
});

export const snapshotOf = ({ values }: Slot): Snapshot => values[slotParams.refs.snapshot.index] as Snapshot;

/** The bodies that this thread can run, by id. */
export const compiledBodies = new Map<number, BodyFactory>();

/** Where measurements go, and whatever a body posts. */
export const outlet = { post: (_message: unknown): void => {} };

const MEASUREMENT_SECONDS = 0.016;
/** The engine does not say whether an effect was switched off or removed, so only the latest are kept. */
const MOST_KEPT_STATES = 32;

const port = { postMessage: (message: unknown): void => outlet.post(message) };

interface State {
  readonly context: object;
  frames: number;
}

const newState = (): State => ({ context: { port }, frames: 0 });

function stateAt(keptStates: Map<string, State>, place: string): State {
  const state = keptStates.get(place) ?? newState();
  keptStates.delete(place);
  keptStates.set(place, state);
  if (keptStates.size > MOST_KEPT_STATES) keptStates.delete([...keptStates.keys()][0]);
  return state;
}

function areFinite(samples: Float32Array, count: number): boolean {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += samples[i];
  return Number.isFinite(sum);
}

/** Runs a processor string. The channels are written last, so a body that fails leaves the sound as it came. */
export class ScriptProcessor implements Processor {
  protected readonly keptStates = new Map<string, State>();
  private id = 0;
  private place = '';
  private state = newState();
  private snapshot: Snapshot = { bodyId: -1, parameters: {} };
  private body: Body | undefined;
  private data: Samples = new Float32Array(0);
  private unsentMeasurements: unknown;
  private nextMeasurementTime = 0;

  constructor(
    _ramps: unknown,
    private readonly host: ProcessorHost,
  ) {}

  follow(slot: Slot): void {
    const snapshot = snapshotOf(slot);
    if (snapshot.bodyId !== this.snapshot.bodyId) this.body = undefined;
    this.snapshot = snapshot;
    if (this.place) return;
    this.id = slot.id;
    // While an effect fades from one routing to another it runs twice, and the two must not share a context.
    this.place = [slot.id, slot.values[slotParams.refs.edition.index], slot.input, slot.output, slot.channels].join();
    this.state = stateAt(this.keptStates, this.place);
  }

  process(channels: Channels, frames: number): void {
    try {
      const output = this.run(channels, frames);
      for (let c = 0; c < channels.length; c++) {
        const channel = channels[c];
        for (let i = 0, at = c * frames; i < frames; i++) channel[i] = output[at + i];
      }
    } catch (error) {
      this.keptStates.delete(this.place);
      // Bad input is the fault of an earlier effect, which the engine will find.
      if (channels.every((channel) => areFinite(channel, frames))) throw error;
    }
  }

  private run(channels: Channels, frames: number): Samples {
    const { id, state, snapshot } = this;
    const { sampleRate, channelCount } = this.host;
    const length = channelCount * frames;
    if (this.data.length !== length) this.data = new Float32Array(length);
    const { data } = this;
    for (let c = 0; c < channelCount; c++) {
      const channel = channels[c];
      for (let i = 0, at = c * frames; i < frames; i++) data[at + i] = channel[i];
    }

    // A new object for each block, as the contract has it: bodies keep the last one to compare with, or change it.
    const parameters = { ...snapshot.parameters, enabled: true, id, channelCount, blockSize: frames, sampleRate };
    const time = state.frames / sampleRate;
    const result = this.currentBody().call(state.context, state.context, data, parameters, time);
    state.frames += frames;

    const output: Samples = result instanceof Float32Array ? result : data;
    if (output.length < length) throw new Error(`It returned ${output.length} samples in place of ${length}.`);
    if (!areFinite(output, length)) throw new Error('It put out samples that are not finite numbers.');
    this.report(output, time);
    return output;
  }

  private currentBody(): Body {
    if (this.snapshot.error !== undefined) throw new Error(this.snapshot.error);
    this.body ??= compiledBodies.get(this.snapshot.bodyId)?.(this.host.sampleRate, port);
    if (!this.body) throw new Error('Its processor has not been loaded.');
    return this.body;
  }

  private report(output: Samples, time: number): void {
    if (output.measurements !== undefined) {
      this.unsentMeasurements = output.measurements;
      output.measurements = undefined;
    }
    const measurements = this.unsentMeasurements;
    if (!measurements || !this.host.watched || time < this.nextMeasurementTime) return;
    this.unsentMeasurements = undefined;
    this.nextMeasurementTime = time + MEASUREMENT_SECONDS;
    // EffeTune sends `measurements`, but its guide says to read `buffer.measurements`.
    outlet.post({ type: 'processBuffer', pluginId: this.id, measurements, buffer: { measurements } });
  }
}

const liveStates = new Map<string, State>();

/**
 * For the worklet. The engine drops the processor of an effect that is off, but a script's context must outlast that.
 * An export, by contrast, must start afresh each time.
 */
export class LiveScriptProcessor extends ScriptProcessor {
  protected override readonly keptStates = liveStates;
}
