import type { Arena } from './arena';
import type { Channels } from './limits';
import { silenceNonFinite } from './mix';
import { PeakLimiter } from './peak-limiter';

const LOOKAHEAD_SECONDS = 0.001;
const RELEASE_SECONDS = 0.06;

/** Keeps every sample within full scale. While none would leave it, this is an exact delay. */
export class SafetyLimiter {
  readonly latencyFrames: number;
  private readonly limiter: PeakLimiter;
  private readonly fullScale: Float32Array;
  private readonly releases: Float32Array;

  constructor(arena: Arena, channelCount: number, sampleRate: number) {
    this.limiter = new PeakLimiter(arena, channelCount, sampleRate, { lookaheadSeconds: LOOKAHEAD_SECONDS });
    this.releases = arena.block().fill(RELEASE_SECONDS);
    this.latencyFrames = this.limiter.latencyFrames;
    this.fullScale = arena.block().fill(1);
  }

  /** True from a sample over full scale until the gain is back at exactly 1, at most 0.6 s after the last. */
  get isLimiting(): boolean {
    return this.limiter.isLimiting;
  }

  /** Works in place. The channels must come from an `Arena`. */
  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) silenceNonFinite(channels[c], frames);
    this.limiter.process(channels, this.fullScale, this.releases, frames);
    if (!this.limiter.isLimiting) return;
    // From about 120 dB over, the gain is too small for the limiter's sums to hold exactly.
    for (let c = 0; c < channels.length; c++) {
      const samples = channels[c];
      for (let i = 0; i < frames; i++) if (Math.abs(samples[i]) > 1) samples[i] = Math.sign(samples[i]);
    }
  }
}
