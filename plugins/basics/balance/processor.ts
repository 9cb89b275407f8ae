import { Glide, multiply } from '@/dsp';
import { type Channels, DEFAULT_RAMP_MS, type Processor, type ProcessorHost, type Ramps } from '@/plugin';
import type { params } from './plugin';

/** The gain of the left side, for a balance from -1 to 1. The right side's is that of the opposite balance. */
export const leftGain = (balance: number): number => Math.min(1, 1 - balance);

/** Works on every pair of channels. A channel without a partner is left alone. */
export class BalanceProcessor implements Processor {
  private readonly left: Glide;
  private readonly right: Glide;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, sampleRate }: ProcessorHost,
  ) {
    const rampFrames = (DEFAULT_RAMP_MS / 1000) * sampleRate;
    this.left = new Glide(arena, leftGain(ramps.balance.value), rampFrames);
    this.right = new Glide(arena, leftGain(-ramps.balance.value), rampFrames);
  }

  process(channels: Channels, frames: number): void {
    const { left, right } = this;
    if (this.ramps.balance.moving) this.aimSides();
    left.advance(frames);
    right.advance(frames);
    for (let c = 0; c + 1 < channels.length; c += 2) {
      if (!left.holds(1)) multiply(channels[c], left.samples, frames);
      if (!right.holds(1)) multiply(channels[c + 1], right.samples, frames);
    }
  }

  private aimSides(): void {
    const { value } = this.ramps.balance;
    this.left.aim(leftGain(value));
    this.right.aim(leftGain(-value));
  }
}
