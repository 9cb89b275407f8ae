import type { FilterSetting } from './filter-bank';
import type { Channels } from './limits';
import { LoopTap, SHORTEST_PERIOD } from './loop-tap';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface EchoKernels {
  echoComb(
    left: Pointer,
    right: Pointer,
    ring: Pointer,
    length: number,
    position: number,
    tap: Pointer,
    strengths: Pointer,
    isLoop: boolean,
    frames: number,
  ): void;
}

const MOST_TAPS = 32;

/** Adds an echo that is one period of a frequency late. In a loop it is fed back, and rings. */
export class EchoComb {
  private readonly kernels = loadKernels<EchoKernels>();
  private readonly sampleRate: number;
  /** One for each pair of channels. */
  private readonly rings: readonly Pointer[];
  private readonly length: number;
  private readonly tap: LoopTap;
  private position = 0;

  constructor(
    { arena, sampleRate, channelCount }: FilterSetting,
    private readonly frequency: Ramp,
    lowestHz: number,
    private readonly isLoop: boolean,
  ) {
    this.sampleRate = sampleRate;
    this.length = Math.ceil(sampleRate / lowestHz) + MOST_TAPS;
    this.rings = Array.from({ length: Math.ceil(channelCount / 2) }, () => arena.float64(4 * this.length).byteOffset);
    this.tap = new LoopTap(arena, MOST_TAPS);
    this.tune(0);
  }

  /** `strengths` has the echo's gain at every frame. Every array must come from an Arena. */
  process(channels: Channels, strengths: Float32Array, frames: number): void {
    if (!this.frequency.moving) {
      this.run(channels, strengths, 0, frames);
      return;
    }
    for (let i = 0; i < frames; i++) {
      this.tune(i);
      this.run(channels, strengths, i, 1);
    }
  }

  private tune(frame: number): void {
    this.tap.delay = Math.max(SHORTEST_PERIOD, this.sampleRate / this.frequency.samples[frame]);
    this.tap.place();
  }

  private run(channels: Channels, strengths: Float32Array, from: number, frames: number): void {
    const { rings, length, position, tap, isLoop } = this;
    const at = 4 * from;
    for (let pair = 0; pair < rings.length; pair++) {
      const left = channels[2 * pair].byteOffset + at;
      const right = channels[Math.min(2 * pair + 1, channels.length - 1)].byteOffset + at;
      const gains = strengths.byteOffset + at;
      this.kernels.echoComb(left, right, rings[pair], length, position, tap.pointer, gains, isLoop, frames);
    }
    this.position = (position + length - (frames % length)) % length;
  }
}
