import type { DrumProcessor, Note, Ramps, VoiceHost } from '@/plugin';
import { NoiseBurst, Skin } from '../drum-parts';
import type { params } from './voice';

const LEVEL = 0.36;

/** A falling sine through a soft clipper, which also holds its level up for a moment, and a beater. */
export class KickProcessor implements DrumProcessor {
  private readonly skin: Skin;
  private readonly beater: NoiseBurst;
  private drive = 1;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: VoiceHost,
  ) {
    this.skin = new Skin(host.sampleRate);
    this.beater = new NoiseBurst(host);
  }

  trigger({ velocity }: Note): void {
    const { tune, decay, punch, drive } = this.ramps;
    const force = punch.target * (0.5 + 0.5 * velocity);
    this.skin.start(1, decay.target, tune.target, 0.3 + 6 * force, 0.085);
    this.beater.start(1.2 * force, 0.018, 3000, 0.8);
    this.drive = 0.2 + 5 * drive.target;
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    const { skin, beater, drive } = this;
    const makeUp = Math.sqrt(1 + drive * drive) / drive;
    for (let i = 0; i < frames; i++) {
      const driven = drive * skin.next();
      left[i] = LEVEL * ((makeUp * driven) / Math.sqrt(1 + driven * driven) + beater.next());
      right[i] = left[i];
    }
    return skin.level.isSounding;
  }
}
