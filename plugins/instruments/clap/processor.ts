import type { DrumProcessor, Ramps, VoiceHost } from '@/plugin';
import { NoiseBurst } from '../drum-parts';
import type { params } from './voice';

const LEVEL = 0.85;
const CLAPS = 4;

/** Short bursts of noise in quick succession. The last one sets off a room, which differs on the two sides. */
export class ClapProcessor implements DrumProcessor {
  private readonly hands: NoiseBurst;
  private readonly leftRoom: NoiseBurst;
  private readonly rightRoom: NoiseBurst;
  private clapsLeft = 0;
  private framesToNext = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: VoiceHost,
  ) {
    this.hands = new NoiseBurst(host);
    this.leftRoom = new NoiseBurst(host);
    this.rightRoom = new NoiseBurst(host);
  }

  trigger(): void {
    this.clapsLeft = CLAPS;
    this.framesToNext = 0;
    this.startRoom(0);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    const { hands, leftRoom, rightRoom } = this;
    for (let i = 0; i < frames; i++) {
      if (this.clapsLeft > 0 && this.framesToNext-- === 0) this.clap();
      const direct = hands.next();
      left[i] = LEVEL * (direct + leftRoom.next());
      right[i] = LEVEL * (direct + rightRoom.next());
    }
    return this.clapsLeft > 0 || leftRoom.level.isSounding || hands.level.isSounding;
  }

  private clap(): void {
    const { tone, spread } = this.ramps;
    const { random, sampleRate } = this.host;
    const isLast = --this.clapsLeft === 0;
    this.hands.start(1, isLast ? 0.12 : 3.5 * spread.target, tone.target * (1 + 0.15 * random.next()), 1.5);
    this.framesToNext = Math.round(spread.target * (1 + 0.15 * random.next()) * sampleRate);
    if (isLast) this.startRoom(0.4);
  }

  private startRoom(level: number): void {
    const { tone, decay } = this.ramps;
    this.leftRoom.start(level, decay.target, 1.1 * tone.target, 1);
    this.rightRoom.start(level, decay.target, 1.1 * tone.target, 1);
  }
}
