import { type Arena, applyGain, type Channels, copy, crossfade, FixedDelay, Glide, LevelProbe } from '@/dsp';
import { SafetyLimiter } from '@/dsp/safety-limiter';
import type { Switches } from './messages';

const RAMP_SECONDS = 0.025;

/** What follows the chain in the player, and not in an export: volume, the output meter and the safety limiter. */
export class OutputStage {
  /** Taken before the limiter, so that the meter can tell when the chain goes over full scale. */
  readonly probe: LevelProbe;
  readonly latencyFrames: number;
  private readonly volume: Glide;
  private readonly limiter: SafetyLimiter;
  /** The signal as it is with the limiter off, in time with the limited one. */
  private readonly unlimited: Channels;
  private readonly delays: readonly FixedDelay[];
  private readonly unlimitedShare: Glide;

  constructor(arena: Arena, sampleRate: number, channelCount: number, { volume, isLimited }: Switches) {
    this.probe = new LevelProbe(arena, channelCount);
    this.volume = new Glide(arena, volume, RAMP_SECONDS * sampleRate);
    this.limiter = new SafetyLimiter(arena, channelCount, sampleRate);
    this.latencyFrames = this.limiter.latencyFrames;
    this.unlimited = arena.blocks(channelCount);
    this.delays = this.unlimited.map(() => new FixedDelay(arena, this.latencyFrames));
    this.unlimitedShare = new Glide(arena, Number(!isLimited), RAMP_SECONDS * sampleRate);
  }

  set({ volume, isLimited }: Switches): void {
    this.volume.aim(volume);
    this.unlimitedShare.aim(Number(!isLimited));
  }

  process(channels: Channels, frames: number): void {
    const { volume, unlimited, unlimitedShare } = this;
    volume.advance(frames);
    unlimitedShare.advance(frames);
    applyGain(channels, volume, frames);
    for (let c = 0; c < channels.length; c++) {
      copy(unlimited[c], channels[c], frames);
      this.delays[c].process(unlimited[c], frames);
    }
    this.probe.add(channels, frames);
    this.limiter.process(channels, frames);
    if (unlimitedShare.holds(0)) return;
    for (let c = 0; c < channels.length; c++) {
      if (unlimitedShare.moving) crossfade(channels[c], unlimited[c], unlimitedShare.samples, frames);
      else copy(channels[c], unlimited[c], frames);
    }
  }
}
