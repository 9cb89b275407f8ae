import { Arena, type Channels, copy, Glide, multiply, multiplyAdd, silenceNonFinite } from '@/dsp';
import { MidiEvents, type Program } from '@/plugin';
import { Aligner } from './aligner';
import { Engine, type EngineOptions } from './engine';
import { LoudnessMatch } from './loudness-match';
import { CARDS_ID, type Listening, MATCH_ID } from './messages';
import { Transition } from './transition';

const RAMP_SECONDS = 0.025;
/** Longer than a weight takes to reach zero, so that nothing of one side is left when the next comes. */
const DIP_SECONDS = 0.1;
/** The sides are chain A, chain B and the music as it came. */
const DRY = 2;
const DIFFERENCE = [1, -1, 0];

export interface DeckOptions extends Omit<EngineOptions, 'program'> {
  /** A and B. In force from the first sample, as `listening` is. */
  readonly programs: readonly Program[];
  readonly listening: Listening;
}

function weightOf(side: number, { chain, hearing }: Listening): number {
  if (hearing === 'difference') return DIFFERENCE[side];
  return Number(side === (hearing === 'bypass' ? DRY : hearing === 'chain' ? chain : undefined));
}

const isSame = (a: Program = [], b: Program = []): boolean =>
  a.length === b.length && a.every((slot, i) => slot === b[i]);

/**
 * Two chains and the dry music side by side, aligned in time and, on request, in loudness. Bypass, A/B and the difference
 * are all mixes of these three. Chains run on while they are not heard, so their tails are there on return.
 */
export class Deck {
  /** Write a block here, call `process`, and read the result from the same arrays. */
  readonly channels: Channels;
  readonly midi = new MidiEvents();
  latencyFrames = 0;
  private readonly arena = new Arena();
  private readonly engines: readonly Engine[];
  private readonly sides: readonly Channels[];
  private readonly weights: readonly Glide[];
  private readonly aligners: readonly Aligner[];
  private readonly transition: Transition;
  private readonly match: LoudnessMatch;
  private readonly isLive = [false, false, true];
  /** Each side's own latency, as the aligners were last set for. */
  private readonly alignedFor = [0, 0, 0];
  private readonly dipFrames: number;
  private dipFramesLeft = 0;
  private programs: readonly Program[];
  private listening: Listening;

  constructor({ programs, listening, ...options }: DeckOptions) {
    const { arena } = this;
    const { sampleRate, channelCount } = options;
    this.programs = programs;
    this.listening = listening;
    this.dipFrames = Math.round(DIP_SECONDS * sampleRate);
    this.engines = [0, 1].map((side) => new Engine({ ...options, program: programs[side] ?? [] }));
    this.channels = arena.blocks(channelCount);
    this.sides = [...this.engines.map(({ channels }) => channels), arena.blocks(channelCount)];
    this.weights = this.sides.map((_, side) => new Glide(arena, weightOf(side, listening), RAMP_SECONDS * sampleRate));
    this.transition = new Transition(arena, sampleRate);
    const shared = { spare: arena.block(), transition: this.transition };
    this.aligners = this.sides.map((channels) => new Aligner(channels, shared));
    this.match = new LoudnessMatch(arena, sampleRate, this.sides);
    for (const side of [0, 1]) this.isLive[side] = this.isNeeded(side);
    this.realign();
    this.settle();
  }

  setPrograms(programs: readonly Program[]): void {
    for (const [side, engine] of this.engines.entries()) {
      engine.setProgram(programs[side] ?? []);
      if (!this.isLive[side]) engine.restart();
    }
    if (![0, 1].every((side) => isSame(programs[side], this.programs[side]))) this.match.forget(this.latencyFrames);
    this.programs = programs;
  }

  listen(listening: Listening): void {
    if (listening.isComparing !== this.listening.isComparing) this.match.forget(this.latencyFrames);
    if (!listening.isMatched) this.match.release();
    if (listening.dips !== this.listening.dips) this.dipFramesLeft = this.dipFrames;
    this.listening = listening;
    this.aimWeights();
  }

  watch(ids: readonly number[]): void {
    for (const engine of this.engines) {
      engine.watch(ids);
      engine.isMetered = ids.includes(CARDS_ID);
    }
  }

