import { Arena, type Channels, MAX_CHANNELS, MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, silenceNonFinite } from '@/dsp';
import type { MidiEvents, PluginLookup, Program } from '@/plugin';
import { Aligner } from './aligner';
import { planAlignment } from './alignment';
import { Gates } from './gates';
import { type FaultListener, Lineup } from './lineup';
import { Workspace } from './workspace';

export interface EngineOptions {
  readonly sampleRate: number;
  readonly channelCount: number;
  readonly findPlugin: PluginLookup;
  /** In force from the first sample. */
  readonly program: Program;
  /** Told when an effect has failed and was taken out of the chain. */
  readonly onFault: FaultListener;
}

/** Runs a chain of effects, block by block. It knows nothing of its surroundings: worklet, worker or Node. */
export class Engine {
  /** Main. Write a block here, call `process`, and read the result from the same arrays. */
  readonly channels: Channels;
  /** Add the events of a block here before `process`, which uses them up. */
  readonly midi: MidiEvents;
  /** Whether each effect's levels and load are gathered. */
  isMetered = false;
  /** By how much the output lags the input. */
  latencyFrames = 0;
  private readonly arena = new Arena();
  private readonly workspace: Workspace;
  private readonly lineup: Lineup;
  private readonly gates: Gates;
  private readonly finalAligner: Aligner;
  /** The channels of the other buses that are in use, which start every block empty. */
  private sideChannels: Channels = [];
  private watchedIds: readonly number[] = [];
  /** Slots are mostly measured in order, so each search goes on from the last. */
  private measuredStep = 0;
  /** Checking every step's output costs time, so it starts only once the chain has put out a bad sample. */
  private checksEveryStep = false;

  constructor({ sampleRate, channelCount, findPlugin, program, onFault }: EngineOptions) {
    if (!(sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE)) {
      throw new Error(`The sample rate is ${sampleRate} Hz; it must be ${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE} Hz.`);
    }
    if (!(channelCount >= 1 && channelCount <= MAX_CHANNELS)) {
      throw new Error(`There are ${channelCount} channels; there must be 1 to ${MAX_CHANNELS}.`);
    }
    this.workspace = new Workspace(this.arena, sampleRate, channelCount);
    this.channels = this.workspace.buses[0];
    this.lineup = new Lineup(this.workspace, findPlugin, onFault);
    this.finalAligner = new Aligner(this.channels, this.workspace);
    this.midi = this.workspace.midi;
    this.gates = new Gates(this.workspace.controls);
    this.setProgram(program);
    this.restart();
  }

  /** Moves to another program without a click. Slots that have not changed should be the same objects as before. */
  setProgram(program: Program): void {
    this.lineup.want(this.gates.follow(program));
  }

  /** Names the slots whose measurements someone reads. */
  watch(slotIds: readonly number[]): void {
    this.watchedIds = slotIds;
    for (const { id, instance } of this.lineup.steps) if (instance) instance.watched = slotIds.includes(id);
  }

  /** Writes a slot's measurements since the last call, and returns how many numbers they are. */
  measure(slotId: number, out: Float32Array): number {
    const { steps } = this.lineup;
    for (let tried = 0; tried < steps.length; tried++) {
      this.measuredStep = (this.measuredStep + 1) % steps.length;
      const step = steps[this.measuredStep];
      const instance = step.id === slotId ? step.instance : undefined;
      if (instance) return instance.processor.measure?.(out) ?? 0;
    }
    return 0;
  }

  resetMeasurements(slotId: number): void {
    for (const { id, instance } of this.lineup.steps) if (id === slotId) instance?.processor.resetMeasurements?.();
  }

  /** Writes the numbers of `CARDS_ID`, and returns how many they are. */
  drainMeters(out: Float32Array): number {
    const { steps } = this.lineup;
    let at = 0;
    for (let i = 0; i < steps.length; i++) {
      out[at++] = steps[i].id;
      out[at++] = steps[i].instance?.latencyFrames ?? 0;
      at += steps[i].meter.drain(out, at);
    }
    return at;
  }

  /** Processes the first `frames` samples of `channels`, at most 128. */
  process(frames: number): void {
    const { channels, lineup, sideChannels } = this;
    const { transition } = this.workspace;
    if (lineup.isOutdated && !transition.isRunning) this.beginTransition();
    if (transition.isRunning) transition.advance(frames);

    silenceBadSamples(channels, frames);
    for (let c = 0; c < sideChannels.length; c++) sideChannels[c].fill(0);
    this.runSteps(frames);
    this.finalAligner.process(frames);
    const wasBad = silenceBadSamples(channels, frames);
    this.midi.finish();
    if (this.gates.listen(frames)) lineup.want(this.gates.flipped());

    if (wasBad) {
      // The bad sample is now in the state of every effect that it passed.
      this.checksEveryStep = true;
      this.restart();
    } else if (transition.isRunning && transition.isOver) {
      this.settle();
    }
  }

  /** Gives back the engine's memory. */
  dispose(): void {
    this.lineup.clear();
    this.finalAligner.dispose();
    this.arena.release();
  }

  private runSteps(frames: number): void {
    const { steps } = this.lineup;
    for (let i = 0; i < steps.length; i++) {
      try {
        if (this.isMetered) steps[i].processMetered(frames);
        else steps[i].process(frames);
        if (this.checksEveryStep && silenceBadSamples(steps[i].outputs, frames)) {
          throw new Error('It put out samples that are not finite numbers.');
        }
      } catch (error) {
        this.lineup.fail(steps[i], error);
      }
    }
  }

  /** Drops all state, and puts the latest program in force at once. */
  restart(): void {
    this.lineup.clear();
    this.settle();
    this.beginTransition();
    this.settle();
  }

  private beginTransition(): void {
    const hasFades = this.lineup.rearrange();
    const { steps } = this.lineup;
    if (!hasFades && steps.every((step) => step.to)) return;

    const buses = new Set(steps.flatMap(({ route }) => [route.input, route.output]));
    this.sideChannels = this.workspace.buses.filter((_, bus) => bus > 0 && buses.has(bus)).flat();
    this.watch(this.watchedIds);
    const entering = steps.map(({ from, to }) => (to === from ? 0 : (to?.latencyFrames ?? 0)));
    this.workspace.transition.start(Math.max(this.realign(), ...entering), this.lineup.isOutdated);
  }

  /** Sets every delay for the chain as it will be. Returns the longest new one. */
  private realign(): number {
    const { steps } = this.lineup;
    const active = steps.filter((step) => step.to);
    const paths = active.map(({ route, to }) => ({ route, latencyFrames: to?.latencyFrames ?? 0 }));
    const plan = planAlignment(paths, this.channels.length);
    this.latencyFrames = plan.latencyFrames;
    return Math.max(
      this.finalAligner.retarget(plan.final),
      ...steps.flatMap((step) => {
        const delays = plan.paths[active.indexOf(step)] ?? { bus: [], send: [] };
        return [step.busAligner.retarget(delays.bus), step.sendAligner.retarget(delays.send)];
      }),
    );
  }

  private settle(): void {
    this.workspace.transition.isRunning = false;
    this.lineup.settle();
    this.finalAligner.settle();
  }
}

function silenceBadSamples(channels: Channels, frames: number): boolean {
  let wasBad = false;
  for (let c = 0; c < channels.length; c++) if (silenceNonFinite(channels[c], frames)) wasBad = true;
  return wasBad;
}
