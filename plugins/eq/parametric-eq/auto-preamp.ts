import { dbToGain, FilterDesign, Glide, isPlayable, type Ramp } from '@/dsp';
import type { PlacedDesign } from '@/dsp/filter-response';
import type { Section } from '@/dsp/filter-sections';
import { DEFAULT_RAMP_MS, type ProcessorHost } from '@/plugin';
import { PeakFinder } from '../peak-finder';

/**
 * The gain that keeps the highest point of the curve from rising above 0 dB. The peak is sought once for each new
 * setting, not for each block, and glides there in step with the bands.
 */
export class AutoPreamp {
  /** The gain at every frame of the block. */
  readonly samples: Float32Array;
  private readonly designs: readonly PlacedDesign[];
  private readonly finder: PeakFinder;
  private readonly gainsDb: Float64Array;
  private readonly gain: Glide;

  constructor(
    { arena, sampleRate }: ProcessorHost,
    private readonly sections: readonly Section<Ramp>[],
  ) {
    this.designs = sections.map(({ placement = 'both' }) => ({ design: new FilterDesign(sampleRate), placement }));
    this.gainsDb = new Float64Array(sections.length).fill(Number.NaN);
    this.finder = new PeakFinder(this.designs);
    this.redesign();
    this.finder.search();
    this.gain = new Glide(arena, 1 / Math.max(1, this.finder.peak), (DEFAULT_RAMP_MS / 1000) * sampleRate, true);
    this.samples = this.gain.samples;
  }

  advance(frames: number): void {
    if (this.redesign()) {
      this.finder.search();
      this.gain.aim(1 / Math.max(1, this.finder.peak));
    }
    this.gain.advance(frames);
  }

  /** Brings the designs to where the ramps are heading. Returns whether any was not there. */
  private redesign(): boolean {
    let hasChanged = false;
    for (let index = 0; index < this.sections.length; index++) {
      const { type, frequency, q = 1, qFactor = 1, gain } = this.sections[index];
      const { design } = this.designs[index];
      const targetHz = typeof frequency === 'number' ? frequency : frequency.target;
      const targetQ = qFactor * (typeof q === 'number' ? q : q.target);
      const targetDb = gain ? gain.target : 0;
      if (targetHz === design.hz && targetQ === design.q && targetDb === this.gainsDb[index]) continue;
      design.hz = targetHz;
      design.q = targetQ;
      design.gain = dbToGain(targetDb);
      this.gainsDb[index] = targetDb;
      design.presence = isPlayable(targetHz, design.sampleRate) ? 1 : 0;
      design.design(type);
      hasChanged = true;
    }
    return hasChanged;
  }
}