  /** Writes the measurements for an id since the last call, and returns how many numbers they are. */
  measure(id: number, out: Float32Array): number {
    if (id === CARDS_ID) return this.engines[this.listening.chain].drainMeters(out);
    if (id !== MATCH_ID) return this.engines[0].measure(id, out) || this.engines[1].measure(id, out);
    for (let side = 0; side <= DRY; side++) out[side] = this.match.factorOf(side);
    return DRY + 1;
  }

  resetMeasurements(id: number): void {
    for (const engine of this.engines) engine.resetMeasurements(id);
  }

  process(frames: number): void {
    const { channels, isLive, transition } = this;
    for (let c = 0; c < channels.length; c++) silenceNonFinite(channels[c], frames);
    for (let side = 0; side <= DRY; side++) this.feed(side, frames);
    this.midi.count = 0;

    if (!transition.isRunning && this.isMisaligned()) transition.start(this.realign(), false);
    if (transition.isRunning) transition.advance(frames);
    for (let side = 0; side <= DRY; side++) if (isLive[side]) this.aligners[side].process(frames);
    if (transition.isRunning && transition.isOver) this.settle();

    if (this.listening.isMatched) this.match.listen(isLive, frames);
    this.mix(frames);
    if (this.dipFramesLeft === 0) return;
    this.dipFramesLeft = Math.max(0, this.dipFramesLeft - frames);
    this.aimWeights();
  }

  dispose(): void {
    for (const part of [...this.engines, ...this.aligners]) part.dispose();
    this.arena.release();
  }

  private aimWeights(): void {
    for (let side = 0; side <= DRY; side++) {
      this.weights[side].aim(this.dipFramesLeft > 0 ? 0 : weightOf(side, this.listening));
    }
  }

  private isNeeded(side: number): boolean {
    return side === DRY || side === this.listening.chain || this.listening.isComparing || !this.weights[side].holds(0);
  }

  private feed(side: number, frames: number): void {
    const { channels } = this;
    this.weights[side].advance(frames);
    const isLive = this.isNeeded(side);
    // A chain that stops must not come back with the old sound in it.
    if (this.isLive[side] && !isLive) this.engines[side].restart();
    this.isLive[side] = isLive;
    if (side !== DRY) this.engines[side].midi.addAll(this.midi);
    if (!isLive) {
      // It keeps up with the keys and controllers, for when it runs again.
      this.engines[side].midi.finish();
      return;
    }
    for (let c = 0; c < channels.length; c++) copy(this.sides[side][c], channels[c], frames);
    if (side !== DRY) this.engines[side].process(frames);
  }

  private mix(frames: number): void {
    const { channels, sides } = this;
    let isFirst = true;
    for (let side = 0; side <= DRY; side++) {
      const weight = this.weights[side];
      this.match.apply(side, frames);
      if (weight.holds(0)) continue;
      for (let c = 0; c < channels.length; c++) {
        if (isFirst) copy(channels[c], sides[side][c], frames);
        else multiplyAdd(channels[c], sides[side][c], weight.samples, frames);
        if (isFirst && !weight.holds(1)) multiply(channels[c], weight.samples, frames);
      }
      isFirst = false;
    }
    if (isFirst) for (let c = 0; c < channels.length; c++) channels[c].fill(0);
  }

  /** Below zero for a side that does not run. */
  private latencyOf(side: number): number {
    if (!this.isLive[side]) return -1;
    return side === DRY ? 0 : this.engines[side].latencyFrames;
  }

  private isMisaligned(): boolean {
    return this.latencyOf(0) !== this.alignedFor[0] || this.latencyOf(1) !== this.alignedFor[1];
  }

  /** Returns the longest new delay. */
  private realign(): number {
    for (let side = 0; side <= DRY; side++) this.alignedFor[side] = this.latencyOf(side);
    this.latencyFrames = Math.max(...this.alignedFor);
    this.match.forget(this.latencyFrames);
    const delayOf = (own: number): number[] => this.channels.map(() => (own < 0 ? 0 : this.latencyFrames - own));
    return Math.max(...this.aligners.map((aligner, side) => aligner.retarget(delayOf(this.alignedFor[side]))));
  }

  private settle(): void {
    this.transition.isRunning = false;
    for (const aligner of this.aligners) aligner.settle();
  }
}
