import { BLOCK_FRAMES, Glide, multiply, multiplyAdd, sumAndDifference } from '@/dsp';
import { FilterBank } from '@/dsp/filter-bank';
import { ColouredNoise, NOISE_COLOURS } from '@/dsp/noise';
import type { Channels, Processor, ProcessorHost, Ramp, Ramps } from '@/plugin';
import { Agitation } from './agitation';
import { Crackles, Pops } from './dust';
import type { params } from './plugin';
import { playbackCurve, RUMBLE_COLOUR, RUMBLE_FILTER } from './sections';

/** At full reaction and agitation, events are this many times as frequent again. */
const [POP_REACTION, CRACKLE_REACTION] = [15, 8];
const WARMTH_GLIDE_SECONDS = 0.025;

/** Adds a record's noises to the first two channels. */
export class VinylProcessor implements Processor {
  private readonly sampleRate: number;
  private readonly agitation: Agitation;
  private readonly pops: Pops;
  private readonly crackles: Crackles;
  private readonly hiss: ColouredNoise;
  private readonly rumble: ColouredNoise;
  private readonly rumbleFilter: FilterBank;
  private readonly trebleCut: Glide;
  private readonly playback: FilterBank;
  private readonly halves: Float32Array;
  private readonly expected = new Float64Array(BLOCK_FRAMES);

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { arena, sampleRate } = host;
    const stereo = { arena, sampleRate, channelCount: 2 };
    this.sampleRate = sampleRate;
    this.agitation = new Agitation(sampleRate, ramps.reactsTo === 'treble');
    this.pops = new Pops(host);
    this.crackles = new Crackles(host);
    this.hiss = new ColouredNoise(host, NOISE_COLOURS.pink, 2);
    this.rumble = new ColouredNoise(host, RUMBLE_COLOUR, 2);
    this.rumbleFilter = new FilterBank(stereo, RUMBLE_FILTER);
    this.trebleCut = new Glide(arena, -ramps.warmth.value, WARMTH_GLIDE_SECONDS * sampleRate);
    this.playback = new FilterBank(stereo, playbackCurve<Ramp>(ramps.warmth, this.trebleCut));
    this.halves = arena.block().fill(0.5);
  }

  process(channels: Channels, frames: number): void {
    const { ramps, pops, crackles, hiss, rumble, trebleCut } = this;
    this.agitation.follow(channels, frames);
    pops.advance(this.expect(ramps.pops, POP_REACTION, frames), frames);
    crackles.advance(this.expect(ramps.crackles, CRACKLE_REACTION, frames), frames);
    hiss.advance(frames);
    rumble.advance(frames);
    this.rumbleFilter.process(rumble.channels, frames);

    const sum = hiss.channels;
    for (let c = 0; c < 2; c++) {
      multiply(sum[c], ramps.hiss.samples, frames);
      multiply(sum[c], ramps.wear.samples, frames);
      multiplyAdd(sum[c], rumble.channels[c], ramps.rumble.samples, frames);
      multiplyAdd(sum[c], pops.channels[c], ramps.popLevel.samples, frames);
      multiplyAdd(sum[c], crackles.channels[c], ramps.crackleLevel.samples, frames);
    }
    if (ramps.warmth.moving) trebleCut.aim(-ramps.warmth.target);
    trebleCut.advance(frames);
    this.playback.process(sum, frames);

    sumAndDifference(sum[0], sum[1], frames);
    multiply(sum[1], ramps.width.samples, frames);
    sumAndDifference(sum[0], sum[1], frames);
    for (let c = 0; c < 2 && c < channels.length; c++) {
      multiply(sum[c], this.halves, frames);
      multiplyAdd(channels[c], sum[c], ramps.level.samples, frames);
    }
  }

  /** The mean number of events in each frame. */
  private expect(perSecond: Ramp, fullReaction: number, frames: number): Float64Array {
    const { expected } = this;
    const rates = perSecond.samples;
    const wears = this.ramps.wear.samples;
    const reactions = this.ramps.reaction.samples;
    const agitations = this.agitation.samples;
    const secondsPerFrame = 1 / this.sampleRate;
    for (let i = 0; i < frames; i++) {
      expected[i] = secondsPerFrame * rates[i] * wears[i] * (1 + fullReaction * reactions[i] * agitations[i]);
    }
    return expected;
  }
}
