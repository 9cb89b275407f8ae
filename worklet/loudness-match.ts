import { type Arena, addLevels, applyGain, type Channels, Glide } from '@/dsp';
import { KWeighting } from '@/dsp/loudness';

/** Long enough that the music's own changes hardly move the gains. */
const MEMORY_SECONDS = 8;
/** An edit's ramps and crossfade are over by then. */
const SETTLE_SECONDS = 0.15;
/** One block of BS.1770. Gains that followed less would swing with every note, so until then they hold still. */
const LEAST_SECONDS = 0.4;
const RAMP_SECONDS = 0.2;
/** The absolute gate of BS.1770, -70 LUFS, as a power. */
const GATE = 1.17e-7;
/** A side more than 40 dB under the loudest is muted on purpose, and is not matched. */
const LOWEST_SHARE = 1e-4;

/**
 * Turns each of several versions of the music down to the loudness (BS.1770) of the quietest. Nothing is turned up,
 * since that could clip one side and not the other.
 */
export class LoudnessMatch {
  private readonly gains: readonly Glide[];
  private readonly weightings: readonly KWeighting[];
  private readonly latest: Float64Array;
  private readonly energies: Float64Array;
  private readonly totals: Float64Array;
  private readonly isHeard: boolean[];
  /** Audible frames in the sums, up to as many as are needed. Below zero while an edit settles. */
  private measuredFrames = 0;

  constructor(
    arena: Arena,
    private readonly sampleRate: number,
    private readonly sides: readonly Channels[],
  ) {
    this.gains = sides.map(() => new Glide(arena, 1, RAMP_SECONDS * sampleRate));
    this.weightings = sides.map(({ length }) => new KWeighting(arena, length, sampleRate));
    this.latest = new Float64Array(sides.length);
    this.energies = new Float64Array(sides.length);
    this.totals = arena.float64(2);
    this.isHeard = sides.map(() => false);
  }

  /** Call it when a side has changed. The change is heard after `latencyFrames`. */
  forget(latencyFrames: number): void {
    this.measuredFrames = -Math.round(SETTLE_SECONDS * this.sampleRate) - latencyFrames;
    this.energies.fill(0);
    this.isHeard.fill(false);
  }

  release(): void {
    for (const gain of this.gains) gain.aim(1);
    this.forget(0);
  }

  /** NaN for a side that is silent, or still being measured. */
  factorOf(side: number): number {
    return this.isHeard[side] ? this.gains[side].value : Number.NaN;
  }

  /** Measures the sides that are live, and aims their gains. */
  listen(isLive: readonly boolean[], frames: number): void {
    const { latest, energies } = this;
    let isAudible = false;
    for (let side = 0; side < latest.length; side++) {
      latest[side] = 0;
      if (isLive[side]) this.measure(side, frames);
      if (latest[side] > GATE * frames) isAudible = true;
    }
    if (!isAudible) return;

    const isReady = this.measuredFrames >= LEAST_SECONDS * this.sampleRate;
    if (!isReady) this.measuredFrames += frames;
    if (this.measuredFrames <= 0) return;

    const kept = 1 - frames / (MEMORY_SECONDS * this.sampleRate);
    let loudest = 0;
    for (let side = 0; side < energies.length; side++) {
      energies[side] = isLive[side] ? energies[side] * kept + latest[side] : 0;
      loudest = Math.max(loudest, energies[side]);
    }
    if (!isReady) return;

    let quietest = loudest;
    for (let side = 0; side < energies.length; side++) {
      this.isHeard[side] = energies[side] > LOWEST_SHARE * loudest;
      if (this.isHeard[side]) quietest = Math.min(quietest, energies[side]);
    }
    for (let side = 0; side < energies.length; side++) {
      this.gains[side].aim(Math.min(1, Math.sqrt(quietest / energies[side])));
    }
  }

  apply(side: number, frames: number): void {
    const gain = this.gains[side];
    const channels = this.sides[side];
    gain.advance(frames);
    applyGain(channels, gain, frames);
  }

  private measure(side: number, frames: number): void {
    const { totals } = this;
    const weighting = this.weightings[side];
    weighting.process(this.sides[side], frames);
    for (let c = 0; c < weighting.outputs.length; c++) {
      totals[1] = 0;
      addLevels(totals, weighting.outputs[c], frames);
      this.latest[side] += weighting.weights[c] * totals[1];
    }
  }
}
