import { Glide, type Ramp } from '@/dsp';
import { DEFAULT_RAMP_MS, type ProcessorHost } from '@/plugin';

/** Filter gains that depend on several parameters. They are worked out once for each new setting, and glide there. */
export class DerivedGains {
  /** In decibels. */
  readonly ramps: readonly Glide[];
  private readonly targets: Float64Array;
  private readonly gainsDb: Float64Array;

  /** `derive` gets where each of the `sources` is heading, and fills in the gains. It must not allocate. */
  constructor(
    { arena, sampleRate }: ProcessorHost,
    private readonly sources: readonly Ramp[],
    count: number,
    private readonly derive: (targets: Float64Array, gainsDb: Float64Array) => void,
  ) {
    this.targets = Float64Array.from(sources, ({ target }) => target);
    this.gainsDb = new Float64Array(count);
    derive(this.targets, this.gainsDb);
    this.ramps = Array.from(this.gainsDb, (db) => new Glide(arena, db, (DEFAULT_RAMP_MS / 1000) * sampleRate));
  }

  advance(frames: number): void {
    const { sources, targets, gainsDb, ramps } = this;
    let hasChanged = false;
    for (let i = 0; i < sources.length; i++) {
      if (targets[i] !== sources[i].target) hasChanged = true;
      targets[i] = sources[i].target;
    }
    if (hasChanged) this.derive(targets, gainsDb);
    for (let i = 0; i < ramps.length; i++) {
      if (hasChanged) ramps[i].aim(gainsDb[i]);
      ramps[i].advance(frames);
    }
  }
}
